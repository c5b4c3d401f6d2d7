import {
  and,
  equals,
  not,
  numberLiteral,
  operation,
  or,
  predicate,
  primitive,
} from "../ir/build.js";
import type { Expr, Primitive } from "../ir/expression.js";
import { type BitVectorType, int64Type } from "../ir/type.js";
import type { Check } from "./checks.js";

export interface ArithmeticOptions {
  /** Signed arithmetic owes that it does not wrap. */
  readonly overflow?: boolean;
  /** That, and shift counts and narrowing conversions owe that they are in range. */
  readonly strictArithmetic?: boolean;
}

function limitsOf({ width, signed }: BitVectorType): [least: bigint, greatest: bigint] {
  const count = 1n << BigInt(width);
  return signed ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
}

function isBetween(value: Expr, [least, greatest]: readonly bigint[]): Expr {
  return and([
    predicate("lessOrEqual", numberLiteral(least, value.type), value),
    predicate("lessOrEqual", value, numberLiteral(greatest, value.type)),
  ]);
}

/** Stated on bit vectors alone, since solvers are slow to mix them with integers. */
function doesNotWrap(node: Primitive, type: BitVectorType): Expr | undefined {
  const [left, right] = node.arguments;
  const is = (value: Expr, n: bigint): Expr => equals(value, numberLiteral(n, type));
  const isNegative = (value: Expr): Expr => predicate("less", value, numberLiteral(0, type));
  const sameSign = (a: Expr, b: Expr): Expr => equals(isNegative(a), isNegative(b));
  const [least] = limitsOf(type);
  switch (node.operator) {
    case "add":
      return or([not(sameSign(left, right)), sameSign(left, node)]);
    case "subtract":
      return or([sameSign(left, right), sameSign(left, node)]);
    case "negate":
      return not(is(left, least));
    case "divide":
      return not(and([is(left, least), is(right, -1n)]));
    case "multiply": {
      if (type.width < 64) {
        const wide = node.arguments.map((operand) => primitive("convert", [operand], int64Type));
        return isBetween(operation("multiply", ...wide), limitsOf(type));
      }
      const dividesBack = equals(operation("divide", node, left), right);
      return or([is(left, 0n), and([not(and([is(left, -1n), is(right, least)])), dividesBack])]);
    }
    default:
      return undefined;
  }
}

function isStrict(node: Primitive, type: BitVectorType): Expr | undefined {
  const [source, count] = node.arguments;
  if (node.operator.startsWith("shift")) return isBetween(count, [0n, BigInt(type.width - 1)]);
  if (node.operator !== "convert") return undefined;
  const [least, greatest] = limitsOf(type);
  if (source.type.kind !== "bitvector") return isBetween(source, [least, greatest]);
  const [low, high] = limitsOf(source.type);
  if (least <= low && high <= greatest) return undefined;
  return isBetween(source, [least > low ? least : low, greatest < high ? greatest : high]);
}

/** What the options ask of a node. Such a check is never assumed later: the JVM carries on. */
export function arithmeticCheckOf(node: Expr, options: ArithmeticOptions): Check | undefined {
  if (node.kind !== "primitive" || node.wraps || node.type.kind !== "bitvector") return undefined;
  if (!options.overflow && !options.strictArithmetic) return undefined;
  const fits = node.type.signed ? doesNotWrap(node, node.type) : undefined;
  if (fits) return { kind: "arithmetic overflow", condition: fits };
  const strict = options.strictArithmetic ? isStrict(node, node.type) : undefined;
  return strict && { kind: "strict arithmetic", condition: strict };
}
