/** Inheritance: which members a class has, and which of them override which. */
import { isIdentical } from "../inference/solver.js";
import type { ClassSymbol, MethodSymbol } from "../symbols.js";
import { baseType, ownType, parameterType, type ScalaType, substitute } from "../types.js";
import type { TermSymbol, TypeSymbol } from "./table.js";

const none: readonly TermSymbol[] = [];

/** Declared or inherited, without those that are overridden. */
export function termMembers(owner: ClassSymbol, name: string): readonly TermSymbol[] {
  let found = none;
  for (const ancestor of owner.linearization) {
    const declared = ancestor.declarations.terms.get(name);
    if (!declared) continue;
    if (found === none) {
      found = declared;
      continue;
    }
    const nearer = found;
    const inherited = declared.filter((symbol) => !nearer.some((n) => hides(n, symbol, owner)));
    found = [...nearer, ...inherited];
  }
  return found;
}

export function typeMember(
  owner: ClassSymbol,
  name: string,
): { symbol: TypeSymbol; declaredIn: ClassSymbol } | undefined {
  const own = owner.declarations.types.get(name);
  if (own) return { symbol: own, declaredIn: owner };
  for (const declaredIn of owner.linearization) {
    const symbol = declaredIn.declarations.types.get(name);
    if (symbol) return { symbol, declaredIn };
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
  if (nearer.kind !== "method" || inherited.kind !== "method") return true;
  return haveSameParameters(nearer, inherited, owner);
}

export function overriddenBy(method: MethodSymbol): MethodSymbol[] {
  const { owner } = method;
  if (owner.kind !== "class" || method.synthetic) return [];
  return owner.linearization
    .slice(1)
    .flatMap((ancestor) => ancestor.declarations.terms.get(method.name) ?? [])
    .filter((other) => other.kind === "method")
    .filter((other) => method.modifiers.has("override") || !isPrivate(other))
    .filter((other) => haveSameParameters(method, other, owner));
}

/** Not inherited. `private[p]` is not told apart, so an abstract member counts as inherited. */
export function isPrivate(symbol: TermSymbol): boolean {
  if (symbol.kind !== "method" && symbol.kind !== "class") return false;
  return symbol.modifiers.has("private") && !(symbol.kind === "method" && symbol.isAbstract);
}

/** A type in a member's signature, as the class sees it. */
function seenFrom(type: ScalaType, member: MethodSymbol, viewer: ClassSymbol): ScalaType {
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
  const typeOf = (method: MethodSymbol, index: number): ScalaType => {
    const type = substitute(method.parameters[index].type, method.typeParameters, shared);
    return viewer ? seenFrom(type, method, viewer) : type;
  };
  return left.parameters.every(
    ({ form }, index) =>
      form === right.parameters[index].form &&
      isIdentical(typeOf(left, index), typeOf(right, index)),
  );
}
