import {
  and,
  ifThenElse,
  isPrimitive,
  numberLiteral,
  or,
  predicate,
  primitive,
  wholeNumberOf,
} from "../ir/build.js";
import type { Expr } from "../ir/expression.js";
import { instantiate } from "../ir/substitute.js";
import { someNode } from "../ir/traverse.js";
import { int64Type } from "../ir/type.js";
import { simplify } from "../passes/simplify.js";
import type { RecursiveCall } from "./recursive-calls.js";

/**
 * The same number on 64 bits, for a short sum of narrower values, which cannot wrap there. Solvers
 * are slow to mix bit vectors with integers.
 */
function on64Bits(expr: Expr, depth = 0): Expr | undefined {
  const constant = wholeNumberOf(expr);
  if (constant !== undefined) {
    return BigInt.asIntN(40, constant) === constant
      ? numberLiteral(constant, int64Type)
      : undefined;
  }
  if (expr.kind === "if") {
    const [whenTrue, whenFalse] = [expr.whenTrue, expr.whenFalse].map((e) =>
      on64Bits(e, depth + 1),
    );
    return whenTrue && whenFalse && ifThenElse(expr.condition, whenTrue, whenFalse);
  }
  if (expr.kind !== "primitive" || depth > 8) return undefined;
  if (expr.operator === "convert") {
    const [source] = expr.arguments;
    if (source.type.kind !== "bitvector") return undefined;
    if (source.type.width < 64) return primitive("convert", [source], int64Type);
    return depth === 0 ? source : undefined;
  }
  if (!["add", "subtract", "negate"].includes(expr.operator)) return undefined;
  const operands = expr.arguments.map((operand) => on64Bits(operand, depth + 1));
  const isNarrow = operands.every((operand) => operand !== undefined);
  return isNarrow ? primitive(expr.operator, operands, int64Type) : undefined;
}

/** One component of a measure, before a call and after it. */
export interface Change {
  readonly before: Expr;
  readonly after: Expr;
}

export function changeAt(call: RecursiveCall, ofCaller: Expr, ofCallee: Expr): Change {
  const plain = { before: ofCaller, after: instantiate(ofCallee, call.callee, call.site) };
  const [before, after] = [on64Bits(plain.before), on64Bits(plain.after)];
  const isOnBits = (side: Expr): boolean => someNode(side, (node) => isPrimitive(node, "convert"));
  if (!before || !after || !(isOnBits(before) || isOnBits(after))) return plain;
  const [narrowBefore, narrowAfter] = [before, after].map((side) =>
    isPrimitive(side, "convert") ? side.arguments[0] : side,
  );
  const isPlainInt = [narrowBefore, narrowAfter].every(
    ({ type }) => type.kind === "bitvector" && type.width === 32,
  );
  return isPlainInt ? { before: narrowBefore, after: narrowAfter } : { before, after };
}

export function falls({ before, after }: Change): Expr {
  const isBounded = predicate("lessOrEqual", numberLiteral(0, before.type), before);
  return simplify(and([isBounded, predicate("less", after, before)]));
}

export function doesNotGrow({ before, after }: Change): Expr {
  return simplify(predicate("lessOrEqual", after, before));
}

/** Some component falls, and none before it grows. */
export function fallsLexicographically(changes: readonly Change[]): Expr {
  return changes.reduceRight(
    (later, change) =>
      later.kind === "literal" && later.value === false
        ? falls(change)
        : or([falls(change), and([doesNotGrow(change), later])]),
    or([]),
  );
}
