import { apply, type Expr, type Type, type Variable } from "@proofbridge/core";
import type { ClassSymbol, MethodSymbol } from "../../typer/symbols.js";
import {
  classType,
  type ClassType,
  nothingType,
  ownType,
  type ScalaType,
} from "../../typer/types.js";
import { coerce } from "../classes/coercion.js";
import { withKnownContents } from "../classes/refinements.js";
import { objectValue } from "../expressions/calls.js";
import type { Receiver, Scope } from "../expressions/scope.js";
import { datatypeArguments, lowerType } from "../types.js";
import { callOf } from "./call.js";
import { sharingTypeParameters } from "./dispatch.js";
import { seenFrom, type Signature } from "./signature.js";

/** A function that is being built, with its variables. */
export interface Frame {
  readonly scope: Scope;
  readonly signature: Signature;
  /** `this`; in an object's method it is the object, where that has parents. */
  readonly receiver?: Receiver;
  /** All of the function's, the receiver first. */
  readonly variables: readonly Variable[];
  /** Those of the method. */
  readonly parameters: readonly Variable[];
}

export function frameOf(scope: Scope, signature: Signature): Frame {
  const { context } = scope;
  const { method, host, receiverType, specialise } = signature;
  const parameters = method.parameters.map(({ name, position }, index) =>
    context.variable(name, signature.parameterTypes[index], position),
  );
  const common = { scope, signature, parameters };
  if (host && receiverType) {
    const value = context.variable("this", receiverType, host.position);
    const receiver = { value, type: specialise(ownType(host)) as ClassType };
    return { ...common, receiver, variables: [value, ...parameters] };
  }
  const { owner } = method;
  if (owner.kind !== "class" || method.overridden.length === 0)
    return { ...common, variables: parameters };
  const receiver = { value: objectValue(context, owner, owner.position), type: ownType(owner) };
  return { ...common, receiver, variables: parameters };
}

/** The receiver, known to be of a subclass in its family. */
export function narrowed(scope: Scope, receiver: Receiver, symbol: ClassSymbol): Receiver {
  const passed = datatypeArguments(scope.context, receiver.type);
  const places = scope.context.hierarchy.placesOf(symbol);
  const types = symbol.typeParameters.map((p) => passed[places.indexOf(p)] ?? nothingType);
  return { ...receiver, type: classType(symbol, types) };
}

/** The scope for code of the frame's method, or of one that overrides it or that it overrides. */
export function scopeFor(frame: Frame, method: MethodSymbol, receiver = frame.receiver): Scope {
  const { scope, signature, parameters } = frame;
  const { owner } = method;
  let { specialise } = signature;
  if (method !== signature.method && receiver && owner.kind === "class") {
    const [shared, seen] = [
      sharingTypeParameters(method, signature.method),
      seenFrom(receiver.type, owner),
    ];
    specialise = (type: ScalaType) => signature.specialise(seen(shared(type)));
  }
  method.parameters.forEach((symbol, index) => {
    const variable = parameters[index];
    scope.locals.set(symbol, symbol.form === "byName" ? apply(variable, []) : variable);
  });
  return {
    ...scope,
    specialise,
    enclosing: { ...scope.enclosing, returns: { method, type: signature.resultType } },
    receivers: receiver ? [{ ...receiver, within: owner }, ...scope.receivers] : scope.receivers,
  };
}

/** A call of another function for the same method, with the frame's own arguments. */
export function forwardTo(
  frame: Frame,
  callee: Signature,
  known = frame.receiver?.type.symbol,
): Expr {
  const { scope, signature, receiver, parameters } = frame;
  const { context } = scope;
  const { position } = callee.method;
  const typeArguments = signature.method.typeParameters.map((symbol): Type =>
    lowerType(context, signature.specialise({ kind: "parameter", symbol }), position),
  );
  const site = { context, position };
  return callOf({ ...site, known }, callee, receiver?.value, typeArguments, (type, index) =>
    withKnownContents(
      context,
      coerce(site, parameters[index], type),
      callee.specialise(callee.method.parameters[index].type),
    ),
  );
}
