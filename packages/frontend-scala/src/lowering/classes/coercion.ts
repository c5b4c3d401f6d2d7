import {
  apply,
  type Case,
  type DataType,
  displayName,
  type Expr,
  falseLiteral,
  type FunctionType,
  ifThenElse,
  isConstructor,
  lambda,
  letIn,
  mapTypeChildren,
  parameterType,
  type Position,
  project,
  sameType,
  showType,
  tuple,
  type Type,
  typeChildren,
  typeKey,
  typeParametersOf,
} from "@proofbridge/core";
import type { ClassSymbol } from "../../typer/symbols.js";
import type { Context } from "../context.js";
import { isMarker } from "../markers.js";
import { refuse } from "../refuse.js";
import { selectAll } from "../steps.js";
import { builtIn, isNothing } from "../types.js";
import { fieldsOf, fieldTypesIn } from "./datatypes.js";
import { requestHelper } from "./helpers.js";
import type { Family, Variant } from "./hierarchy.js";
import { asInstanceOfParent } from "./instances.js";
import { granting, named } from "./refinements.js";

/** Where a coercion is asked for, and the class that the value is known to have. */
export interface Site {
  readonly context: Context;
  readonly position: Position;
  readonly known?: ClassSymbol;
}

/**
 * Changes a value to the IR type of a supertype. Most subclasses share their parent's IR type; what
 * is left is `Nothing`, also as a type argument, and the classes that start a family of their own.
 */
export function coerce(site: Site, value: Expr, type: Type): Expr {
  if (sameType(value.type, type)) return value;
  const rebuilt = coerceParts(site, value, type);
  if (rebuilt) return rebuilt;
  const { context, position } = site;
  const from = value.type;
  if (isNothing(from)) {
    const unreachable: Expr = { kind: "fail", obligation: "body assertion", type, position };
    return letIn(context.variable("_", from), value, granting(falseLiteral, unreachable));
  }
  if (from.kind === "data" && type.kind === "data") {
    const converted =
      from.id === type.id ? coerceData(site, value, type) : asInstanceOfParent(site, value, type);
    if (converted) return converted;
  }
  const inner = { context, position };
  if (
    from.kind === "tuple" &&
    type.kind === "tuple" &&
    from.elements.length === type.elements.length
  ) {
    return named(context, value, (name) =>
      tuple(type.elements.map((element, index) => coerce(inner, project(name, index), element))),
    );
  }
  if (from.kind === "function" && type.kind === "function") {
    return named(context, value, (name) => coerceFunction(inner, name, from, type));
  }
  return refuse(
    position,
    `using a \`${showType(from)}\` as a \`${showType(type)}\` is not supported`,
  );
}

/** Where the value is spelled out, its parts are changed in place. */
function coerceParts(site: Site, value: Expr, type: Type): Expr | undefined {
  const inner = { context: site.context, position: site.position };
  const all = (parts: readonly Expr[], types: readonly Type[]): Expr[] =>
    parts.map((part, index) => coerce(inner, part, types[index % types.length]));
  switch (value.kind) {
    case "fail":
      return { ...value, type };
    case "call":
      return isMarker(value, "return") ? { ...value, type } : undefined;
    case "let":
    case "assert":
      return { ...value, body: coerce(site, value.body, type), type };
    case "if": {
      const [whenTrue, whenFalse] = [value.whenTrue, value.whenFalse].map((e) =>
        coerce(site, e, type),
      );
      return { ...value, whenTrue, whenFalse, type };
    }
    case "match": {
      const cases = value.cases.map((c) => ({ ...c, body: coerce(site, c.body, type) }));
      return { ...value, cases, type };
    }
    case "construct": {
      if (type.kind !== "data" || type.id !== value.type.id) return undefined;
      const fields = fieldTypesIn(site.context)(value.constructorId, type);
      return { ...value, arguments: all(value.arguments, fields), type };
    }
    case "tuple":
      if (type.kind !== "tuple" || type.elements.length !== value.elements.length) return undefined;
      return { ...value, elements: all(value.elements, type.elements), type };
    case "lambda": {
      const fits = (expected: Type, i: number): boolean =>
        sameType(expected, value.parameters[i].type);
      if (type.kind !== "function" || !type.parameters.every(fits)) return undefined;
      return { ...value, body: coerce(inner, value.body, type.result), type };
    }
    case "primitive": {
      const isListed = ["setOf", "mapOf", "bagOf", "arrayOf"].includes(value.operator);
      if (!isListed || type.kind !== value.type.kind) return undefined;
      const types = [
        ...typeChildren(type),
        ...(type.kind === "bag" ? [{ kind: "integer" } as const] : []),
      ];
      return { ...value, arguments: all(value.arguments, types), type };
    }
    default:
      return undefined;
  }
}

