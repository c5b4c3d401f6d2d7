/** The alternatives that the meanings of a name offer to one use of it. */
import type { Position } from "@proofbridge/core";
import { type Callable, freshInstance, valueCallable } from "../expressions/callable.js";
import { asOneTuple } from "../expressions/arguments.js";
import { passesOnTypeArguments, writableTypeParameters } from "../expressions/invocation.js";
import { type Reference, selectOwn } from "../expressions/references.js";
import { standIn, type Use } from "../expressions/use.js";
import type { Scope } from "../names/scope.js";
import {
  type Alternative,
  alternativeOf,
  isApplicable,
  type Phase,
  skipping,
} from "./applicability.js";

export function alternativesFor(
  candidates: readonly Callable[],
  { typeArguments, lists }: Use,
  position: Position,
  scope: Scope,
): Alternative[] {
  return candidates.flatMap((origin) => {
    const isValue = origin.parameterLists.length === 0;
    const passesOn = typeArguments ? passesOnTypeArguments(origin) : isValue && lists.length > 0;
    return (passesOn ? applyMembers(origin, position, scope) : [origin])
      .filter((c) => !typeArguments || writableTypeParameters(c).length === typeArguments.length)
      .map((callable) => ({ ...alternativeOf(callable, typeArguments), origin }));
  });
}

/** Whether any meaning of the member takes the first arguments. One that we cannot use may. */
export function takesArguments(member: Reference, use: Use, phase: Phase): boolean {
  if (member.kind === "package" || member.kind === "erroneous") return true;
  const [{ arguments: args, using }] = use.lists;
  const candidates =
    member.kind === "overloads" ? member.candidates : [valueCallable("value", member)];
  const gathered = asOneTuple(args);
  return alternativesFor(candidates, use, member.position, phase.scope).some((alternative) => {
    const rest = skipping(alternative, ({ mode }) => mode === "using" && !using);
    return (
      isApplicable(rest, args, phase) ||
      (gathered !== undefined && isApplicable(rest, gathered, phase)) ||
      mayBeApplied(rest, phase.scope)
    );
  });
}

/** Whether it has taken all its own arguments, and gives a value that takes more. */
export function mayBeApplied({ callable, next }: Alternative, scope: Scope): boolean {
  if (next < callable.parameterLists.length) return false;
  return applyMembers(callable, { file: scope.file, line: 1, column: 1 }, scope).length > 0;
}

/** A value that is given arguments competes with the methods of its name through its `apply`. */
function applyMembers(value: Callable, position: Position, scope: Scope): readonly Callable[] {
  if (value.method?.isBeingInferred) return [value];
  const target = standIn(freshInstance(value, scope).see(value.resultType()), position);
  const { result } = scope.session.explore(() =>
    selectOwn(target, { name: "apply", position }, scope),
  );
  return result?.kind === "overloads" ? result.candidates : [];
}
