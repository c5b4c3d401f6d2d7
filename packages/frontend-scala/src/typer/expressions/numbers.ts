/** The whole-number types, and the conversions between them. */
import type { Position } from "@proofbridge/core";
import { allImports } from "../names/missing.js";
import type { Scope } from "../names/scope.js";
import type { Tree } from "../tree.js";
import { intrinsicOf, resolved, type ScalaType } from "../types.js";
import { intrinsic } from "./build.js";

const signed = (bits: bigint): [bigint, bigint] => [-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n];

const ranges = new Map<string | undefined, readonly [bigint, bigint]>([
  ["int8", signed(8n)],
  ["int16", signed(16n)],
  ["char", [0n, 65535n]],
  ["int32", signed(32n)],
  ["int64", signed(64n)],
]);

export function isMachineNumber(type: ScalaType): boolean {
  return ranges.has(intrinsicOf(type));
}

export function isNumber(type: ScalaType): boolean {
  return isMachineNumber(type) || intrinsicOf(type) === "integer";
}

export function holds(type: ScalaType, value: bigint): boolean {
  const range = ranges.get(intrinsicOf(type));
  return range ? range[0] <= value && value <= range[1] : intrinsicOf(type) === "integer";
}

/** Whether Scala widens the one type to the other unasked. */
export function widens(from: ScalaType, to: ScalaType): boolean {
  return ranges.get(intrinsicOf(from))?.every((limit) => holds(to, limit)) ?? false;
}

/** The widening that counts as conformance when an overload or a conversion is chosen. */
export function widensToMachine(from: ScalaType, to: ScalaType): boolean {
  return isMachineNumber(to) && widens(from, to);
}

/** The type in which an operation on numbers of these types is done. */
export function promoted(types: readonly ScalaType[], { session }: Scope): ScalaType {
  const has = (name: string): boolean => types.some((type) => intrinsicOf(type) === name);
  return session.builtins.type(has("integer") ? "BigInt" : has("int64") ? "Long" : "Int");
}

/** The narrowest type that holds the values of all these types of numbers. */
export function widestOf(types: readonly ScalaType[], scope: Scope): ScalaType {
  const holdsAll = (to: ScalaType): boolean => types.every((from) => widens(from, to));
  return types.find(holdsAll) ?? promoted(types, scope);
}

export function convertNumber(
  tree: Tree,
  target: ScalaType,
  scope: Scope,
  writtenAt?: Position,
): Tree {
  const type = resolved(target);
  const position = writtenAt ?? tree.position;
  if (tree.kind === "literal" && typeof tree.value === "bigint" && holds(type, tree.value)) {
    return writtenAt ? { ...tree, type, isComputed: true } : { ...tree, type };
  }
  if (tree.kind === "erroneous" || intrinsicOf(tree.type) === intrinsicOf(type)) return tree;
  if (intrinsicOf(type) === "integer" && !isConstant(tree) && !allowsBigIntConversion(scope)) {
    const advice = "Leon's language has none, and Stainless's needs an import from stainless";
    return scope.session.refuse(position, "conversions of a computed number to BigInt", advice);
  }
  return intrinsic("convert", [tree], type, position);
}

/** A narrowing that the user did not write. Its type argument marks it as owing no obligation. */
export function quietConversion(operand: Tree, type: ScalaType): Tree {
  const { position } = operand;
  return {
    kind: "intrinsic",
    name: "convert",
    typeArguments: [type],
    operands: [operand],
    type,
    position,
  };
}

function isConstant(tree: Tree): boolean {
  if (tree.kind === "if") return isConstant(tree.whenTrue) && isConstant(tree.whenFalse);
  if (tree.kind === "match") return tree.cases.every(({ body }) => isConstant(body));
  if (tree.kind === "block") return isConstant(tree.result);
  return tree.kind === "intrinsic" ? tree.operands.every(isConstant) : tree.kind === "literal";
}

/** The one point on which the two source languages disagree. */
function allowsBigIntConversion(scope: Scope): boolean {
  if (scope.origin === "library") return true;
  return [...allImports(scope)].some(({ syntax }) => syntax.path[0]?.name === "stainless");
}
