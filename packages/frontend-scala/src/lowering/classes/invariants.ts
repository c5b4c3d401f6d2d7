import {
  and,
  booleanType,
  type DataType,
  type Expr,
  type FunctionDefinition,
  type Id,
  matchType,
  parameterType,
  substituteType,
  trueLiteral,
  type Type,
  typeParametersOf,
  type Variable,
  wildcard,
} from "@proofbridge/core";
import { type ClassSymbol, fullName } from "../../typer/symbols.js";
import { ownType } from "../../typer/types.js";
import { lowerAs } from "../expressions/expressions.js";
import type { Receiver, Scope } from "../expressions/scope.js";
import { caseFor, matchOn } from "../functions/cases.js";
import { enclosingOf, laterInClass } from "../functions/methods.js";
import { instanceType, seenFrom } from "../functions/signature.js";
import { selectAll } from "../steps.js";
import type { Translation } from "../translation.js";
import { conditionsOf, hasConditions } from "./conditions.js";
import { fieldTypesIn } from "./datatypes.js";
import type { Family, Variant } from "./hierarchy.js";
import { refinementOf, satisfies } from "./refinements.js";

function isLocal({ symbol, isUnknown }: Variant): boolean {
  return !isUnknown && symbol.owner.kind === "method";
}

function isConstrained(context: Translation, variant: Variant): boolean {
  const fields = variant.isUnknown ? [] : variant.symbol.fields;
  return (
    isLocal(variant) ||
    variant.symbol.linearization.some(hasConditions) ||
    fields.some((field) => refinementOf(context, field.resultType))
  );
}

/** The scope for the code in the body of one of the receiver's classes. */
export function inClassBody(scope: Scope, receiver: Receiver, symbol: ClassSymbol): Scope {
  return {
    ...scope,
    receivers: [{ ...receiver, within: symbol }, ...scope.receivers],
    specialise: seenFrom(receiver.type, symbol),
  };
}

function invariantOfVariant(scope: Scope, receiver: Receiver, variant: Variant): Expr {
  const { context } = scope;
  const selected = selectAll(receiver.value, variant.id, fieldTypesIn(context));
  const fields = (variant.isUnknown ? [] : variant.symbol.fields).map((field, index) =>
    satisfies(
      context,
      receiver.fields?.get(field) ?? selected[index],
      refinementOf(context, field.resultType),
    ),
  );

  const conditions = variant.symbol.linearization
    .toReversed()
    .flatMap((symbol) =>
      conditionsOf(symbol).map((tree) =>
        lowerAs(inClassBody(scope, receiver, symbol), tree, booleanType),
      ),
    );
  return and([...fields, ...conditions]);
}

/** A Boolean function that the frontend makes up for a class. */
export function predicateOn(
  scope: Scope,
  id: Id,
  symbol: ClassSymbol,
  self: Variable,
  body: Expr,
): FunctionDefinition {
  const { qualifiedName, origin, trusted } = scope.enclosing;
  return {
    id,
    qualifiedName,
    position: symbol.position,
    origin,
    annotations: [],
    typeParameters: [...typeParametersOf(self.type)],
    parameters: [self],
    resultType: booleanType,
    body,
    ...(trusted && { trusted }),
    synthetic: true,
  };
}

/** As the datatype's invariant sees an instance: a bounded type parameter is not yet its bound. */
function generalType(context: Translation, symbol: ClassSymbol): Type {
  const type = instanceType(context, ownType(symbol)) as DataType;
  const places = context.hierarchy.placesOf(symbol);
  const parts = places.map((place, index) =>
    place ? parameterType(context.typeParameterId(place)) : type.arguments[index],
  );
  return { ...type, arguments: parts };
}

/** A local class has an invariant function of its own, which can see the variables around it. */
export function localInvariantOf(context: Translation, variant: Variant): Id {
  const { symbol } = variant;
  return context.once(`invariant ${variant.id}`, `${symbol.name}_local_invariant`, (id) =>
    laterInClass(context, symbol, enclosingOf(symbol, `${fullName(symbol)}.invariant`), (scope) => {
      const value = context.variable("this", generalType(context, symbol));
      const body = invariantOfVariant(scope, { value, type: ownType(symbol) }, variant);
      context.addFunction(predicateOn(scope, id, symbol, value, body));
    }),
  );
}

function localInvariantCall(context: Translation, variant: Variant, value: Expr): Expr {
  const general = generalType(context, variant.symbol);
  const types = matchType(general, value.type) ?? new Map<Id, Type>();
  const typeArguments = [...typeParametersOf(general)].map((id) =>
    substituteType(parameterType(id), types),
  );
  return {
    kind: "call",
    callee: localInvariantOf(context, variant),
    typeArguments,
    arguments: [value],
    type: booleanType,
  };
}

/** The one invariant function of a datatype, if any of its classes has something to say. */
export function requestInvariant(
  context: Translation,
  family: Family,
  type: DataType,
): Id | undefined {
  const { root, variants } = family;
  const constrained = variants.filter((variant) => isConstrained(context, variant));
  if (constrained.length === 0) return undefined;
  const qualifiedName = `${fullName(root)}.invariant`;
  const id = context.definitionId(`${root.name}_invariant`, qualifiedName);
  laterInClass(context, root.owner, enclosingOf(root, qualifiedName), (scope) => {
    const receiver = { value: context.variable("this", type), type: ownType(root) };
    const cases = constrained.map((variant) =>
      caseFor(scope, receiver, variant, (self) =>
        isLocal(variant)
          ? localInvariantCall(context, variant, self.value)
          : invariantOfVariant(scope, self, variant),
      ),
    );
    const others = cases.length < variants.length ? [{ pattern: wildcard, body: trueLiteral }] : [];
    const body = matchOn(receiver, [...cases, ...others], booleanType, root.position);
    context.addFunction(predicateOn(scope, id, root, receiver.value, body));
  });
  return id;
}
