/** `private` and `protected`. What is out of reach takes no part in the choice of a meaning. */
import type * as Ast from "../../syntax/ast.js";
import type { Access, ClassSymbol, Owner } from "../symbols.js";
import { baseType } from "../types.js";
import { levelsOf, type Namespace, type Scope } from "./scope.js";
import type { TermSymbol, TypeSymbol } from "./table.js";

/** Marks the method made of an expression that is given beside the files, which may use anything. */
export const outsiderModifier = "outsider";

export function accessOf({ modifiers, accessQualifier }: Ast.Annotated): Access | undefined {
  const modifier = modifiers.find((m) => m === "private" || m === "protected");
  return modifier && { modifier, qualifier: accessQualifier?.name };
}

/** Not inherited, and so neither overriding nor overridden. `private[X]` is not private. */
export function isPrivate(symbol: TermSymbol | TypeSymbol): boolean {
  const access = "access" in symbol ? symbol.access : undefined;
  return access?.modifier === "private" && (access.qualifier ?? "this") === "this";
}

/** Whether code in the scope may select the symbol on the prefix. */
export function isAccessible(
  symbol: TermSymbol | TypeSymbol,
  prefix: Namespace | undefined,
  scope: Scope,
): boolean {
  if (!("access" in symbol) || !symbol.access) return true;
  const { access, owner } = symbol;
  const around = enclosing(scope);
  if (around.some(isOutsider)) return true;
  const isOnThis = !prefix || prefix.kind === "this" || prefix.kind === "object";
  if (isWithin(boundaryOf(access, owner), around)) {
    // Scala 3 keeps only a class's parameters from its other instances.
    const isLocal = access.qualifier === "this" && "form" in symbol && symbol.form === "field";
    if (!isLocal || isOnThis) return true;
  }
  if (access.modifier !== "protected" || owner.kind !== "class") return false;
  const heir = around.find((o) => o.kind === "class" && o.linearization.includes(owner));
  if (!prefix || prefix.kind === "this") return true;
  if (heir?.kind !== "class" || prefix.kind === "package") return false;
  return symbol.kind === "alias" || baseType(prefix.type, heir) !== undefined;
}

/** A case class's `apply` and `copy` have the access of its constructor. */
export function isConstructorAccessible(symbol: ClassSymbol, scope: Scope): boolean {
  const access = symbol.constructorAccess;
  if (!access) return true;
  const around = enclosing(scope);
  return around.some(isOutsider) || isWithin(boundaryOf(access, symbol), around);
}

export function describeAccess({ modifier, qualifier }: Access): string {
  return qualifier === undefined ? modifier : `${modifier}[${qualifier}]`;
}

export function isInside(symbol: Owner, scope: Scope): boolean {
  return isWithin(symbol, enclosing(scope));
}

function isOutsider(owner: Owner): boolean {
  return owner.kind === "method" && owner.modifiers.has(outsiderModifier);
}

function boundaryOf({ qualifier }: Access, owner: Owner): Owner {
  return outwards(owner).find((o) => o.kind !== "method" && o.name === qualifier) ?? owner;
}

function isWithin(boundary: Owner, around: readonly Owner[]): boolean {
  const companion = boundary.kind === "class" ? boundary.companion : undefined;
  return around.some((owner) => owner === boundary || owner === companion);
}

function enclosing(scope: Scope): Owner[] {
  const headers = [...levelsOf(scope)].flatMap(({ frame }) =>
    frame.kind === "table" && frame.headerOf ? frame.headerOf : [],
  );
  return [...outwards(scope.owner), ...headers];
}

function outwards(start: Owner): Owner[] {
  const owners: Owner[] = [];
  for (let owner: Owner | undefined = start; owner; owner = owner.owner) owners.push(owner);
  return owners;
}
