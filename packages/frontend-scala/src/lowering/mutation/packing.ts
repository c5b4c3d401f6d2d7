import {
  type ConstructorDefinition,
  type DataType,
  type Expr,
  type Id,
  letIn,
  makeId,
  parameterType,
  type Pattern,
  project,
  tuple,
  type Type,
  unitLiteral,
  type Variable,
  variable,
} from "@proofbridge/core";
import type { PassContext } from "../context.js";
import { builtIn } from "../types.js";

/*
 * Code that changes variables gives a tuple instead: its value, unless that is unit, and then the
 * variables' new values. Code that may also `return` gives a `Flow` of two such tuples.
 */

const flowId = makeId("Flow", "type");
export const returnedId = makeId("Returned", "flow");
export const continuedId = makeId("Continued", "flow");

export function defineFlow(context: PassContext): void {
  const typeParameters = [makeId("R", "flow"), makeId("S", "flow")];
  const constructorOf = (
    id: Id,
    name: string,
    field: string,
    index: number,
  ): ConstructorDefinition => ({
    ...builtIn(id, name),
    fields: [{ id: makeId(field, "flow"), type: parameterType(typeParameters[index]) }],
  });
  context.datatypes.set(flowId, {
    ...builtIn(flowId, "Flow"),
    documentation: "How a piece of code ends: by an early return, or by going on.",
    typeParameters,
    constructors: [
      constructorOf(returnedId, "Returned", "returned", 0),
      constructorOf(continuedId, "Continued", "state", 1),
    ],
  });
}

/** The shape of what a piece of code gives. */
export interface Outputs {
  readonly value: Type;
  readonly written: readonly Variable[];
  readonly returns?: Type;
}

function isOmitted(value: Type, written: readonly unknown[]): boolean {
  return value.kind === "unit" && written.length > 0;
}

function packedType(value: Type, written: readonly Variable[]): Type {
  return tuple([...(isOmitted(value, written) ? [] : [variable(flowId, value)]), ...written]).type;
}

export function outputType({ value, written, returns }: Outputs): Type {
  const continued = packedType(value, written);
  return returns
    ? { kind: "data", id: flowId, arguments: [packedType(returns, written), continued] }
    : continued;
}

export function isAtom(expr: Expr): boolean {
  return expr.kind === "variable" || expr.kind === "literal";
}

/** What the code gives where it ends with this value and state, by a `return` or not. */
export function pack(
  context: PassContext,
  outputs: Outputs,
  isReturn: boolean,
  value: Expr,
  state: readonly Expr[],
): Expr {
  const wrap = (packed: Expr): Expr => {
    if (!outputs.returns) return packed;
    const constructorId = isReturn ? returnedId : continuedId;
    return {
      kind: "construct",
      constructorId,
      type: outputType(outputs) as DataType,
      arguments: [packed],
    };
  };
  if (!isOmitted(value.type, state)) return wrap(tuple([value, ...state]));
  const rest = wrap(tuple(state));
  return isAtom(value) ? rest : letIn(context.variable("_", value.type), value, rest);
}

/** The parts of a packed value, by projection. */
export function unpacked(
  packed: Expr,
  value: Type,
  written: readonly Variable[],
): { value: Expr; state: Expr[] } {
  const count = written.length + Number(!isOmitted(value, written));
  const parts =
    count === 1 ? [packed] : Array.from({ length: count }, (_, index) => project(packed, index));
  return isOmitted(value, written)
    ? { value: unitLiteral, state: parts }
    : { value: parts[0], state: parts.slice(1) };
}

/** New variables for the parts of a packed value, and a pattern that binds them. */
export function unpacking(
  context: PassContext,
  value: Type,
  written: readonly Variable[],
  rename: (old: Variable) => Variable,
): { pattern: Pattern; binders: Variable[]; value: Expr; state: Variable[] } {
  const result = isOmitted(value, written) ? undefined : context.variable("result", value);
  const state = written.map(rename);
  const binders = result ? [result, ...state] : state;
  const parts = binders.map((binder): Pattern => ({ kind: "wildcard", binder }));
  const pattern: Pattern = parts.length === 1 ? parts[0] : { kind: "tuple", parts };
  return { pattern, binders, value: result ?? unitLiteral, state };
}
