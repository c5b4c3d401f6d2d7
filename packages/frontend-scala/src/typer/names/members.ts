/** Inheritance: which members a class has, and which of them override which. */
import { isIdentical } from "../inference/solver.js";
import type { ClassSymbol, MethodSymbol } from "../symbols.js";
import { baseType, ownType, parameterType, type ScalaType, substitute } from "../types.js";
import { isPrivate } from "./access.js";
import type { TermSymbol, TypeSymbol } from "./table.js";

const none: readonly TermSymbol[] = [];

/** Declared or inherited, without those that are overridden, or `private` in an ancestor. */
export function termMembers(
  owner: ClassSymbol,
  name: string,
  isInReach: (symbol: TermSymbol) => boolean = () => true,
): readonly TermSymbol[] {
  let found = none;
  for (const ancestor of owner.linearization) {
    const declared = ancestor.declarations.terms
      .get(name)
      ?.filter((symbol) => (ancestor === owner || !isPrivate(symbol)) && isInReach(symbol));
    if (declared) found = found === none ? declared : merge(found, declared, owner);
  }
  return found;
}

export function merge(
  nearer: readonly TermSymbol[],
  inherited: readonly TermSymbol[],
  owner: ClassSymbol,
): readonly TermSymbol[] {
  const merged = [...nearer];
  for (const symbol of inherited) {
    const index = nearer.findIndex((other) => hides(other, symbol, owner));
    if (index < 0) merged.push(symbol);
    else if (isImplementedBy(merged[index], symbol)) merged[index] = symbol;
  }
  return merged;
}

/** Of two members that are inherited side by side the concrete one wins, whatever their order. */
function isImplementedBy(nearer: TermSymbol, further: TermSymbol): boolean {
  if (nearer.kind !== "method" || further.kind !== "method") return false;
  return nearer.isAbstract && !further.isAbstract && !nearer.overridden.includes(further);
}

export function typeMember(
  owner: ClassSymbol,
  name: string,
): { symbol: TypeSymbol; declaredIn: ClassSymbol } | undefined {
  const own = owner.declarations.types.get(name);
  if (own) return { symbol: own, declaredIn: owner };
  for (const declaredIn of owner.linearization) {
    const symbol = declaredIn.declarations.types.get(name);
    if (symbol && !isPrivate(symbol)) return { symbol, declaredIn };
  }
  return undefined;
}

export function implicitMembers(owner: ClassSymbol): readonly TermSymbol[] {
  if (owner.parents.length === 0) return owner.declarations.implicits;
  return owner.linearization
    .flatMap((ancestor) => ancestor.declarations.implicits)
    .filter((symbol) => termMembers(owner, symbol.name).includes(symbol));
}

function hides(nearer: TermSymbol, inherited: TermSymbol, owner: ClassSymbol): boolean {
  if (nearer.kind !== "method" || inherited.kind !== "method") {
    // An object stands beside the methods of its name that take arguments.
    return [nearer, inherited].every((s) => s.kind !== "method" || s.parameters.length === 0);
  }
  return haveSameParameters(nearer, inherited, owner);
}

export function overriddenBy(method: MethodSymbol): MethodSymbol[] {
  const { owner } = method;
  if (owner.kind !== "class" || method.synthetic || isPrivate(method)) return [];
  return owner.linearization
    .slice(1)
    .flatMap((ancestor) => ancestor.declarations.terms.get(method.name) ?? [])
    .filter((other) => other.kind === "method")
    .filter((other) => !isPrivate(other))
    .filter((other) => haveSameParameters(method, other, owner));
}

/** A type in a member's signature, as the class sees it. */
export function seenFrom(type: ScalaType, member: MethodSymbol, viewer: ClassSymbol): ScalaType {
  const base = member.owner.kind === "class" && baseType(ownType(viewer), member.owner);
  return base ? substitute(type, base.symbol.typeParameters, base.arguments) : type;
}

/** A type in an inherited member's signature, in the terms of the method that overrides it. */
export function seenFromOverrider(
  type: ScalaType,
  inherited: MethodSymbol,
  overrider: MethodSymbol,
): ScalaType {
  const own = overrider.typeParameters.map(parameterType);
  const renamed = substitute(type, inherited.typeParameters, own);
  return overrider.owner.kind === "class" ? seenFrom(renamed, inherited, overrider.owner) : renamed;
}

export function haveSameParameters(
  left: MethodSymbol,
  right: MethodSymbol,
  viewer?: ClassSymbol,
): boolean {
  if (left.typeParameters.length !== right.typeParameters.length) return false;
  if (left.parameters.length !== right.parameters.length) return false;
  const shared = left.typeParameters.map(parameterType);
  const see = (written: ScalaType, method: MethodSymbol): ScalaType => {
    const type = substitute(written, method.typeParameters, shared);
    return viewer ? seenFrom(type, method, viewer) : type;
  };
  const typeOf = (method: MethodSymbol, index: number): ScalaType =>
    see(method.parameters[index].type, method);
  // A parameter whose type is a type parameter is known to the JVM by that one's bound.
  const erasureOf = (method: MethodSymbol, index: number): ClassSymbol | undefined => {
    let { type } = method.parameters[index];
    while (type.kind === "parameter" && method.typeParameters.includes(type.symbol))
      type = type.symbol.upperBound;
    const seen = see(type, method);
    return seen.kind === "class" ? seen.symbol : undefined;
  };
  if (shapeOf(left) !== shapeOf(right)) return false;
  return left.parameters.every(
    ({ form }, index) =>
      form === right.parameters[index].form &&
      isIdentical(typeOf(left, index), typeOf(right, index)) &&
      erasureOf(left, index) === erasureOf(right, index),
  );
}

function shapeOf({ parameterLists }: MethodSymbol): string {
  return parameterLists.flatMap(({ parameters }) => parameters.length || []).join();
}
