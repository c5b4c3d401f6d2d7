import type { Scope } from "../names/scope.js";
import { type ClassSymbol, isInstanceMember, type MethodSymbol } from "../symbols.js";
import type { Tree } from "../tree.js";
import { baseType, type ClassType, intrinsicOf, type ScalaType, substitute } from "../types.js";
import { ascribe, block, intrinsic, linkedList, tuple, unitLiteral } from "./build.js";
import type { Site } from "./callable.js";
import { mayBeChar, textOfNumber } from "./mixtures.js";
import { convertNumber, quietConversion } from "./numbers.js";

/** The call of a built-in method. Those that are only notation are expanded here. */
export function buildIntrinsic(method: MethodSymbol, name: string, site: Site, scope: Scope): Tree {
  const { typeArguments, type, position } = site;
  const operands =
    isInstanceMember(method) && site.receiver
      ? [unwrapped(site.receiver, method.owner, site), ...site.arguments]
      : site.arguments;
  const [first] = operands;
  if (name.startsWith("constant:")) {
    return { kind: "literal", value: BigInt(name.slice("constant:".length)), type, position };
  }
  switch (name) {
    case "identity":
      return first.type === type ? first : ascribe(first, type);
    case "summon":
      // Unlike `implicitly`, it has the type of the given that it finds.
      return first;
    case "print":
      return block(operands, unitLiteral(position, scope), position);
    case "tupleOf":
      return tuple(operands, position, scope);
    case "listOf":
      return linkedList(operands, type as ClassType, position);
    case "notEquals":
      return intrinsic("not", [intrinsic("equals", operands, type, position)], type, position);
    case "convert":
      return convertNumber(first, type, scope, position);
    case "stringOf":
      if (!mayBeChar(first.type)) break;
      return textOfNumber(first, position, scope);
    case "integerOfString":
      if (first.kind === "literal" && /^[-+]?\d+$/.test(`${first.value}`)) {
        return { ...first, value: BigInt(`${first.value}`), type };
      }
      return scope.session.error(first.position, "BigInt needs a literal of decimal digits here");
    case "stringLength":
      if (intrinsicOf(type) === "integer") break;
      return quietConversion(
        intrinsic(name, operands, scope.session.builtins.type("BigInt"), position),
        type,
      );
  }
  return { kind: "intrinsic", name, typeArguments, operands, type, position };
}

/** The receiver of an implicit class's member is the value that the class wraps. */
function unwrapped(receiver: Tree, owner: ClassSymbol, { position }: Site): Tree {
  if (!owner.modifiers.has("implicit")) return receiver;
  if (receiver.kind === "construct") return receiver.arguments[0];
  const [callee] = owner.fields;
  const type = fieldType(receiver, owner);
  return { kind: "call", callee, receiver, typeArguments: [], arguments: [], type, position };
}

function fieldType(receiver: Tree, owner: ClassSymbol): ScalaType {
  const args = baseType(receiver.type, owner)?.arguments ?? [];
  return substitute(owner.fields[0].resultType, owner.typeParameters, args);
}
