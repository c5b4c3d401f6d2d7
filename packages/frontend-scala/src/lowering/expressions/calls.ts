import { type Expr, lambda, type Position, sameType, type Type } from "@proofbridge/core";
import type { ClassSymbol, TypeParameterSymbol } from "../../typer/symbols.js";
import type { Call, Construct, Tree } from "../../typer/tree.js";
import { type ClassType, ownType, type ScalaType } from "../../typer/types.js";
import { datatypeParameters, fieldTypesIn } from "../classes/datatypes.js";
import { implementationIn, localClassAround } from "../classes/hierarchy.js";
import {
  outermost,
  refinementKey,
  refinementOf,
  withKnownClass,
  withKnownContents,
} from "../classes/refinements.js";
import { callOf } from "../functions/call.js";
import { requestFunction, requestVirtual } from "../functions/dispatch.js";
import { checkReceivers } from "../functions/receivers.js";
import type { Signature } from "../functions/signature.js";
import { lowerPassedArgument } from "../order/parameters.js";
import { refuse } from "../refuse.js";
import { selectAll } from "../steps.js";
import type { Translation } from "../translation.js";
import { classOf, datatypeArguments, lowerClassType } from "../types.js";
import { adapt, deferred, lowerAs, lowerOperand } from "./expressions.js";
import { lowerInlined } from "./inlining.js";
import { receiverIn, scalaTypeOf, type Scope, typeIn } from "./scope.js";

export function objectValue(context: Translation, symbol: ClassSymbol, position: Position): Expr {
  const type = lowerClassType(context, ownType(symbol), position);
  const variant = context.hierarchy.ownVariant(symbol);
  if (!variant) return refuse(position, `\`${symbol.name}\` cannot be used as a value`);
  return { kind: "construct", constructorId: variant.id, type, arguments: [], position };
}

export function lowerConstruct(scope: Scope, tree: Construct): Expr {
  const { context } = scope;
  const { position } = tree;
  const { symbol } = tree.type;
  const variant = symbol.intrinsic ? undefined : context.hierarchy.ownVariant(symbol);
  if (!variant || variant.isUnknown)
    return refuse(position, `\`new ${symbol.name}\` is not supported`);
  if (localClassAround(symbol)) scope.mentioned.push(symbol);
  const scalaType = scope.specialise(tree.type) as ClassType;
  const type = lowerClassType(context, scalaType, position);
  const parameters = datatypeParameters(context, context.hierarchy.familyOf(symbol));
  datatypeArguments(context, scalaType).forEach((argument, index) => {
    if (refinementOf(context, argument))
      context.findings.subclassInstances.push({
        callee: type.id,
        parameter: parameters[index],
        position,
      });
  });
  const fields = fieldTypesIn(context)(variant.id, type);
  const operands = tree.arguments.map((argument, index) =>
    withKnownContents(
      context,
      lowerAs(scope, argument, fields[index]),
      symbol.fields[index].resultType,
    ),
  );
  return { kind: "construct", constructorId: variant.id, type, arguments: operands, position };
}

/** A value whose declared type, being generic or inherited, names no class as exact as this use's. */
function asDeclared(
  context: Translation,
  value: Expr,
  declared: ScalaType,
  actual: ScalaType,
): Expr {
  const known = outermost(refinementOf(context, actual), value.type);
  if (!known) return value;
  const promised = outermost(refinementOf(context, declared), value.type);
  return refinementKey(known) === refinementKey(promised)
    ? value
    : withKnownClass(context, value, actual);
}

/** The member as a field of the receiver's constructor, if there is just one and it has that field. */
function lowerFieldAccess(
  scope: Scope,
  tree: Call,
  receiver: Expr,
  symbol: ClassSymbol,
): Expr | undefined {
  const { context } = scope;
  const variants = context.hierarchy.variantsOf(symbol);
  if (variants.length !== 1 || variants[0].isUnknown || tree.isSuper) return undefined;
  const [variant] = variants;
  const field = implementationIn(variant.symbol, tree.callee);
  const index = variant.symbol.fields.indexOf(field);
  if (index < 0) return undefined;
  const self =
    tree.receiver?.kind === "this"
      ? receiverIn(scope, tree.receiver.symbol, tree.position)
      : undefined;
  const selected = (): Expr => ({
    ...selectAll(receiver, variant.id, fieldTypesIn(context))[index],
    position: tree.position,
  });
  return asDeclared(
    context,
    self?.fields?.get(field) ?? selected(),
    field.resultType,
    scope.specialise(tree.type),
  );
}

