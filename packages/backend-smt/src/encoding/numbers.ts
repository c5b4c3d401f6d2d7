import { integerType, type Literal, type Type } from "@proofbridge/core";
import { encodeString } from "../text/sexpr.js";
import {
  boolSort,
  intSort,
  realSort,
  type Sort,
  stringSort,
  type Term,
  type Terms,
} from "./terms.js";
import type { Theory } from "./theory.js";
import { Unsupported } from "./unsupported.js";

export function isSigned(type: Type): boolean {
  return type.kind !== "bitvector" || type.signed;
}

function real(terms: Terms, numerator: bigint, denominator = 1n): Term {
  const magnitude = numerator < 0n ? -numerator : numerator;
  const text = denominator === 1n ? `${magnitude}.0` : `(/ ${magnitude}.0 ${denominator}.0)`;
  return terms.literal(numerator < 0n ? `(- ${text})` : text, realSort);
}

function text(terms: Terms, value: string): Term {
  return terms.literal(encodeString(value), stringSort);
}

export function wholeNumber(terms: Terms, value: bigint, sort: Sort): Term {
  if (sort.width) return terms.bits(value, sort.width);
  return sort === realSort ? real(terms, value) : terms.int(value);
}

export function literal(theory: Theory, { type, value }: Literal): Term {
  const { terms } = theory;
  if (typeof value === "boolean") return terms.bool(value);
  if (value === null) return terms.construct(theory.sorts.constructorOf(type), []);
  switch (type.kind) {
    case "integer":
      return terms.int(BigInt(value));
    case "bitvector":
      return wholeNumber(terms, BigInt(value), theory.sorts.of(type));
    case "real": {
      const [numerator, denominator] = value.split("/").map(BigInt);
      return real(terms, numerator, denominator);
    }
    case "string":
      return text(terms, value);
    default:
      throw new Unsupported("a literal of a type parameter");
  }
}

const ARITHMETIC = {
  add: ["+", "bvadd", (a: bigint, b: bigint) => a + b],
  subtract: ["-", "bvsub", (a: bigint, b: bigint) => a - b],
  multiply: ["*", "bvmul", (a: bigint, b: bigint) => a * b],
  negate: ["-", "bvneg", (a: bigint) => -a],
} as const;

/** Repeated squaring would otherwise fold to numbers that fill the memory. */
const FOLDING_LIMIT = 1n << 4096n;

function isFoldable(value: Term["literal"]): value is bigint {
  return typeof value === "bigint" && -FOLDING_LIMIT < value && value < FOLDING_LIMIT;
}

export function arithmetic(
  terms: Terms,
  operator: keyof typeof ARITHMETIC,
  operands: readonly Term[],
): Term {
  const [plain, onBits, fold] = ARITHMETIC[operator];
  const [first] = operands;
  const values = operands.map((operand) => operand.literal);
  if (values.every(isFoldable)) return wholeNumber(terms, fold(values[0], values[1]), first.sort);
  return terms.make(first.sort.width ? onBits : plain, operands, first.sort);
}

const ORDERS = {
  "<": ["lt", (a: bigint, b: bigint) => a < b],
  "<=": ["le", (a: bigint, b: bigint) => a <= b],
  ">": ["gt", (a: bigint, b: bigint) => a > b],
  ">=": ["ge", (a: bigint, b: bigint) => a >= b],
} as const;

export function compare(
  terms: Terms,
  order: keyof typeof ORDERS,
  left: Term,
  right: Term,
  signed = true,
): Term {
  const [word, fold] = ORDERS[order];
  const { width } = left.sort;
  if (typeof left.literal === "bigint" && typeof right.literal === "bigint") {
    const read = (value: bigint): bigint => (width && signed ? BigInt.asIntN(width, value) : value);
    return terms.bool(fold(read(left.literal), read(right.literal)));
  }
  return terms.make(width ? `bv${signed ? "s" : "u"}${word}` : order, [left, right], boolSort);
}

export function shift(terms: Terms, head: string, value: Term, count: Term): Term {
  const width = value.sort.width as number;
  const mask = BigInt(width - 1);
  const masked =
    typeof count.literal === "bigint"
      ? terms.bits(count.literal & mask, width)
      : terms.make("bvand", [count, terms.bits(mask, width)], count.sort);
  return terms.make(head, [value, masked], value.sort);
}

export function convert(theory: Theory, value: Term, from: Type, to: Type): Term {
  const { terms } = theory;
  const sort = theory.sorts.of(to);
  if (to.kind === "real") {
    if (from.kind === "real") return value;
    return terms.make("to_real", [convert(theory, value, from, integerType)], sort);
  }
  if (theory.words === "integers") return value;
  if (typeof value.literal === "bigint") {
    const hasSignBit = from.kind === "bitvector" && from.signed;
    const number = hasSignBit ? BigInt.asIntN(from.width, value.literal) : value.literal;
    return sort.width ? terms.bits(number, sort.width) : terms.int(number);
  }
  if (from.kind !== "bitvector") {
    return sort.width ? terms.make(`(_ int2bv ${sort.width})`, [value], sort) : value;
  }
  if (!sort.width) {
    const unsigned = (bits: Term): Term => terms.make("bv2nat", [bits], intSort);
    if (!from.signed) return unsigned(value);
    return theory.macro("signed-value", [value], (bits) =>
      terms.ite(
        compare(terms, "<", bits, terms.bits(0n, from.width)),
        arithmetic(terms, "subtract", [unsigned(bits), terms.int(1n << BigInt(from.width))]),
        unsigned(bits),
      ),
    );
  }
  const gained = sort.width - from.width;
  if (gained === 0) return value;
  const extension = from.signed ? "sign_extend" : "zero_extend";
  const head = gained > 0 ? `(_ ${extension} ${gained})` : `(_ extract ${sort.width - 1} 0)`;
  return terms.make(head, [value], sort);
}

export function stringOf(theory: Theory, value: Term, type: Type): Term {
  const { terms } = theory;
  if (type.kind === "boolean") return terms.ite(value, text(terms, "true"), text(terms, "false"));
  const number = convert(theory, value, type, integerType);
  if (!isSigned(type)) return terms.make("str.from_code", [number], stringSort);
  return theory.macro("decimal-text", [number], (n) => {
    const digits = (natural: Term): Term => terms.make("str.from_int", [natural], stringSort);
    const negative = [text(terms, "-"), digits(arithmetic(terms, "negate", [n]))];
    return terms.ite(
      compare(terms, "<", n, terms.int(0n)),
      terms.make("str.++", negative, stringSort),
      digits(n),
    );
  });
}
