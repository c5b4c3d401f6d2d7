import {
  type Call,
  displayName,
  type Expr,
  type Id,
  makeId,
  type Position,
  type Type,
  unitType,
} from "@proofbridge/core";

/**
 * What the IR lacks is first written as a call of a reserved id, so that core's traversals work on
 * it. No marker is left in the result.
 */
export const markers = {
  /** (variable, value) */
  assign: makeId("assign", "marker"),
  /** (array, index, element), in place. */
  update: makeId("update", "marker"),
  /** (value), from the nearest enclosing function that is not a loop. Of any type. */
  return: makeId("return", "marker"),
  /** (expression): its value on entry to the function. */
  old: makeId("old", "marker"),
  /** (array): an equal array that is a new object. */
  clone: makeId("clone", "marker"),
  /** (value): the same value, whose text is taken and dropped. */
  shown: makeId("shown", "marker"),
} as const;

export type MarkerName = keyof typeof markers;

const definitionTag = "#definition";

export function marker(
  name: MarkerName,
  operands: readonly Expr[],
  type: Type,
  position: Position | undefined,
): Call {
  const callee = markers[name];
  return { kind: "call", callee, typeArguments: [], arguments: operands, type, position };
}

export function isMarker(expr: Expr, name: MarkerName): boolean {
  return expr.kind === "call" && expr.callee === markers[name];
}

/** Stands where an inner function, a loop or a local class is defined. */
export function definitionMarker(id: Id): Call {
  const callee = `${id}${definitionTag}` as Id;
  return { kind: "call", callee, typeArguments: [], arguments: [], type: unitType };
}

export function definedBy(expr: Expr): Id | undefined {
  if (expr.kind !== "call" || !expr.callee.endsWith(definitionTag)) return undefined;
  return displayName(expr.callee) as Id;
}
