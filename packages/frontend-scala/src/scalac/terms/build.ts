/**
 * Both readings are built through these constructors, which give one form to what can be spelled
 * in several ways. None of their rewrites changes a value.
 */
import type { Position } from "@proofbridge/core";
import { isNumber, isWidening, wrapped } from "./numbers.js";
import {
  type Entity,
  isBundled,
  standardName,
  standardType,
  type Term,
  type TermType,
} from "./term.js";

type At = Position | undefined;

export function literal(text: string, type: TermType, position: At): Term {
  return { kind: "literal", text, type, parts: [], position };
}

export function isOperation({ kind, text }: Term, name: string): boolean {
  return kind === "operation" && text === name;
}

function isUnit({ kind, type }: Term): boolean {
  return kind === "literal" && standardName(type) === "Unit";
}

/** A constant, or the name of an object or a plain value, which each side keeps as a qualifier in other places. */
function isIdle({ kind, symbol, parts }: Term): boolean {
  if (kind === "literal" || kind === "object" || kind === "this") return true;
  return (kind === "local" || kind === "call") && !!symbol?.isPlainValue && parts.every(isIdle);
}

/** Names are resolved by now, so nested blocks are joined. The `()` after a dropped value is left out. */
export function block(items: readonly Term[], own: readonly Term[], position: At): Term {
  const definitions = [
    ...own,
    ...items.flatMap((i) => (i.kind === "block" && i.definitions) || []),
  ];
  const parts = items
    .flatMap((item) => (item.kind === "block" ? item.parts : item))
    .map((item, index, all) => (index < all.length - 1 ? discarded(item) : item))
    .filter((item, index, all) => !isIdle(item) || index === all.length - 1)
    .filter((item, index) => index === 0 || !isUnit(item));
  if (parts.length === 1 && definitions.length === 0 && parts[0].kind !== "value") return parts[0];
  return { kind: "block", parts, definitions, type: parts.at(-1)?.type, position };
}

/** What is idle, and whose value is dropped, is as good as `()`. */
function discarded(term: Term): Term {
  const { kind, position } = term;
  if (isIdle(term)) return literal("", standardType("Unit"), position);
  const changed = withResults(term, discarded) ?? term;
  return kind === "block" ? block([changed], [], position) : changed;
}

/** The term with a change made to each expression that can give its value. */
export function withResults(term: Term, change: (result: Term) => Term): Term | undefined {
  const { kind, parts } = term;
  if (kind === "block" || kind === "case") {
    return { ...term, parts: parts.with(-1, change(parts[parts.length - 1])) };
  }
  if (isOperation(term, "ensuring")) return { ...term, parts: parts.with(0, change(parts[0])) };
  if (kind !== "if" && kind !== "match") return undefined;
  return { ...term, parts: [parts[0], ...parts.slice(1).map(change)] };
}

/** From one number type to another. It is done in the branches, and a literal takes the new type. */
export function convert(operand: Term, type: TermType, position: At): Term {
  const inside = withResults(operand, (result) => convert(result, type, position));
  if (inside) return { ...inside, type };
  if (standardName(operand.type) === standardName(type)) return operand;
  if (operand.type?.kind === "nothing") return operand;
  if (operand.kind === "literal" && isNumber(operand.type)) {
    return literal(`${wrapped(BigInt(operand.text ?? ""), type)}`, type, operand.position);
  }
  const original = unwidened(operand);
  if (original !== operand) return convert(original, type, position);
  return { kind: "operation", text: "convert", type, parts: [operand], position };
}

/** Without a conversion that keeps the value. */
export function unwidened(term: Term): Term {
  const [operand] = term.parts;
  return isOperation(term, "convert") && isWidening(operand.type, term.type) ? operand : term;
}

export function concatenation(operands: readonly Term[], position: At): Term {
  const type = standardType("String");
  const parts: Term[] = [];
  for (const part of operands.flatMap((o) => (isOperation(o, "stringConcat") ? o.parts : o))) {
    const last = parts.at(-1);
    if (part.kind !== "literal") parts.push(part);
    else if (last?.kind === "literal")
      parts.splice(-1, 1, { ...last, text: `${last.text}${part.text}` });
    else if (part.text !== "") parts.push(part);
  }
  if (parts.length <= 1) return parts.at(0) ?? literal("", type, position);
  return { kind: "operation", text: "stringConcat", type, parts, position };
}