function coerceFunction(site: Site, target: Expr, from: FunctionType, to: FunctionType): Expr {
  const parameters = to.parameters.map((type) => site.context.variable("x", type));
  const operands = parameters.map((parameter, i) => coerce(site, parameter, from.parameters[i]));
  return lambda(parameters, coerce(site, apply(target, operands), to.result));
}

function rebuild(site: Site, variant: Variant, fields: readonly Expr[], type: DataType): Expr {
  const types = fieldTypesIn(site.context)(variant.id, type);
  const operands = fields.map((field, index) => coerce(site, field, types[index]));
  return {
    kind: "construct",
    constructorId: variant.id,
    type,
    arguments: operands,
    unchecked: true,
  };
}

/** The same data at other type arguments. */
function coerceData(site: Site, value: Expr, type: DataType): Expr | undefined {
  const { context, position, known } = site;
  const family = context.hierarchy.familyById(type.id);
  if (!family) return undefined;
  const inner = { context, position };
  const variants = known && family.classes.has(known) ? context.hierarchy.variantsOf(known) : [];
  if (variants.length > 0 && variants.length < family.variants.length) {
    return named(context, value, (name) =>
      variants
        .map((variant) =>
          rebuild(inner, variant, selectAll(name, variant.id, fieldTypesIn(context)), type),
        )
        .reduceRight((rest, built, i) =>
          ifThenElse(isConstructor(name, variants[i].id), built, rest),
        ),
    );
  }
  const parameters = [...typeParametersOf(type, typeParametersOf(value.type))];
  const key = `coerce ${typeKey(value.type)} ${typeKey(type)}`;
  const callee = requestHelper(context, family, key, "widen", (id) => {
    const self = context.variable("self", value.type);
    context.addFunction({
      ...builtIn(id, displayName(id)),
      typeParameters: parameters,
      parameters: [self],
      resultType: type,
      body: {
        kind: "match",
        scrutinee: self,
        cases: copyingCases(inner, family, self, type),
        type,
      },
      synthetic: true,
    });
  });
  const typeArguments = parameters.map(parameterType);
  return { kind: "call", callee, typeArguments, arguments: [value], type, position };
}

function copyingCases(site: Site, family: Family, value: Expr, type: DataType): Case[] {
  const { context } = site;
  return family.variants.map((variant) => {
    const fields = fieldsOf(context, variant);
    const binders = fieldTypesIn(context)(variant.id, value.type).map((fieldType, index) =>
      context.variable(displayName(fields[index].id), fieldType),
    );
    const parts = binders.map((binder) => ({ kind: "wildcard", binder }) as const);
    return {
      pattern: { kind: "constructor", constructorId: variant.id, parts },
      body: rebuild(site, variant, binders, type),
    };
  });
}

/** The least type that both can be changed to by filling in `Nothing`. */
export function joinTypes(left: Type, right: Type): Type {
  if (isNothing(left)) return right;
  const others = typeChildren(right);
  const isAlike = left.kind === right.kind && typeChildren(left).length === others.length;
  if (!isAlike || (left.kind === "data" && left.id !== (right as DataType).id)) return left;
  let index = 0;
  return mapTypeChildren(left, (child) => joinTypes(child, others[index++]));
}
