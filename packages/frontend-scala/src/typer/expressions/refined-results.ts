/** The calls to which scalac may give a narrower type than the one that is declared. */
import { doubtfulPart, narrowable } from "../inference/doubts.js";
import { isIdentical } from "../inference/solver.js";
import { DeclaredMethod } from "../names/declared-method.js";
import { termMembers } from "../names/members.js";
import { isScala2, type Scope } from "../names/scope.js";
import { otherReadings } from "../resolution/readings.js";
import type { MethodSymbol } from "../symbols.js";
import type { Tree } from "../tree.js";
import { classOf } from "../types.js";
import { ascribe } from "./build.js";
import type { Callable } from "./callable.js";

export function withRefinedType(call: Tree, { method, receiver }: Callable, scope: Scope): Tree {
  if (!method) return call;
  const isRefined = hasTypeOfBody(method) || (receiver && mayBeOverridden(method, receiver, scope));
  if (!isRefined) return call;
  const type = narrowable(scope.session.solver.solve(call.type));
  return doubtfulPart(type) ? ascribe(call, type) : call;
}

/** A `transparent inline` method has. So has an override without a type: a final `val`, or any in Scala 2. */
function hasTypeOfBody(method: MethodSymbol): boolean {
  const { form, modifiers } = method;
  const isFinalValue = form !== "def" && (modifiers.has("final") || modifiers.has("inline"));
  return (
    modifiers.has("transparent") ||
    (method instanceof DeclaredMethod &&
      (isFinalValue || isScala2(method.outerScope)) &&
      !method.syntax.resultType &&
      method.overridden.length > 0)
  );
}

/** Whether the receiver may be known to scalac as one whose method has another result type. */
function mayBeOverridden(method: MethodSymbol, receiver: Tree, scope: Scope): boolean {
  return otherReadings(receiver.type, scope).some((reading) => {
    const owner = classOf(reading);
    return (owner ? termMembers(owner, method.name) : []).some(
      (other) =>
        other.kind === "method" &&
        !other.isBeingInferred &&
        !isIdentical(other.resultType, method.resultType),
    );
  });
}
