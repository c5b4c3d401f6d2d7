import {
  apply,
  type Case,
  displayName,
  type Expr,
  freeVariables,
  type Pattern,
  type Position,
  type Type,
  wildcard,
} from "@proofbridge/core";
import type { ClassSymbol, MethodSymbol } from "../../typer/symbols.js";
import { mayHoldArray } from "../../typer/writes.js";
import { coerce } from "../classes/coercion.js";
import { fieldsOf, fieldTypesIn } from "../classes/datatypes.js";
import type { Variant } from "../classes/hierarchy.js";
import { isOneOf, withKnownClass } from "../classes/refinements.js";
import { slotsOf } from "../classes/slots.js";
import { lowerAs } from "../expressions/expressions.js";
import type { Receiver, Scope } from "../expressions/scope.js";
import { memo } from "../memo.js";
import { refuse } from "../refuse.js";
import { classOf } from "../types.js";
import { requestFunction, type Target, targetOf } from "./dispatch.js";
import { forwardTo, type Frame, narrowed } from "./frame.js";
import { seenFrom } from "./signature.js";

/** A case for one constructor of `this`, whose pattern names the fields that the body uses. */
export function caseFor(
  scope: Scope,
  outer: Receiver,
  variant: Variant,
  build: (receiver: Receiver) => Expr,
): Case {
  const { context } = scope;
  const names = fieldsOf(context, variant);
  const binders = fieldTypesIn(context)(variant.id, outer.value.type).map((type, index) =>
    context.variable(displayName(names[index].id), type),
  );
  const members = variant.isUnknown ? slotsOf(context, variant.symbol) : variant.symbol.fields;
  const first = binders.length - members.length;
  const fields = new Map(members.map((member, index) => [member, binders[first + index]]));
  const mayCapture = context.findings.innerFunctions.size;
  const body = build({ ...narrowed(scope, outer, variant.symbol), fields });
  const used = new Set(freeVariables(body).map(({ id }) => id));
  const isCaptured = context.findings.innerFunctions.size > mayCapture;
  const parts = binders.map((binder): Pattern =>
    isCaptured || used.has(binder.id) ? { kind: "wildcard", binder } : wildcard,
  );
  return { pattern: { kind: "constructor", constructorId: variant.id, parts }, body };
}

export function matchOn(
  receiver: Receiver,
  cases: readonly Case[],
  type: Type,
  position: Position,
): Expr {
  const isTrivial = cases.length === 1 && cases[0].pattern.kind === "wildcard" && !cases[0].guard;
  return isTrivial
    ? cases[0].body
    : { kind: "match", scrutinee: receiver.value, cases, type, position };
}

/** A constructor parameter: a field of the value, or else what a subclass passes for it. */
function fieldValue(scope: Scope, receiver: Receiver, field: MethodSymbol, type: Type): Expr {
  const { context } = scope;
  const { symbol } = receiver.type;
  const own = receiver.fields?.get(field);
  if (own)
    return coerce(
      { context, position: field.position, known: classOf(field.resultType)?.symbol },
      own,
      type,
    );
  const children = symbol.linearization.filter((c) => c.parents[0]?.symbol === field.owner);
  const child = children.find(({ form }) => form !== "trait") ?? children.at(0);
  const argument = child?.parentArguments[(field.owner as ClassSymbol).fields.indexOf(field)];
  if (!child || !argument)
    return refuse(symbol.position, `\`${symbol.name}\` gives no value for \`${field.name}\``);
  const inner = {
    ...scope,
    receivers: [{ ...receiver, within: child }, ...scope.receivers],
    specialise: seenFrom(receiver.type, child),
  };
  return lowerAs(inner, argument, type);
}

/** Gives the code of a method for a receiver. */
export type CodeOf = (method: MethodSymbol, receiver: Receiver) => Expr;

function lowerTarget(
  frame: Frame,
  target: Target,
  variant: Variant,
  receiver: Receiver,
  codeOf: CodeOf,
): Expr {
  const { scope, signature, parameters } = frame;
  const { context } = scope;
  const { method } = target;
  const { resultType } = signature;
  switch (target.kind) {
    case "code":
      return codeOf(method, receiver);
    case "field":
      // The code of a parent's argument would make a new array at each call.
      if (
        !receiver.fields?.has(method) &&
        mayHoldArray(signature.specialise(signature.method.resultType))
      )
        context.findings.storedValues.add(signature.id);
      return fieldValue(scope, receiver, method, resultType);
    case "slot": {
      const slot = receiver.fields?.get(method) as Expr;
      const result = coerce(
        { context, position: method.position },
        apply(slot, parameters),
        resultType,
      );
      return withKnownClass(context, result, signature.specialise(signature.method.resultType));
    }
    case "call": {
      const callee = requestFunction(context, method, target.host, target.role);
      const known = classOf(method.resultType)?.symbol;
      return coerce(
        { context, position: method.position, known },
        forwardTo(frame, callee, variant.symbol),
        resultType,
      );
    }
  }
}

/** The body of a method that is abstract or overridden: a match on the receiver. */
export function lowerDispatch(
  frame: Frame,
  host: ClassSymbol,
  receiver: Receiver,
  codeOf: CodeOf,
): Expr {
  const { scope, signature } = frame;
  const { context } = scope;
  const { method, resultType } = signature;
  const cases: Case[] = [];
  const sharing = new Map<MethodSymbol, Variant[]>();
  for (const variant of context.hierarchy.variantsOf(host)) {
    const target = targetOf(context, method, host, variant);
    if (target.kind === "code" && target.method.owner !== variant.symbol) {
      memo(sharing, target.method, () => []).push(variant);
    } else {
      const hasSubclasses =
        target.kind === "code" && context.hierarchy.variantsOf(variant.symbol).length > 1;
      if (hasSubclasses) memo(sharing, target.method, () => []).push(variant);
      else
        cases.push(
          caseFor(scope, receiver, variant, (self) =>
            lowerTarget(frame, target, variant, self, codeOf),
          ),
        );
    }
  }
  // Code that several constructors inherit stands once, and the method's own comes last.
  const shared = [...sharing].sort(([a], [b]) => Number(a === method) - Number(b === method));
  shared.forEach(([code, variants], index) => {
    const owner = code.owner as ClassSymbol;
    const isInFamily = context.hierarchy.familyOf(host).classes.has(owner);
    const body = codeOf(
      code,
      isInFamily && code !== method ? narrowed(scope, receiver, owner) : receiver,
    );
    const guard = index < shared.length - 1 && isOneOf(receiver.value, variants);
    cases.push({ pattern: wildcard, ...(guard && { guard }), body });
  });
  if (cases.length === 0)
    return {
      kind: "fail",
      obligation: "match exhaustiveness",
      type: resultType,
      position: method.position,
    };
  return matchOn(receiver, cases, resultType, method.position);
}
