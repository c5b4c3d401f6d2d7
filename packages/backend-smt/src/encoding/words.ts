import type { BitVectorType, Operator, Primitive, Type } from "@proofbridge/core";
import { arithmetic, compare } from "./numbers.js";
import { intSort, type Term, type Terms } from "./terms.js";
import type { Theory } from "./theory.js";

/**
 * How fixed-width numbers are encoded. Bits are exact, but solvers reason slowly about their order.
 * Integers make order and sums easy, and leave most bitwise operations uninterpreted.
 */
export type Words = "bits" | "integers";

/** The problem cannot be stated with integers for its fixed-width numbers. */
export class NeedsBits extends Error {}

export function rangeOf({ width, signed }: BitVectorType): readonly [bigint, bigint] {
  const count = 1n << BigInt(width);
  return signed ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
}

export function within(terms: Terms, value: Term, [least, most]: readonly [bigint, bigint]): Term {
  return terms.and([
    compare(terms, "<=", terms.int(least), value),
    compare(terms, "<=", value, terms.int(most)),
  ]);
}

/** The number in the type's range that an integer wraps to. */
function wrapped(terms: Terms, value: Term, type: BitVectorType): Term {
  const [least, most] = rangeOf(type);
  const count = most - least + 1n;
  if (typeof value.literal === "bigint") {
    return terms.int(((((value.literal - least) % count) + count) % count) + least);
  }
  const offset = arithmetic(terms, "subtract", [value, terms.int(least)]);
  const reduced = terms.make("mod", [offset, terms.int(count)], intSort);
  return terms.ite(
    within(terms, value, [least, most]),
    value,
    arithmetic(terms, "add", [reduced, terms.int(least)]),
  );
}

/** The same, for a number that is out of range by less than the range's length. */
function wrappedOnce(terms: Terms, value: Term, type: BitVectorType, step?: bigint): Term {
  const [least, most] = rangeOf(type);
  const count = terms.int(most - least + 1n);
  const isOver =
    step !== undefined && step <= 0n ? terms.false : compare(terms, ">", value, terms.int(most));
  const isUnder =
    step !== undefined && step >= 0n ? terms.false : compare(terms, "<", value, terms.int(least));
  return terms.ite(
    isOver,
    arithmetic(terms, "subtract", [value, count]),
    terms.ite(isUnder, arithmetic(terms, "add", [value, count]), value),
  );
}

function numberOf({ literal }: Term): bigint | undefined {
  return typeof literal === "bigint" ? literal : undefined;
}

const BITWISE = {
  bitAnd: (a: bigint, b: bigint) => a & b,
  bitOr: (a: bigint, b: bigint) => a | b,
  bitXor: (a: bigint, b: bigint) => a ^ b,
};

/** `exact` gives the operation's value on integers, before any wrapping. */
type WordOperation = (
  terms: Terms,
  operands: readonly Term[],
  type: BitVectorType,
  exact: () => Term,
) => Term | undefined;

const bitwise =
  (operator: keyof typeof BITWISE): WordOperation =>
  (terms, operands) => {
    const [a, b] = operands.map(numberOf);
    if (a !== undefined && b !== undefined) return terms.int(BITWISE[operator](a, b));
    const mask = a ?? b;
    if (operator !== "bitAnd" || mask === undefined || mask < 0n || mask & (mask + 1n))
      return undefined;
    return terms.make("mod", [operands[a === undefined ? 0 : 1], terms.int(mask + 1n)], intSort);
  };

const shift =
  (by: (terms: Terms, value: Term, power: Term, type: BitVectorType) => Term): WordOperation =>
  (terms, [value, count], type) => {
    const places = numberOf(count);
    if (places === undefined) return undefined;
    const power = 1n << (places & BigInt(type.width - 1));
    return power === 1n ? value : by(terms, value, terms.int(power), type);
  };

function floored(terms: Terms, value: Term, power: Term): Term {
  return terms.make("div", [value, power], intSort);
}

/** What differs from the integers' own operations. No result means that it is uninterpreted. */
const ON_WORDS: Partial<Record<Operator, WordOperation>> = {
  add: (terms, [a, b], type, exact) =>
    wrappedOnce(terms, exact(), type, numberOf(a) ?? numberOf(b)),
  subtract: (terms, [, b], type, exact) => {
    const step = numberOf(b);
    return wrappedOnce(terms, exact(), type, step === undefined ? undefined : -step);
  },
  negate: (terms, _, type, exact) => wrappedOnce(terms, exact(), type),
  multiply: (terms, _, type, exact) => wrapped(terms, exact(), type),
  divide: (terms, [, divisor], type, exact) =>
    (numberOf(divisor) ?? -1n) === -1n ? wrappedOnce(terms, exact(), type, 1n) : exact(),
  bitAnd: bitwise("bitAnd"),
  bitOr: bitwise("bitOr"),
  bitXor: bitwise("bitXor"),
  bitNot: (terms, [a], type) => {
    const [least, most] = rangeOf(type);
    return arithmetic(terms, "subtract", [terms.int(least + most), a]);
  },
  shiftLeft: shift((terms, value, power, type) =>
    wrapped(terms, arithmetic(terms, "multiply", [value, power]), type),
  ),
  shiftRight: shift(floored),
  shiftRightUnsigned: shift((terms, value, power, type) =>
    floored(terms, wrappedOnce(terms, value, { ...type, signed: false }, -1n), power),
  ),
};

const NONLINEAR: readonly Operator[] = ["multiply", "divide", "remainder"];

/** An operation that gives a fixed-width number, where those are integers. */
export function onIntegerWords(
  theory: Theory,
  { operator, arguments: sources }: Primitive,
  type: BitVectorType,
  operands: readonly Term[],
  exact: () => Term,
): Term {
  const { terms } = theory;
  if (operator === "convert") {
    return fitsIn(sources[0].type, type) ? operands[0] : wrapped(terms, operands[0], type);
  }
  const isLinear = operands
    .slice(operator === "multiply" ? 0 : 1)
    .some((operand) => numberOf(operand) !== undefined);
  if (NONLINEAR.includes(operator) && !isLinear) theory.suitsBits = true;
  const operation = ON_WORDS[operator];
  if (!operation) return exact();
  if (/^(bit|shift)/.test(operator)) theory.suitsBits = true;
  const value = operation(terms, operands, type, exact);
  if (value) return value;
  theory.isAbstract = true;
  return theory.uninterpreted(
    `${operator}${type.signed ? "" : "-unsigned"}${type.width}`,
    operands,
    intSort,
  );
}

function fitsIn(from: Type, to: BitVectorType): boolean {
  if (from.kind !== "bitvector") return false;
  const [[least, most], [lowest, highest]] = [from, to].map(rangeOf);
  return lowest <= least && most <= highest;
}
