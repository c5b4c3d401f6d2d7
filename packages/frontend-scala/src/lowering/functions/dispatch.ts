import { sameType } from "@proofbridge/core";
import { someSubtree } from "../../typer/children.js";
import {
  type ClassSymbol,
  fullName,
  hasAnnotation,
  type MethodSymbol,
} from "../../typer/symbols.js";
import { ownType, type ScalaType, substitute } from "../../typer/types.js";
import {
  implementationIn,
  isConcrete,
  lawsOf,
  localClassAround,
  type Variant,
} from "../classes/hierarchy.js";
import { derivesFrom, isOverridable } from "../classes/linearisation.js";
import { slotsOf } from "../classes/slots.js";
import type { Context } from "../context.js";
import { memo } from "../memo.js";
import { isUnbounded, lowerType } from "../types.js";
import { hasCode, hasContract, hasPrecondition } from "./outline.js";
import { type Role, seenFrom, shapeOf, type Signature } from "./signature.js";

/** What a method does for one constructor of its receiver. */
export type Target =
  /** Its own code, or that of an override that has no function of its own. */
  | { readonly kind: "code"; readonly method: MethodSymbol }
  | { readonly kind: "field"; readonly method: MethodSymbol }
  /** A function that the value carries in a field. */
  | { readonly kind: "slot"; readonly method: MethodSymbol }
  | {
      readonly kind: "call";
      readonly method: MethodSymbol;
      readonly host?: ClassSymbol;
      readonly role: Role;
    };

/** The class whose instances a method takes; an object's methods take none. */
export function classOwning({ owner }: MethodSymbol): ClassSymbol | undefined {
  return owner.kind === "class" && owner.form !== "object" ? owner : undefined;
}

function hasOtherImplementations(
  context: Context,
  method: MethodSymbol,
  owner: ClassSymbol,
): boolean {
  return context.hierarchy
    .variantsOf(owner)
    .some(
      (v) =>
        (v.isUnknown && isOverridable(method)) || implementationIn(v.symbol, method) !== method,
    );
}

/** The type parameters of an override are those of the method that it overrides, by position. */
export function sharingTypeParameters(
  method: MethodSymbol,
  other: MethodSymbol,
): (type: ScalaType) => ScalaType {
  const shared = other.typeParameters.map((symbol): ScalaType => ({ kind: "parameter", symbol }));
  return (type) => substitute(type, method.typeParameters, shared);
}

function hasSameTypes(
  context: Context,
  method: MethodSymbol,
  parent: MethodSymbol,
  owner: ClassSymbol,
): boolean {
  const isPlain = (m: MethodSymbol): boolean =>
    m.typeParameters.every((p) => isUnbounded(p) && p.lowerBound.kind === "nothing");
  if (!isPlain(method) || !isPlain(parent) || parent.owner.kind !== "class") return false;
  const inherited = seenFrom(ownType(owner), parent.owner)(parent.resultType);
  const own = sharingTypeParameters(method, parent)(method.resultType);
  return sameType(
    lowerType(context, own, method.position),
    lowerType(context, inherited, method.position),
  );
}

/** A local class is over its own method's type parameters, and cannot be moved to another's. */
function definesGenericClass({ typeParameters, owner, body }: MethodSymbol): boolean {
  const isGeneric =
    typeParameters.length > 0 || (owner.kind === "class" && owner.typeParameters.length > 0);
  return isGeneric && !!body && someSubtree(body, ({ kind }) => kind === "defineClass");
}

const absorbers = new WeakMap<MethodSymbol, MethodSymbol | undefined>();

/**
 * An override without a contract of its own becomes a case of the method that it overrides, so that
 * a method written class by class is one recursive function. Gives that method.
 */
export function absorberOf(context: Context, method: MethodSymbol): MethodSymbol | undefined {
  return memo(absorbers, method, () => {
    const { owner } = method;
    const parent = method.overridden[0];
    if (!parent || owner.kind !== "class" || parent.owner.kind !== "class") return undefined;
    const fits =
      method.form === "def" &&
      hasCode(method) &&
      !hasContract(method) &&
      method.annotations.length === 0 &&
      !(hasCode(parent) && hasPrecondition(parent)) &&
      !["opaque", "extern", "library"].some((name) => hasAnnotation(parent, name)) &&
      parent.origin === method.origin &&
      lawsOf(method).length === 0 &&
      !localClassAround(owner) &&
      !definesGenericClass(method) &&
      context.hierarchy.familyOf(owner).classes.has(parent.owner) &&
      !hasOtherImplementations(context, method, owner) &&
      hasSameTypes(context, method, parent, owner);
    return fits ? parent : undefined;
  });
}

