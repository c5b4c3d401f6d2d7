import {
  type Call,
  type Expr,
  type Id,
  parameterType,
  substituteType,
  type Type,
  typeChildren,
} from "@proofbridge/core";
import { coerce, type Site } from "../classes/coercion.js";
import type { Signature } from "./signature.js";

/**
 * A call. The type arguments are for the method's own type parameters; those of its class are read
 * off the receiver. `operand` gives each argument at the type that it is asked for.
 */
export function callOf(
  site: Site,
  signature: Signature,
  receiver: Expr | undefined,
  typeArguments: readonly Type[],
  operand: (type: Type, index: number) => Expr,
): Call {
  const { context, position } = site;
  const { receiverType, method } = signature;
  const types = new Map<Id, Type>();
  const passed = receiver ? typeChildren(receiver.type) : [];
  (receiverType ? typeChildren(receiverType) : []).forEach((type, index) => {
    if (type.kind === "parameter" && passed[index]) types.set(type.id, passed[index]);
  });
  method.typeParameters.forEach((symbol, i) =>
    types.set(context.typeParameterId(symbol), typeArguments[i]),
  );
  const first =
    receiver && receiverType ? [coerce(site, receiver, substituteType(receiverType, types))] : [];
  const rest = signature.parameterTypes.map((type, index) =>
    operand(substituteType(type, types), index),
  );
  return {
    kind: "call",
    callee: signature.id,
    typeArguments: signature.typeParameters.map((id) => types.get(id) ?? parameterType(id)),
    arguments: [...first, ...rest],
    type: substituteType(signature.resultType, types),
    position,
  };
}
