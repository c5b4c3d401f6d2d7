import { enumCaseModifier } from "../names/modifiers.js";
import { type ClassType, type ScalaType, substitute, withDoubt } from "../types.js";

/** What the case of an enum is widened to: its parents. Nothing for any other class. */
export function enumOf({ symbol, arguments: args }: ClassType): ScalaType | undefined {
  if (!symbol.modifiers.has(enumCaseModifier) || symbol.parents.length === 0) return undefined;
  const [first, ...mixins] = symbol.parents;
  // The case's own type stands in for the intersection, which has the members of them all.
  if (mixins.length > 0) return undefined;
  return substitute(first, symbol.typeParameters, args);
}

/** The type of a case that scalac widens to the intersection of several parents. */
export function asIntersection(type: ClassType): ScalaType | undefined {
  const { modifiers, parents } = type.symbol;
  const hasMixins = modifiers.has(enumCaseModifier) && parents.length > 1;
  return hasMixins ? withDoubt(type, { kind: "wider" }) : undefined;
}
