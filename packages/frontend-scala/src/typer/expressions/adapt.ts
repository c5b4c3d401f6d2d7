/** Makes a tree fit the type that its place asks for. */
import { conformsOnlyInScala } from "../inference/collections.js";
import { asIntersection, enumOf } from "../inference/enums.js";
import type { Scope } from "../names/scope.js";
import { convertImplicitly } from "../resolution/conversions.js";
import { fullName } from "../symbols.js";
import type { Tree } from "../tree.js";
import {
  intrinsicOf,
  isVariable,
  resolved,
  type ScalaType,
  showType,
  withDoubt,
} from "../types.js";
import { ascribe, block, tuple } from "./build.js";
import { constantFits } from "./constants.js";
import { discard, widen } from "./contracts.js";
import { asMixture, fitAsMixture } from "./mixtures.js";
import { isNumber, widens } from "./numbers.js";
import { asInstance } from "./one-method.js";

/** The steps come in scalac's order, so a conversion of the program's precedes the widening of a number. */
export function adapt(tree: Tree, expected: ScalaType, scope: Scope): Tree {
  const { session } = scope;
  const fitted =
    fitDirectly(tree, expected, scope) ??
    (isVariable(resolved(expected)) ? undefined : asInstance(tree, expected, scope)) ??
    refuseAsSupertype(tree, expected, scope) ??
    convertImplicitly(tree, expected, scope) ??
    (session.openSearches.length === 0 && fitLoosely(tree, expected, scope));
  if (fitted && asMixture(tree.type)) session.leniencies++;
  if (fitted) return fitted;
  const nameOf = showType(expected) === showType(tree.type) ? fullName : undefined;
  const types = `expected ${showType(expected, nameOf)}, found ${showType(tree.type, nameOf)}`;
  return session.error(tree.position, `type mismatch: ${types}`);
}

function refuseAsSupertype(tree: Tree, expected: ScalaType, { session }: Scope): Tree | undefined {
  if (!conformsOnlyInScala(tree.type, upperShape(expected), session)) return undefined;
  return session.refuse(
    tree.position,
    `uses of a ${showType(tree.type)} as a ${showType(expected)}`,
  );
}

/** By subtyping, as a constant, or by dropping the value: all that needs no implicit conversion. */
export function fitDirectly(tree: Tree, expected: ScalaType, scope: Scope): Tree | undefined {
  const { solver } = scope.session;
  const wanted = resolved(expected);
  if (tree.type === wanted) return tree;
  const mixed = isVariable(wanted) && fitAsMixture(tree, wanted, scope);
  if (mixed) return mixed;
  if (solver.conforms(tree.type, wanted)) return tree;
  if (intrinsicOf(wanted) === "unit") return discard(tree, scope);
  const target = upperShape(wanted);
  return constantFits(tree, target) ? widenTo(tree, target, wanted, scope) : undefined;
}

/** What scalac rejects, but has one plain meaning: a `Short` as a `BigInt`, `1 -> 2` as `Long`s. */
function fitLoosely(tree: Tree, expected: ScalaType, scope: Scope): Tree | undefined {
  const target = upperShape(expected);
  if (intrinsicOf(tree.type) === "function") return asInstance(tree, expected, scope);
  scope.session.leniencies++;
  if (widens(tree.type, target)) return widenTo(tree, target, expected, scope);
  return tree.kind === "tuple" ? fitElements(tree, target, expected, scope) : undefined;
}

export function widenTo(
  tree: Tree,
  target: ScalaType,
  expected: ScalaType,
  scope: Scope,
): Tree | undefined {
  return scope.session.solver.conforms(target, expected) ? widen(tree, target, scope) : undefined;
}

/** The type, or the tightest upper bound of a variable that has one. */
export function upperShape(expected: ScalaType): ScalaType {
  const wanted = resolved(expected);
  return (isVariable(wanted) && wanted.upper.at(0)) || wanted;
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
    const fitted = elements.map((element, i) => adapt(element, target.arguments[i], scope));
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
  // Named and default arguments are computed ahead, in a block.
  const value = tree.kind === "block" ? tree.result : tree;
  if ((value.kind !== "construct" && value.kind !== "object") || value.type.kind !== "class") {
    return tree;
  }
  const enumType = enumOf(value.type) ?? asIntersection(value.type);
  const { solver } = scope.session;
  if (!enumType || (expected && !solver.probe(() => solver.conforms(enumType, expected)))) {
    return tree;
  }
  const { doubt } = value.type;
  const widened = ascribe(value, doubt ? withDoubt(enumType, doubt) : enumType);
  return tree.kind === "block" ? block(tree.statements, widened, tree.position) : widened;
}
