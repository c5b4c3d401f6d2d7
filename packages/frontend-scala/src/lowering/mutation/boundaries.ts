import {
  type Definitions,
  displayName,
  type Expr,
  fieldTypes,
  type FunctionDefinition,
  type Id,
  type Position,
  sameType,
  type Type,
  typeChildren,
  typeParametersOf,
} from "@proofbridge/core";
import { methodsOf } from "../classes/hierarchy.js";
import type { PassContext } from "../context.js";
import { refuse } from "../refuse.js";
import { containerOf, type EffectAnalysis } from "./effects.js";
import type { Region } from "./regions.js";

/** A member `val` is worked out once, but its function would see the array after the update. */
function hasStoredValues(context: PassContext, type: Type): boolean {
  const family = type.kind === "data" ? context.hierarchy.familyById(type.id) : undefined;
  const classes = [...(family?.classes ?? [])].flatMap((symbol) => symbol.linearization);
  const isStored = classes
    .flatMap(methodsOf)
    .some((method) => method.form === "val" && !method.isAbstract);
  return isStored || classes.some((symbol) => symbol.parentArguments.length > 0);
}

/** Refuses an update of an array within an object that has worked something out from it. */
export function checkPlace(
  context: PassContext,
  place: Expr,
  position: Position | undefined,
): void {
  for (let part: Expr | undefined = place; part; part = containerOf(part)) {
    if (hasStoredValues(context, part.type)) {
      refuse(
        position,
        "mutable objects are not supported: this array lies in an object that has `val` members",
      );
    }
  }
}

/** The types of the arrays in a value, each twice if there can be more than one such array. */
function arraysIn(type: Type, definitions: Definitions, open: readonly Id[] = []): Type[] {
  const within = (types: readonly Type[], path = open): Type[] =>
    types.flatMap((t) => arraysIn(t, definitions, path));
  const twice = (types: Type[]): Type[] => [...types, ...types];
  if (type.kind === "function") return [];
  if (type.kind === "tuple") return within(type.elements);
  if (type.kind !== "data")
    return [...(type.kind === "array" ? [type] : []), ...twice(within(typeChildren(type)))];
  if (open.filter((id) => id === type.id).length >= 2) return [];
  const { constructors } = definitions.datatypeOf(type.id);
  return within(
    constructors.flatMap(({ id }) => fieldTypes(definitions, id, type)),
    [...open, type.id],
  );
}

function mayBeSame(left: Type, right: Type): boolean {
  return sameType(left, right) || typeParametersOf(left, typeParametersOf(right)).size > 0;
}

/**
 * A verdict on a function holds for all arguments, also for callers that we do not see. So it may
 * update an array in a parameter only if no caller can hand it that array in a second way.
 */
function checkParameters(
  definition: FunctionDefinition,
  definitions: Definitions,
  updated: ReadonlyMap<Region, Position | undefined>,
  globals: readonly FunctionDefinition[],
): void {
  const sources = [
    ...definition.parameters,
    ...globals.map(({ id, resultType }) => ({ id, type: resultType })),
  ];
  for (const { id, type } of definition.parameters.filter((parameter) =>
    updated.has(parameter.id),
  )) {
    for (const array of arraysIn(type, definitions)) {
      const count = (source: { type: Type }): number =>
        arraysIn(source.type, definitions).filter((other) => mayBeSame(array, other)).length;
      const other = sources.find((source) => count(source) > (source.id === id ? 1 : 0));
      if (!other) continue;
      const risk =
        other.id === id
          ? "might hold one array twice"
          : `might share an array with \`${displayName(other.id)}\``;
      refuse(
        updated.get(id),
        `aliasing is not supported: the parameter \`${displayName(id)}\` is updated in place, and ${risk}`,
      );
    }
  }
}

/** Checks the functions whose callers the alias analysis does not see. */
export function checkCallers(
  context: PassContext,
  effects: EffectAnalysis,
  definitions: Definitions,
  updates: ReadonlyMap<Id, ReadonlyMap<Region, Position | undefined>>,
): void {
  const outermost = [...context.functions.values()].filter(
    ({ id }) => !context.findings.innerFunctions.has(id),
  );
  const globals = outermost.filter(
    ({ id, parameters }) => context.findings.storedValues.has(id) && parameters.length === 0,
  );
  for (const definition of outermost) {
    context.attempt(() => {
      const updated = updates.get(definition.id);
      if (updated?.size && definition.body)
        checkParameters(definition, definitions, updated, globals);
      const shared = [...effects.summaryOf(definition.id).uses.keys()].find(
        (id) => effects.mutable.has(id) || updated?.has(id),
      );
      if (shared) {
        refuse(
          definition.position,
          `shared mutable state is not supported: a local class captures the mutable \`${displayName(shared)}\``,
        );
      }
    });
  }
}
