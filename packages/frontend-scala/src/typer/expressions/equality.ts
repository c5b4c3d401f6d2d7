/** `==` and `!=`. Scala expects no type of either operand, and converts neither. */
import type { Position } from "@proofbridge/core";
import type { Name } from "../../syntax/ast.js";
import { childrenOf } from "../children.js";
import type { Scope } from "../names/scope.js";
import type { Statement, Tree } from "../tree.js";
import {
  baseType,
  classType,
  intrinsicOf,
  resolved,
  type ScalaType,
  showType,
  someLeaf,
} from "../types.js";
import { intrinsic } from "./build.js";
import { check, infer } from "./expressions.js";
import { convertNumber, isNumber, promoted } from "./numbers.js";
import type { Syntax } from "./use.js";

export const equalityOperators: ReadonlySet<string> = new Set(["==", "!=", "equals"]);

export function typeEquality(
  left: Syntax,
  { name, position }: Name,
  right: Syntax,
  scope: Scope,
): Tree {
  let [a, b] = [infer(left, scope), infer(right, scope)];
  for (const { type } of [a, b]) scope.session.solver.settle(type);
  if (!areComparable(a.type, b.type, scope)) {
    const refitted = refit(right, b, a.type, scope);
    if (refitted) b = refitted;
    else a = refit(left, a, b.type, scope) ?? a;
  }
  if (name === "equals" && isNumber(a.type) && intrinsicOf(a.type) !== intrinsicOf(b.type)) {
    // `1.equals(1L)` is false, although `1 == 1L`.
    return scope.session.refuse(position, "calls of equals on numbers of two types", "use ==");
  }
  const comparison = compare(a, b, position, scope);
  return name === "!=" ? intrinsic("not", [comparison], comparison.type, position) : comparison;
}

export function compare(left: Tree, right: Tree, position: Position, scope: Scope): Tree {
  const { session } = scope;
  let operands = [left, right];
  if (!areComparable(left.type, right.type, scope)) {
    const types = `${showType(left.type)} and ${showType(right.type)}`;
    session.error(position, `values of types ${types} cannot be compared`);
  } else if (
    isNumber(left.type) &&
    isNumber(right.type) &&
    intrinsicOf(left.type) !== intrinsicOf(right.type)
  ) {
    const type = promoted([left.type, right.type], scope);
    operands = operands.map((operand) => convertNumber(operand, type, scope));
  }
  return intrinsic("equals", operands, session.builtins.type("Boolean"), position);
}

/** Scala compares anything, but values of unrelated types only by mistake. */
function areComparable(left: ScalaType, right: ScalaType, { session: { solver } }: Scope): boolean {
  const [a, b] = [solver.force(left), solver.force(right)];
  if (isNumber(a) && isNumber(b)) return true;
  return (
    solver.transaction(() => !hasAny(solver.join(a, b)) || hasAny(a) || hasAny(b)) ||
    solver.unifies(rootOf(a), rootOf(b))
  );
}

function hasAny(type: ScalaType): boolean {
  return someLeaf(type, ({ kind }) => kind === "any");
}

/** The top of the type's hierarchy, and so of its arguments. */
function rootOf(type: ScalaType): ScalaType {
  const actual = resolved(type);
  if (actual.kind !== "class") return actual;
  let top = actual.symbol;
  while (top.parents.length > 0) top = top.parents[0].symbol;
  return classType(top, baseType(actual, top)?.arguments.map(rootOf));
}

/**
 * In `xs == List(1)` the JVM finds the `Int` equal to the `BigInt`, so the literal may as well be
 * one. That is safe only where nothing is computed, as a type can change what a computation gives.
 */
function refit(syntax: Syntax, tree: Tree, other: ScalaType, scope: Scope): Tree | undefined {
  if (!isPlainValue(tree)) return undefined;
  return scope.session.attempt(() => {
    const refitted = check(syntax, rootOf(other), scope);
    const isSame =
      isPlainValue(refitted) && literalsIn(refitted).join() === literalsIn(tree).join();
    return isSame ? refitted : undefined;
  });
}

function literalsIn(node: Statement): unknown[] {
  return node.kind === "literal" ? [node.value] : childrenOf(node).flatMap(literalsIn);
}

function isPlainValue(node: Statement): boolean {
  const isBuilt =
    ["literal", "local", "object", "tuple", "ascription"].includes(node.kind) ||
    (node.kind === "construct" && !node.type.symbol.modifiers.has("implicit")) ||
    (node.kind === "intrinsic" && ["setOf", "mapOf", "bagOf"].includes(node.name));
  return isBuilt && childrenOf(node).every(isPlainValue);
}