function lowerByName(scope: Scope, tree: Tree, type: Type): Expr {
  const value = lowerAs(deferred(scope), tree, type.kind === "function" ? type.result : type);
  const isPassedOn =
    tree.kind === "local" && value.kind === "apply" && sameType(value.target.type, type);
  return isPassedOn ? value.target : { ...lambda([], value), position: tree.position };
}

function signatureFor(scope: Scope, tree: Call, symbol: ClassSymbol | undefined): Signature {
  const { context } = scope;
  const { callee, position } = tree;
  const { owner } = callee;
  if (owner.kind === "method") {
    scope.mentioned.push(callee);
    return (
      scope.innerFunctions.get(callee) ??
      refuse(position, `\`${callee.name}\` cannot be called here`)
    );
  }
  if (!tree.isSuper || !symbol || owner.kind !== "class")
    return requestVirtual(context, callee, symbol);

  return requestFunction(context, callee, context.hierarchy.hostOf(symbol, owner), "body");
}

function noteSubclassInstances(
  scope: Scope,
  tree: Call,
  signature: Signature,
  receiver: ClassType | undefined,
): void {
  const { context } = scope;
  const note = (parameter: TypeParameterSymbol, type: ScalaType): void => {
    if (!refinementOf(context, type)) return;
    const { position } = tree;
    context.findings.subclassInstances.push({
      callee: signature.id,
      parameter: context.typeParameterId(parameter),
      position,
    });
  };
  signature.method.typeParameters.forEach((p, i) =>
    note(p, scope.specialise(tree.typeArguments[i])),
  );
  if (!receiver || !signature.host) return;
  const places = context.hierarchy.placesOf(signature.host);
  context.hierarchy.placesOf(receiver.symbol).forEach((own, index) => {
    const [place, argument] = [
      places[index],
      own && receiver.arguments[receiver.symbol.typeParameters.indexOf(own)],
    ];
    if (place && argument) note(place, argument);
  });
}

export function lowerCall(scope: Scope, tree: Call): Expr {
  const { context } = scope;
  const { position } = tree;
  const passed = lowerPassedArgument(scope, tree);
  if (passed)
    return asDeclared(context, passed, tree.callee.resultType, scope.specialise(tree.type));
  let receiver = tree.receiver && lowerOperand(scope, tree.receiver);
  const receiverType = tree.receiver && classOf(scalaTypeOf(scope, tree.receiver));
  const symbol = receiverType?.symbol;
  if (tree.receiver && receiver && symbol && !symbol.intrinsic) {
    const own = lowerClassType(context, receiverType, position);
    if (receiver.type.kind !== "data" || receiver.type.id !== own.id) {
      receiver = adapt(scope, tree.receiver, receiver, own);
    }
    checkReceivers(context, tree, symbol);
    const field = lowerFieldAccess(scope, tree, receiver, symbol);
    if (field) return field;
  }
  const inlined = lowerInlined(
    scope,
    tree,
    receiver && receiverType && { value: receiver, type: receiverType },
  );
  if (inlined) return inlined;
  const signature = signatureFor(scope, tree, symbol);
  const { method, host } = signature;
  if (host && !receiver && tree.callee.owner.kind === "class") {
    receiver = objectValue(context, tree.callee.owner, position);
  }
  noteSubclassInstances(scope, tree, signature, receiverType);
  const typeArguments = tree.typeArguments.map((type) => typeIn(scope, type, position));
  const call = callOf(
    { context, position, known: symbol },
    signature,
    receiver,
    typeArguments,
    (type, index) => {
      const parameter = method.parameters[index];
      if (parameter.form === "byName") return lowerByName(scope, tree.arguments[index], type);
      return withKnownContents(
        context,
        lowerAs(scope, tree.arguments[index], type),
        signature.specialise(parameter.type),
      );
    },
  );
  return asDeclared(
    context,
    call,
    signature.specialise(method.resultType),
    scope.specialise(tree.type),
  );
}
