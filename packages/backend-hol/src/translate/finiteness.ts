import {
  type Definitions,
  fieldTypesOf,
  type Id,
  showType,
  type Type,
  typeChildren,
} from "@proofbridge/core";
import { application, type Term } from "../syntax/term.js";
import { Inexpressible } from "./builtins.js";
import type { Apply } from "./operators.js";

function isFiniteType(type: Type): boolean {
  if (type.kind === "tuple") return type.elements.every(isFiniteType);
  return type.kind === "boolean" || type.kind === "unit" || type.kind === "bitvector";
}

/**
 * Whether HOL's type has values that the program's has not: infinite sets and maps. A claim about
 * all values is only the stronger for them, but a quantifier inside a term must leave them out.
 */
export function hasInfiniteValues(
  type: Type,
  definitions: Definitions,
  seen = new Set<Id>(),
): boolean {
  if (type.kind === "set") return !isFiniteType(type.element);
  if (type.kind === "map" && !isFiniteType(type.key)) return true;
  const parts = type.kind === "function" ? [type.result] : [...typeChildren(type)];
  if (type.kind === "data" && !seen.has(type.id)) {
    seen.add(type.id);
    parts.push(...fieldTypesOf(definitions.datatypeOf(type.id)));
  }
  return parts.some((part) => hasInfiniteValues(part, definitions, seen));
}

/** That a set, or the domain of a map, is finite. */
export function finiteness(value: Term, type: Type, apply: Apply): Term[] {
  if (type.kind !== "set" && type.kind !== "map") return [];
  return [application(apply("finite"), type.kind === "set" ? value : apply("dom", value))];
}

/** What confines a bound variable to the values that the program's type has. */
export function confinement(
  variable: Term,
  type: Type,
  definitions: Definitions,
  apply: Apply,
): Term[] {
  if (!hasInfiniteValues(type, definitions)) return [];
  const isFlat = !typeChildren(type).some((part) => hasInfiniteValues(part, definitions));
  const conditions = isFlat ? finiteness(variable, type, apply) : [];
  if (conditions.length === 0) throw unconfined(type);
  return conditions;
}

export function unconfined(type: Type): Inexpressible {
  return new Inexpressible(
    `it quantifies over ${showType(type)}, whose sets or maps may be infinite in HOL`,
  );
}