function hostFor(
  context: Context,
  method: MethodSymbol,
  symbol: ClassSymbol | undefined,
): ClassSymbol | undefined {
  const owner = classOwning(method);
  return owner && symbol && !owner.intrinsic ? context.hierarchy.hostOf(symbol, owner) : owner;
}

export function targetOf(
  context: Context,
  method: MethodSymbol,
  host: ClassSymbol,
  variant: Variant,
): Target {
  const { symbol } = variant;
  const found = implementationIn(symbol, method);
  if (variant.isUnknown && (isOverridable(found) || found.form === "field")) {
    if (slotsOf(context, symbol).includes(found)) return { kind: "slot", method: found };
    return { kind: "call", method: found, host: symbol, role: "unknown" };
  }
  if (found.form === "field") return { kind: "field", method: found };
  // Each class owes the laws that it inherits, in a function of its own.
  if (lawsOf(found).length > 0 && isConcrete(symbol) && found.owner !== symbol && host !== symbol) {
    return { kind: "call", method: found, host: symbol, role: "entry" };
  }
  const absorber = absorberOf(context, found);
  if (found !== method && absorber !== method) {
    const callee = absorber ?? found;
    // In a diamond, each side's function would otherwise call the other's.
    const isSideways =
      found.owner.kind === "class" &&
      !derivesFrom(found.owner, method.owner as ClassSymbol) &&
      !derivesFrom(method.owner as ClassSymbol, found.owner);
    if (isSideways && hasCode(found) && lawsOf(found).length === 0)
      return { kind: "call", method: found, host: hostFor(context, found, symbol), role: "body" };
    return { kind: "call", method: callee, host: hostFor(context, callee, symbol), role: "entry" };
  }
  // Where unknown subclasses may inherit the code, it is checked once for all of them.
  const isShared = found === method && context.hierarchy.variantsOf(host).some((v) => v.isUnknown);
  const isInline =
    hasCode(found) && !(isShared && isOverridable(found)) && !localClassAround(found.owner);
  return isInline
    ? { kind: "code", method: found }
    : { kind: "call", method: found, host, role: "body" };
}

/** Whether a call runs the method's own code, whatever the receiver. */
export function isDirect(
  context: Context,
  method: MethodSymbol,
  host: ClassSymbol | undefined,
): boolean {
  if (!host || host.intrinsic) return true;
  if (method.form === "field" || (lawsOf(method).length > 0 && !isConcrete(host))) return false;
  return !hasOtherImplementations(context, method, host);
}

/** Whether every receiver is of an unknown subclass, so that there is nothing to dispatch on. */
export function isWhollyUnknown(
  context: Context,
  method: MethodSymbol,
  host: ClassSymbol | undefined,
): boolean {
  const variants = host && !host.intrinsic ? context.hierarchy.variantsOf(host) : [];
  if (!host || variants.length !== 1 || variants[0].symbol !== host) return false;
  const target = targetOf(context, method, host, variants[0]);
  return target.kind === "call" && target.role === "unknown";
}

/** Roles that would give the same function are one. */
function effectiveRole(
  context: Context,
  method: MethodSymbol,
  host: ClassSymbol | undefined,
  role: Role,
): Role {
  if (role === "unknown") return isWhollyUnknown(context, method, host) ? "entry" : role;
  const isSame = lawsOf(method).length === 0 && isDirect(context, method, host);
  return isSame ? "entry" : role;
}

const suffixes: Readonly<Record<Role, string>> = { entry: "", body: "_body", unknown: "_other" };

/** The function for a method, which is built if it is new. */
export function requestFunction(
  context: Context,
  method: MethodSymbol,
  host: ClassSymbol | undefined,
  asked: Role,
): Signature {
  const known = memo(context.signatures, method, () => []);
  const find = (role: Role): Signature | undefined =>
    known.find((s) => s.host === host && s.role === role);
  const role = asked === "entry" ? asked : effectiveRole(context, method, host, asked);
  const found = find(role);
  if (found) return found;
  const qualifiedName = host ? `${fullName(host)}.${method.name}` : fullName(method);
  const id = context.definitionId(method.name + suffixes[role], qualifiedName + suffixes[role]);
  const signature = { ...shapeOf(context, method, host), id, qualifiedName, role };
  known.push(signature);
  context.code.scheduleFunction(signature);
  return signature;
}

/** The function that an ordinary call runs, on a receiver of the given class. */
export function requestVirtual(
  context: Context,
  callee: MethodSymbol,
  symbol: ClassSymbol | undefined,
): Signature {
  const method = absorberOf(context, callee) ?? callee;
  return requestFunction(context, method, hostFor(context, method, symbol), "entry");
}
