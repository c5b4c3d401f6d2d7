/** Whole numbers and constants. This repeats the typer's rules, so as not to share its faults. */
import { standardName, type Term, type TermType } from "./term.js";

const widths = new Map([
  ["Byte", 8],
  ["Short", 16],
  ["Char", 16],
  ["Int", 32],
  ["Long", 64],
  ["BigInt", Infinity],
]);

function widthOf(type: TermType | undefined): number | undefined {
  return widths.get(standardName(type) ?? "");
}

export function isNumber(type: TermType | undefined): boolean {
  return widthOf(type) !== undefined;
}

/** Whether every value of the one type is a value of the other. */
export function isWidening(from: TermType | undefined, to: TermType | undefined): boolean {
  if (!isNumber(from)) return false;
  if (standardName(from) === standardName(to)) return true;
  return standardName(to) !== "Char" && (widthOf(from) ?? 0) < (widthOf(to) ?? 0);
}

export function wrapped(value: bigint, type: TermType | undefined): bigint {
  const width = widthOf(type) ?? Infinity;
  if (width === Infinity) return value;
  return standardName(type) === "Char" ? BigInt.asUintN(16, value) : BigInt.asIntN(width, value);
}

type Constant = bigint | boolean;
type Fold = (a: bigint, b: bigint, width: number) => Constant | undefined;

const count = (b: bigint, width: number): bigint => b & BigInt(width - 1);

const onNumbers: Readonly<Record<string, Fold | undefined>> = {
  convert: (a) => a,
  negate: (a) => -a,
  bitNot: (a) => ~a,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => (b === 0n ? undefined : a / b),
  remainder: (a, b) => (b === 0n ? undefined : a % b),
  bitAnd: (a, b) => a & b,
  bitOr: (a, b) => a | b,
  bitXor: (a, b) => a ^ b,
  shiftLeft: (a, b, width) => a << count(b, width),
  shiftRight: (a, b, width) => a >> count(b, width),
  shiftRightUnsigned: (a, b, width) => BigInt.asUintN(width, a) >> count(b, width),
  less: (a, b) => a < b,
  lessOrEqual: (a, b) => a <= b,
  greater: (a, b) => a > b,
  greaterOrEqual: (a, b) => a >= b,
  equals: (a, b) => a === b,
};

const onBooleans: Readonly<Record<string, ((a: boolean, b: boolean) => boolean) | undefined>> = {
  not: (a) => !a,
  and: (a, b) => a && b,
  or: (a, b) => a || b,
  equals: (a, b) => a === b,
};

/** The value of a constant expression. `bodyOf` gives what a call is certain to return. */
export function constantOf(
  term: Term,
  bodyOf: (call: Term) => Term | undefined,
): Constant | undefined {
  const { kind, text = "", type } = term;
  if (kind === "literal") {
    if (standardName(type) === "Boolean") return text === "true";
    return isNumber(type) ? BigInt(text) : undefined;
  }
  if (kind === "call") {
    const body = bodyOf(term);
    return body && constantOf(body, bodyOf);
  }
  if (kind !== "operation" || term.parts.length === 0) return undefined;
  const operands = term.parts.map((part) => constantOf(part, bodyOf));
  const [a, b] = [operands[0], operands.at(-1)];
  if (typeof a === "boolean" && typeof b === "boolean") return onBooleans[text]?.(a, b);
  if (typeof a !== "bigint" || typeof b !== "bigint") return undefined;
  const value = onNumbers[text]?.(a, b, widthOf(type) ?? 0);
  return typeof value === "bigint" ? wrapped(value, type) : value;
}
