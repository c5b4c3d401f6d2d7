/** Our patterns, as terms. */
import { childrenOf } from "../../typer/children.js";
import type { ClassSymbol, LocalSymbol } from "../../typer/symbols.js";
import type { Call, Pattern, Statement } from "../../typer/tree.js";
import { classOf } from "../../typer/types.js";
import { extractor } from "../terms/build.js";
import type { Term } from "../terms/term.js";
import { localDefinition } from "./definitions.js";
import type { OurReading } from "./entities.js";

export function patternOf(pattern: Pattern, reading: OurReading): Term {
  const { position } = pattern;
  const type = reading.type(pattern.type);
  const all = (parts: readonly Pattern[]): Term[] => parts.map((part) => patternOf(part, reading));
  switch (pattern.kind) {
    case "wildcard":
      return { kind: "wildcard", type, parts: [], position };
    case "instance":
      return { kind: "type pattern", type, parts: [], position };
    case "bind":
      return {
        ...localDefinition("binder", pattern.symbol, all([pattern.pattern]), reading),
        text: undefined,
      };
    case "literal":
      return { kind: "value pattern", parts: [reading.term(pattern.literal)], position };
    case "tuple":
      return { kind: "tuple pattern", parts: all(pattern.parts), position };
    case "alternatives":
      return { kind: "alternatives", parts: all(pattern.options), position };
    case "constructor": {
      const { form, parameterLists } = pattern.type.symbol;
      const symbol = reading.of(pattern.type.symbol);
      if (form === "object") {
        return {
          kind: "value pattern",
          parts: [{ kind: "object", symbol, parts: [], position }],
          position,
        };
      }
      const parts = all(pattern.parts.slice(0, parameterLists[0].parameters.length));
      return { kind: "class pattern", symbol, parts, position };
    }
    case "view":
      return viewOf(pattern, reading);
  }
}

function isSubject(node: Statement, subject: LocalSymbol): boolean {
  const isWrapper =
    node.kind === "ascription" || (node.kind === "intrinsic" && node.name === "convert");
  if (isWrapper) return isSubject(childrenOf(node)[0], subject);
  return node.kind === "local" && node.symbol === subject;
}

function callOn(subject: LocalSymbol, node: Statement): Call | undefined {
  if (node.kind === "call" && node.arguments.some((a) => isSubject(a, subject))) return node;
  return childrenOf(node)
    .map((child) => callOn(subject, child))
    .find(Boolean);
}

/** Gives back the extractor or the named value that a view was made from. */
function viewOf(whole: Pattern & { kind: "view" }, reading: OurReading): Term {
  const { subject, view, pattern, extracts, position } = whole;
  if (!extracts) {
    if (view.kind !== "intrinsic" || view.name !== "equals") return patternOf(pattern, reading);
    const parts = view.operands.filter((operand) => !isSubject(operand, subject));
    return { kind: "value pattern", parts: parts.map((part) => reading.term(part)), position };
  }
  const { count, isProduct } = extracts;
  const parts = writtenParts(pattern, count, isProduct).map((part) => patternOf(part, reading));
  const call = callOn(subject, view);
  if (!call) {
    const symbol = reading.of(classOf(whole.type) as ClassSymbol);
    return { kind: "class pattern", symbol, parts, position };
  }
  const implicits = call.arguments.filter((argument) => !isSubject(argument, subject));
  return extractor(reading.term({ ...call, arguments: implicits }), parts, isProduct, position);
}

/** Takes off the `Some` that stands for `get`, and what stands for `_1`, `_2` and so on. */
function writtenParts(pattern: Pattern, count: number, isProduct: boolean): readonly Pattern[] {
  if (count === 0) return [];
  const partsOf = (whole: Pattern): readonly Pattern[] => ("parts" in whole ? whole.parts : []);
  const [value] = isProduct ? [pattern] : partsOf(pattern);
  if (count === 1 && !isProduct) return [value];
  if (value.kind !== "view") return partsOf(value).slice(0, count);
  return count === 1 ? [value.pattern] : partsOf(value.pattern);
}
