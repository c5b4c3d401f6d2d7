/** Makes a tree fit the type that its place asks for. */
import { enumCaseModifier } from "../names/desugar.js";
import type { Scope } from "../names/scope.js";
import { fullName } from "../symbols.js";
import type { Tree } from "../tree.js";
import {
  intrinsicOf,
  isVariable,
  resolved,
  type ScalaType,
  showType,
  substitute,
} from "../types.js";
import { ascribe, tuple } from "./build.js";
import { discard, widen } from "./contracts.js";
import { convertImplicitly } from "./implicits.js";
import { convertNumber, isNumber, narrows, widens } from "./numbers.js";

export function adapt(tree: Tree, expected: ScalaType, scope: Scope): Tree {
  const { session } = scope;
  const fitted = fitDirectly(tree, expected, scope);
  if (fitted) return fitted;
  const target = firmType(expected) ?? resolved(expected);
  if (intrinsicOf(target) === "unit") return discard(tree, scope);
  const converted = convertImplicitly(tree, expected, scope);
  if (converted) return converted;
  const nameOf = showType(expected) === showType(tree.type) ? fullName : undefined;
  const types = `expected ${showType(expected, nameOf)}, found ${showType(tree.type, nameOf)}`;
  return session.error(tree.position, `type mismatch: ${types}`);
}

/** By subtyping, or as a number; with no implicit conversion of the user's or the library's. */
export function fitDirectly(tree: Tree, expected: ScalaType, scope: Scope): Tree | undefined {
  const { solver } = scope.session;
  const wanted = resolved(expected);
  if (tree.type === wanted) return tree;
  // Beside a wider number that has already been seen, a number widens rather than meet it in Any.
  const seen = isVariable(wanted) && wanted.lower;
  if (seen && isNumber(seen) && widens(tree.type, seen)) return convertNumber(tree, seen, scope);
  if (solver.conforms(tree.type, wanted)) return tree;
  const target = (isVariable(wanted) && wanted.upper.at(0)) || wanted;
  if (isNumber(target) && (widens(solver.force(tree.type), target) || narrows(tree, target))) {
    return solver.conforms(target, wanted) ? widen(tree, target, scope) : undefined;
  }
  return tree.kind === "tuple" ? fitElements(tree, target, wanted, scope) : undefined;
}

function fitElements(
  { elements, position }: Tree & { kind: "tuple" },
  target: ScalaType,
  wanted: ScalaType,
  scope: Scope,
): Tree | undefined {
  if (target.kind !== "class" || target.symbol.intrinsic !== "tuple") return undefined;
  if (target.arguments.length !== elements.length) return undefined;
  return scope.session.attempt(() => {
    const fitted = elements.map((element, i) => fitDirectly(element, target.arguments[i], scope));
    if (!fitted.every((element) => element !== undefined)) return undefined;
    const result = tuple(fitted, position, scope);
    return scope.session.solver.conforms(result.type, wanted) ? result : undefined;
  });
}

/** The expected type, unless it is a variable that leaves a real choice. */
export function firmType(expected: ScalaType | undefined): ScalaType | undefined {
  const wanted = expected && resolved(expected);
  if (!wanted || !isVariable(wanted)) return wanted?.kind === "any" ? undefined : wanted;
  const bound = wanted.upper.at(0);
  return bound && isNumber(bound) ? bound : undefined;
}

/** The form that a value must have, as far as that is known. */
export function shapeOf(expected: ScalaType | undefined): ScalaType | undefined {
  const wanted = expected && resolved(expected);
  return wanted && isVariable(wanted) ? (wanted.upper.at(0) ?? wanted.lower) : wanted;
}

/** The arguments of an expected tuple or function type. */
export function expectedParts(
  expected: ScalaType | undefined,
  intrinsic: "tuple" | "function",
): readonly ScalaType[] | undefined {
  const shape = shapeOf(expected);
  return shape?.kind === "class" && shape.symbol.intrinsic === intrinsic
    ? shape.arguments
    : undefined;
}

/** A new value of an enum's case has the enum's type, unless the case itself is asked for. */
export function widenEnumCase(tree: Tree, expected: ScalaType | undefined, scope: Scope): Tree {
  if ((tree.kind !== "construct" && tree.kind !== "object") || tree.type.kind !== "class")
    return tree;
  const { symbol, arguments: args } = tree.type;
  if (!symbol.modifiers.has(enumCaseModifier) || symbol.parents.length !== 1) return tree;
  const enumType = substitute(symbol.parents[0], symbol.typeParameters, args);
  const { solver } = scope.session;
  const fits = !expected || solver.probe(() => solver.conforms(enumType, expected));
  return fits ? ascribe(tree, enumType) : tree;
}
