import { type Id, parameterType, type Type, typeParametersOf } from "@proofbridge/core";
import type { ClassSymbol, MethodSymbol, TypeParameterSymbol } from "../../typer/symbols.js";
import {
  baseType,
  type ClassType,
  ownType,
  resolved,
  type ScalaType,
  substitute,
} from "../../typer/types.js";
import { datatypeParameters } from "../classes/datatypes.js";
import type { Context } from "../context.js";
import { isUnbounded, lowerClassType, lowerType } from "../types.js";

/** The IR types of a method, as a function that takes an instance of its host first. */
export interface Shape {
  readonly method: MethodSymbol;
  readonly host?: ClassSymbol;
  readonly typeParameters: readonly Id[];
  readonly specialise: (type: ScalaType) => ScalaType;
  readonly receiverType?: Type;
  readonly parameterTypes: readonly Type[];
  readonly resultType: Type;
}

/**
 * `entry` is what an ordinary call runs, with dispatch where the method is overridden. `body` is
 * the method's own code, which `super` runs. `unknown` is what an unknown subclass puts there.
 */
export type Role = "entry" | "body" | "unknown";

export interface Signature extends Shape {
  readonly id: Id;
  readonly qualifiedName: string;
  readonly role: Role;
}

/** Replaces the type parameters of an ancestor by what an instance passes for them. */
export function seenFrom(
  instance: ClassType,
  ancestor: ClassSymbol,
): (type: ScalaType) => ScalaType {
  const passed = instance.symbol === ancestor ? instance : baseType(instance, ancestor);
  return (type) => substitute(type, ancestor.typeParameters, passed?.arguments ?? []);
}

/**
 * The IR has no subtyping, so with `B >: A` the function is written at `B` alone, and a caller
 * widens its `A`s. Gives each such `A` with its `B`.
 */
function widenedParameters(
  method: MethodSymbol,
  host: ClassSymbol | undefined,
  inHost: (type: ScalaType) => ScalaType,
): Map<TypeParameterSymbol, ScalaType> {
  const widened = new Map<TypeParameterSymbol, ScalaType>();
  const own = [...(host?.typeParameters ?? []), ...method.typeParameters];
  for (const symbol of method.typeParameters) {
    const bound = resolved(inHost(symbol.lowerBound));
    if (bound.kind === "parameter" && own.includes(bound.symbol) && !widened.has(bound.symbol)) {
      widened.set(bound.symbol, { kind: "parameter", symbol });
    }
  }
  return widened;
}

/** An instance's IR type, with a type parameter left open where the class passes `Nothing`. */
export function instanceType(context: Context, type: ClassType): Type {
  if (type.symbol.intrinsic) return lowerType(context, type, type.symbol.position);
  const lowered = lowerClassType(context, type, type.symbol.position);
  const places = context.hierarchy.placesOf(type.symbol);
  const standIns = datatypeParameters(context, context.hierarchy.familyOf(type.symbol));
  return {
    ...lowered,
    arguments: lowered.arguments.map((a, i) => (places[i] ? a : parameterType(standIns[i]))),
  };
}

export function shapeOf(
  context: Context,
  method: MethodSymbol,
  host?: ClassSymbol,
  outer: (type: ScalaType) => ScalaType = (type) => type,
): Shape {
  const { owner, position } = method;
  const inHost =
    host && owner.kind === "class" && owner !== host ? seenFrom(ownType(host), owner) : outer;
  const widened = widenedParameters(method, host, inHost);
  const [narrow, wide] = [[...widened.keys()], [...widened.values()]];
  const specialise =
    widened.size === 0 ? inHost : (type: ScalaType) => substitute(inHost(type), narrow, wide);
  const receiverType = host && instanceType(context, specialise(ownType(host)) as ClassType);
  const kept = method.typeParameters.filter(
    (symbol) => isUnbounded(symbol) && !widened.has(symbol),
  );
  const typeParameters = receiverType ? typeParametersOf(receiverType) : new Set<Id>();
  for (const symbol of kept) typeParameters.add(context.typeParameterId(symbol));
  return {
    method,
    host,
    typeParameters: [...typeParameters],
    specialise,
    receiverType,
    parameterTypes: method.parameters.map((parameter): Type => {
      const type = lowerType(context, specialise(parameter.type), parameter.position);
      return parameter.form === "byName"
        ? { kind: "function", parameters: [], result: type }
        : type;
    }),
    resultType: lowerType(context, specialise(method.resultType), position),
  };
}
