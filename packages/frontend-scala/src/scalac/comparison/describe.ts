/** Words for the two sides of a disagreement. */
import { type Entity, standardName, type Term } from "../terms/term.js";
import { showTermType } from "./types.js";

export function nameOf(symbol: Entity | undefined): string {
  if (!symbol) return "?";
  const parameters = symbol.parameters().map(showTermType);
  const name = symbol.path ?? symbol.name;
  return parameters.length > 0 ? `${name}(${parameters.join(", ")})` : name;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function describe(term: Term | undefined): string {
  if (!term) return "nothing";
  const { kind, text, symbol, parts } = term;
  const type = term.type ? showTermType(term.type) : "?";
  switch (kind) {
    case "literal":
      if (standardName(term.type) === "Unit") return "()";
      return `the ${type} ${standardName(term.type) === "String" ? JSON.stringify(text) : text}`;
    case "local":
      return `the local ${nameOf(symbol)}`;
    case "this":
      return `${nameOf(symbol)}.this`;
    case "object":
      return `the object ${nameOf(symbol)}`;
    case "call":
      return `a ${text ? `${text} call` : "use"} of ${nameOf(symbol)}`;
    case "operation":
      return text === "convert" ? `a conversion to ${type}` : `the built-in operation ${text}`;
    case "standard":
      return `a use of Scala's own ${text}`;
    case "new":
      return `a new ${nameOf(symbol)}`;
    case "projection":
      return `the element ${text} of a tuple`;
    case "block":
      return `a block of ${counted(parts.length, "statement")}`;
    case "match":
      return `a match of ${counted(parts.length - 1, "case")}`;
    case "class pattern":
      return `a pattern of the class ${nameOf(symbol)}`;
    case "parent":
    case "type pattern":
      return `the ${kind} ${type}`;
    case "extractor":
      return `an extractor that matches the ${text} of its result`;
    case "foreign":
      return `${text}`;
    case "binder":
    case "parameter":
      return `the ${text && text !== "val" ? `${text} ` : ""}${kind} ${symbol?.name}`;
    case "value":
    case "method":
    case "class":
      return `the ${text ?? kind} ${term.name ?? symbol?.name}`;
    default:
      return `${/^[aeiou]/.test(kind) ? "an" : "a"} ${kind}`;
  }
}