export function stringOf(operand: Term): Term {
  if (standardName(operand.type) === "String") return operand;
  const { position } = operand;
  const type = standardType("String");
  return { kind: "operation", text: "stringOf", type, parts: [operand], position };
}

/** The values that a text is made from. */
function shownIn(term: Term): readonly Term[] {
  const { kind, text = "", parts } = term;
  if (kind === "literal") return [];
  const isText =
    (kind === "operation" && ["stringConcat", "stringOf", "shown", "message"].includes(text)) ||
    (kind === "block" && isOperation(parts[0], "shown")) ||
    (parts.length === 1 && (kind === "standard" ? text : term.symbol?.name) === "toString");
  return isText ? parts.flatMap(shownIn) : [term];
}

/** No verified code can read a message, so we keep only the values in it. */
function message(text: Term): Term {
  return { kind: "operation", text: "message", parts: shownIn(text), position: text.position };
}

const messageIndexes = new Map([
  ["error", 0],
  ["require", 1],
  ["assert", 1],
  ["assume", 1],
  ["ensuring", 2],
]);

export function printing(operands: readonly Term[], position: At): Term {
  const parts = operands.flatMap(shownIn);
  const shown = parts.map((part): Term => {
    return { kind: "operation", text: "shown", parts: [part], position: part.position };
  });
  return block([...shown, literal("", standardType("Unit"), position)], [], position);
}

export function operation(name: string, operands: readonly Term[], type: TermType, at: At): Term {
  if (name === "convert") return convert(operands[0], type, at);
  if (name === "stringConcat") return concatenation(operands, at);
  if (name === "stringOf") return stringOf(operands[0]);
  if (name === "shown") return printing(operands, at);
  const parts = operands.map((part, i) => (messageIndexes.get(name) === i ? message(part) : part));
  return { kind: "operation", text: name, type, parts, position: at };
}

export function projection(target: Term, index: number, type: TermType, position: At): Term {
  return { kind: "projection", text: `_${index + 1}`, type, parts: [target], position };
}

export function matchCase(pattern: Term, guard: Term | undefined, body: Term): Term {
  const parts = guard ? [pattern, guard, body] : [pattern, body];
  return { kind: "case", parts, position: pattern.position };
}

/** `val _ = e` only evaluates `e`. */
export function match(scrutinee: Term, cases: readonly Term[], type: TermType, at: At): Term {
  const [pattern, body, more] = cases[0].parts;
  const isEmpty = cases.length === 1 && !more && pattern.kind === "wildcard" && isUnit(body);
  if (isEmpty) return block([scrutinee, body], [], at);
  return { kind: "match", type, parts: [scrutinee, ...cases], position: at };
}

/** The parts match the fields of a product that the call gives, or else its `get`. */
export function extractor(
  call: Term,
  parts: readonly Term[],
  isProduct: boolean,
  position: At,
): Term {
  const result = call.type?.kind === "class" ? call.type.symbol : undefined;
  // The one field of our library's `Some` is its `get`.
  const isSome = result?.name === "Some" && (result.isStandard || isBundled(result));
  const gathered: Term = parts.length === 1 ? parts[0] : { kind: "tuple pattern", parts, position };
  const text = isProduct && !isSome ? "fields" : "get";
  return { kind: "extractor", text, parts: [call, gathered], position };
}

export function local(symbol: Entity, type: TermType, position: At): Term {
  return { kind: "local", symbol, type, parts: [], position };
}

/** `val pattern = value`, where the pattern binds nothing. */
export function checking(value: Term, pattern: Term): Term {
  const unit = literal("", standardType("Unit"), pattern.position);
  return match(value, [matchCase(pattern, undefined, unit)], standardType("Unit"), unit.position);
}

export function typeTest(target: Term, tested: TermType, position: At): Term {
  const pattern: Term = { kind: "type pattern", type: tested, parts: [], position };
  return { kind: "type test", type: standardType("Boolean"), parts: [target, pattern], position };
}

/** The parents and the statements of a class. scalac puts a trait's superclass before the trait. */
export function classParts(parents: readonly Term[], statements: readonly Term[], at: At): Term[] {
  const [first, second] = parents.map(({ type }) =>
    type?.kind === "class" ? type.symbol : undefined,
  );
  const isImplied =
    first &&
    second?.inherited().includes(first) &&
    parents[0].parts.every((part) => part.symbol?.name.includes("$default$"));
  return [
    ...parents.slice(isImplied ? 1 : 0),
    ...(statements.length > 0 ? [block(statements, [], at)] : []),
  ];
}
