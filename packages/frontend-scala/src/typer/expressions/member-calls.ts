/** The call of a member where the receiver's own members and those added to it compete. */
import type { Name } from "../../syntax/ast.js";
import { isScalaCollection } from "../inference/collections.js";
import { termMembers } from "../names/members.js";
import type { Scope } from "../names/scope.js";
import { haveSameNames } from "../names/structure.js";
import { takesArguments } from "../resolution/alternatives.js";
import { viewExists } from "../resolution/conversions.js";
import { otherReadings, refuseDoubt } from "../resolution/readings.js";
import type { MethodSymbol } from "../symbols.js";
import type { Tree } from "../tree.js";
import { anyType, classOf, classType, type ScalaType } from "../types.js";
import { adapt } from "./adapt.js";
import { applyMember, applyReference } from "./applications.js";
import { refuseContested } from "./contested-members.js";
import { infer } from "./expressions.js";
import { selectImplicitly } from "./implicits.js";
import { realMemberMayApply } from "./implied-members.js";
import { asMixture } from "./mixtures.js";
import { type Reference, select } from "./references.js";
import { argumentList, needsExpectedType, standIn, typed, typesIn, type Use } from "./use.js";

/** A member that does not take the arguments gives way to an extension of the same name. */
export function applyOwnMember(
  receiver: Tree,
  own: Reference,
  name: Name,
  use: Use,
  scope: Scope,
): Tree {
  const refusal = refuseContested(receiver, name, scope);
  if (refusal) return refusal;
  if (mayHaveOtherMembers(receiver, name, scope)) {
    return refuseDoubt(`the overload of ${name.name}`, receiver.type, name.position, scope);
  }
  const hasNames = use.lists.some((list) => list.arguments.some((a) => a.name !== undefined));
  if (hasNames && mayHaveOtherNames(receiver, name, scope))
    return refuseDoubt("the meaning of the named arguments", receiver.type, name.position, scope);
  const { session } = scope;
  const { leniencies } = session;
  const added = (): Tree | undefined => applyInstead(receiver, own, name, use, scope);
  const call = session.withFallback(name.position, () => applyReference(own, use, scope), added);
  if (session.leniencies === leniencies) return call;
  // What only we accept must not take the place of what scalac finds instead.
  const { result: rival } = session.explore(() => selectImplicitly(receiver, name, scope));
  if (!rival) return call;
  const other = session.retry(name.position, () => session.explore(added));
  return (other?.result && other.commit()) ?? call;
}

function applyInstead(
  receiver: Tree,
  own: Reference,
  name: Name,
  use: Use,
  scope: Scope,
): Tree | undefined {
  const owner = classOf(receiver.type);
  // Scala's own take more than the prelude's do, so a misfit says nothing of what scalac does.
  if (use.lists.length === 0 || (owner && isScalaCollection(owner))) return undefined;
  const typedUse = withTypedArguments(use, scope);
  if (realMemberMayApply(receiver, name, typedUse, scope)) return undefined;
  if (takesArguments(own, typedUse, { withViews: true, scope })) {
    const mixture = typesIn(typedUse.lists[0]).find(asMixture);
    return mixture && refuseDoubt(`the meaning of ${name.name}`, mixture, name.position, scope);
  }
  const added = selectImplicitly(receiver, name, scope, typedUse);
  return added && applyReference(added, use, scope);
}

/** To scalac a mixture has the members of no number, so an extension of all types may be meant. */
export function refuseMemberOfMixture(receiver: Tree, name: Name, scope: Scope): Tree | undefined {
  if (!asMixture(receiver.type) || name.name === "toString") return undefined;
  const value = standIn(anyType, name.position);
  const { result } = scope.session.explore(() => selectImplicitly(value, name, scope));
  return result && refuseDoubt(`the meaning of ${name.name}`, receiver.type, name.position, scope);
}

function mayHaveOtherMembers({ kind, type }: Tree, { name }: Name, scope: Scope): boolean {
  // The members of a self type are found with the class's own.
  if (kind === "this") return false;
  return otherReadings(type, scope).some((reading) => {
    const [ours, theirs] = [type, reading].map(classOf);
    const known = ours ? termMembers(ours, name) : [];
    return (theirs ? termMembers(theirs, name) : []).some(
      (member) =>
        member.kind === "method" &&
        !known.includes(member) &&
        !member.overridden.some((method) => known.includes(method)) &&
        !known.some((method) => method.kind === "method" && method.overridden.includes(member)),
    );
  });
}

function mayHaveOtherNames({ type }: Tree, { name }: Name, scope: Scope): boolean {
  const methodsOf = (reading: ScalaType): MethodSymbol[] => {
    const owner = classOf(reading);
    return (owner ? termMembers(owner, name) : []).filter((member) => member.kind === "method");
  };
  return otherReadings(type, scope)
    .flatMap(methodsOf)
    .some((theirs) => methodsOf(type).some((ours) => !haveSameNames(ours, theirs)));
}

/** The arguments decide between conversions only if the name alone does not. */
export function applyAddedMember(receiver: Tree, name: Name, use: Use, scope: Scope): Tree {
  const { session } = scope;
  const byName = session.explore(() => select(receiver, name, scope));
  if (use.lists.length === 0 || session.obstacleIn(byName.errors) !== "ambiguity") {
    return applyReference(byName.commit(), use, scope);
  }
  const typedUse = withTypedArguments(use, scope);
  return applyReference(
    selectImplicitly(receiver, name, scope, typedUse) ?? byName.commit(),
    typedUse,
    scope,
  );
}

function withTypedArguments(use: Use, scope: Scope): Use {
  const [first, ...later] = use.lists;
  const args = first.arguments.map((argument) => {
    if (needsExpectedType(argument.value)) return argument;
    const tree = infer(argument.value, scope);
    scope.session.solver.force(tree.type);
    return { ...argument, value: typed(tree) };
  });
  return { ...use, lists: [{ ...first, arguments: args }, ...later] };
}

/**
 * A machine number's operator with an operand that is none. The operand is converted if it can be,
 * and else the receiver. Nothing if the program has no means of its own for either.
 */
export function applyMixedOperator(
  left: Tree,
  name: Name,
  right: Tree,
  use: Use,
  scope: Scope,
): Tree | undefined {
  if (scope.origin === "library") return undefined;
  const withOperand = (operand: Tree): Use => ({ ...use, lists: [argumentList(typed(operand))] });
  for (const number of ["Byte", "Short", "Char", "Int", "Long"]) {
    const type = classType(scope.session.builtins.classNamed(number));
    if (viewExists(right, type, scope))
      return applyMember(left, name, withOperand(adapt(right, type, scope)), scope);
  }
  const added = selectImplicitly(left, name, scope, withOperand(right));
  return added && applyReference(added, withOperand(right), scope);
}
