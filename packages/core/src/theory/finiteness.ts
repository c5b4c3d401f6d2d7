import { fieldTypesOf } from "../analysis/dependencies.js";
import { project, select } from "../ir/build.js";
import type { Definitions } from "../ir/definitions.js";
import type { Expr } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import { type Type, typeChildren } from "../ir/type.js";

function isFiniteType(type: Type): boolean {
  if (type.kind === "tuple") return type.elements.every(isFiniteType);
  return type.kind === "boolean" || type.kind === "unit" || type.kind === "bitvector";
}

/**
 * Whether a prover's type has values that the program's has not: infinite sets and maps. A claim about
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

/**
 * The sets and maps within a value whose finiteness confines it to the program's values. There is
 * no such list where they lie under a recursive datatype, a choice of constructors or a function.
 */
export function collectionsIn(
  value: Expr,
  definitions: Definitions,
  within: readonly Id[] = [],
): Expr[] | undefined {
  const { type } = value;
  if (!hasInfiniteValues(type, definitions)) return [];
  if (type.kind === "set" || type.kind === "map") {
    return typeChildren(type).some((part) => hasInfiniteValues(part, definitions))
      ? undefined
      : [value];
  }
  const inParts = (parts: readonly Expr[], ids: readonly Id[]): Expr[] | undefined => {
    const found = parts.map((part) => collectionsIn(part, definitions, ids));
    return found.every((all) => all !== undefined) ? found.flat() : undefined;
  };
  if (type.kind === "tuple")
    return inParts(
      type.elements.map((_, i) => project(value, i)),
      within,
    );
  if (type.kind !== "data" || within.includes(type.id)) return undefined;
  const [only, ...others] = definitions.datatypeOf(type.id).constructors;
  if (others.length > 0) return undefined;
  return inParts(
    only.fields.map((_, i) => select(definitions, value, only.id, i)),
    [...within, type.id],
  );
}
