import {
  and,
  apply,
  booleanType,
  type Case,
  displayName,
  type Expr,
  type Id,
  implies,
  int32Type,
  integerType,
  isConstructor,
  isTrue,
  letIn,
  makeId,
  mapTypeChildren,
  matchType,
  numberLiteral,
  or,
  parameterType,
  predicate,
  primitive,
  project,
  quantify,
  trueLiteral,
  type Type,
  typeChildren,
  typeKey,
  typeParametersOf,
} from "@proofbridge/core";
import { hasFlow } from "../../typer/holdings.js";
import type { ClassSymbol } from "../../typer/symbols.js";
import type { ScalaType } from "../../typer/types.js";
import type { Context } from "../context.js";
import { refuse } from "../refuse.js";
import { builtIn, classOf, datatypeArguments } from "../types.js";
import { hasUnknownLawfulInstances } from "./conditions.js";
import { datatypeParameters, fieldsOf, fieldTypesIn } from "./datatypes.js";
import { requestHelper } from "./helpers.js";
import type { Family, Variant } from "./hierarchy.js";

/** What a Scala type says of a value beyond its IR type. Absent where it says nothing more. */
export interface Refinement {
  /** The constructors that it may have, unless that is all. */
  readonly variants?: readonly Variant[];
  /** It may be of an unknown subclass, which obeys the laws of its class. */
  readonly hasLaws?: true;
  /** One for each child of the IR type. */
  readonly parts: readonly (Refinement | undefined)[];
}

/**
 * A `Sink[Shape]` is a `Sink[Circle]` too. If a subclass keeps a value of that parameter, it need not
 * be a circle, whatever the type says.
 */
function checkContravariance(
  symbol: ClassSymbol,
  argumentIsRefined: (index: number) => boolean,
): void {
  symbol.typeParameters.forEach(({ name, variance, position }, index) => {
    if (variance !== "contravariant" || !argumentIsRefined(index)) return;
    if (!hasFlow(symbol, index, "gives")) return;
    refuse(
      position,
      `a subclass is not supported for the contravariant \`${name}\`, since some \`${symbol.name}\` keeps a value of it: make it invariant`,
    );
  });
}

export function refinementOf(context: Context, type: ScalaType): Refinement | undefined {
  const known = classOf(type);
  if (!known) return undefined;
  const { symbol } = known;
  const children = symbol.intrinsic ? known.arguments : datatypeArguments(context, known);
  const parts = children.map((child) => refinementOf(context, child));
  if (!symbol.intrinsic) {
    const places = context.hierarchy.placesOf(symbol);
    checkContravariance(symbol, (index) => !!parts[places.indexOf(symbol.typeParameters[index])]);
    const variants = context.hierarchy.variantsOf(symbol);
    const isNarrower = variants.length < context.hierarchy.familyOf(symbol).variants.length;
    const hasLaws = hasUnknownLawfulInstances(context, symbol);
    if (isNarrower || hasLaws)
      return { ...(isNarrower && { variants }), ...(hasLaws && { hasLaws }), parts };
  }
  return parts.some(Boolean) ? { parts } : undefined;
}

/** The part that can be tested without looking inside data: the constructor, through tuples. */
export function outermost(refinement: Refinement | undefined, type: Type): Refinement | undefined {
  if (!refinement) return undefined;
  if (type.kind !== "tuple")
    return refinement.variants && { variants: refinement.variants, parts: [] };
  const parts = refinement.parts.map((part, index) => outermost(part, type.elements[index]));
  return parts.some(Boolean) ? { parts } : undefined;
}

export function refinementKey(refinement: Refinement | undefined): string {
  if (!refinement) return "";
  const variants =
    (refinement.variants?.map(({ id }) => id).join() ?? "*") + (refinement.hasLaws ? "!" : "");
  return `${variants}[${refinement.parts.map(refinementKey).join().replace(/,+$/, "")}]`;
}

export function isNested(refinement: Refinement | undefined, type: Type): boolean {
  return !!refinement && refinementKey(refinement) !== refinementKey(outermost(refinement, type));
}

export function isOneOf(value: Expr, variants: readonly Variant[]): Expr {
  return or(variants.map(({ id }) => isConstructor(value, id)));
}

/** That the value, which is repeated, has the refinement. */
export function satisfies(context: Context, value: Expr, refinement: Refinement | undefined): Expr {
  if (!refinement) return trueLiteral;
  const { type } = value;
  const { variants, hasLaws, parts } = refinement;
  const forAll = (name: string, over: Type, claim: (element: Expr) => Expr): Expr => {
    const element = context.variable(name, over);
    return quantify("forall", [element], claim(element));
  };
  const holds = (part: Expr, index: number): Expr => satisfies(context, part, parts[index]);
  switch (type.kind) {
    case "data": {
      const family = context.hierarchy.familyById(type.id);
      if (!family) return trueLiteral;
      return and([
        variants ? isOneOf(value, variants) : trueLiteral,
        hasLaws ? context.code.isLawful(family, value) : trueLiteral,
        parts.some(Boolean) ? contentsSatisfy(context, family, value, { parts }) : trueLiteral,
      ]);
    }
    case "tuple":
      return and(parts.map((_, index) => holds(project(value, index), index)));
    case "function": {
      const inputs = type.parameters.map((parameter) => context.variable("x", parameter));
      const output = holds(apply(value, inputs), inputs.length);
      if (isTrue(output)) return output;
      return quantify("forall", inputs, implies(and(inputs.map(holds)), output));
    }
    case "set":
      return forAll("x", type.element, (x) =>
        implies(predicate("setContains", value, x), holds(x, 0)),
      );
    case "bag":
      return forAll("x", type.element, (x) => {
        const count = primitive("bagCount", [value, x], integerType);
        return implies(predicate("greater", count, numberLiteral(0)), holds(x, 0));
      });
    case "map":
      return forAll("key", type.key, (key) => {
        const entry = [key, primitive("mapGet", [value, key], type.value)];
        return implies(predicate("mapContains", value, key), and(entry.map(holds)));
      });
    case "array":
      return forAll("i", int32Type, (i) => {
        const inRange = and([
          predicate("lessOrEqual", numberLiteral(0, int32Type), i),
          predicate("less", i, primitive("arrayLength", [value], int32Type)),
        ]);
        return implies(inRange, holds(primitive("arrayGet", [value, i], type.element), 0));
      });
    default:
      return trueLiteral;
  }
}

/** The type with a parameter wherever the refinement is silent, so that one predicate serves all. */
function generalised(type: Type, refinement: Refinement | undefined, made: Id[]): Type {
  if (!refinement) {
    made.push(makeId("A", `contents.${made.length}`));
    return parameterType(made[made.length - 1]);
  }
  let index = 0;
  return mapTypeChildren(type, (child) => generalised(child, refinement.parts[index++], made));
}

/** A call of the recursive predicate that tests what a datatype holds of its type arguments. */
function contentsSatisfy(
  context: Context,
  family: Family,
  value: Expr,
  refinement: Refinement,
): Expr {
  const general = generalised(value.type, refinement, []);
  const typeParameters = [...typeParametersOf(general)];
  const key = `contents ${typeKey(general)} ${refinementKey(refinement)}`;
  const callee = requestHelper(context, family, key, "wellTyped", (id) => {
    const self = context.variable("self", general);
    context.addFunction({
      ...builtIn(id, displayName(id)),
      typeParameters,
      parameters: [self],
      resultType: booleanType,
      body: {
        kind: "match",
        scrutinee: self,
        cases: family.variants.map((v) => contentsCase(context, family, v, general, refinement)),
        type: booleanType,
      },
      synthetic: true,
    });
  });
  const actual = matchType(general, value.type);
  const typeArguments = typeParameters.map((id) => actual?.get(id) ?? parameterType(id));
  return { kind: "call", callee, typeArguments, arguments: [value], type: booleanType };
}

function contentsCase(
  context: Context,
  family: Family,
  variant: Variant,
  type: Type,
  refinement: Refinement,
): Case {
  const parameters = datatypeParameters(context, family);
  const spread = (declared: Type): Refinement | undefined => {
    if (declared.kind === "parameter") return refinement.parts[parameters.indexOf(declared.id)];
    const parts = typeChildren(declared).map(spread);
    return parts.some(Boolean) ? { parts } : undefined;
  };
  const fields = fieldsOf(context, variant);
  const binders = fieldTypesIn(context)(variant.id, type).map((fieldType, index) =>
    context.variable(displayName(fields[index].id), fieldType),
  );
  const parts = binders.map((binder) => ({ kind: "wildcard", binder }) as const);
  return {
    pattern: { kind: "constructor", constructorId: variant.id, parts },
    body: and(binders.map((binder, i) => satisfies(context, binder, spread(fields[i].type)))),
  };
}

/** The body, where a condition is known that Scala's types guarantee. */
export function granting(condition: Expr, body: Expr): Expr {
  if (isTrue(condition)) return body;
  const obligation = "cast correctness";
  return { kind: "assert", obligation, granted: true, condition, body, type: body.type };
}

/** Builds on a value that may be mentioned many times, naming it first if need be. */
export function named(context: Context, value: Expr, build: (name: Expr) => Expr): Expr {
  if (value.kind === "variable" || value.kind === "literal") return build(value);
  const name = context.variable("value", value.type);
  return letIn(name, value, build(name));
}

/** The value, known from here on to have the refinement. */
export function granted(context: Context, value: Expr, refinement: Refinement | undefined): Expr {
  if (!refinement) return value;
  return named(context, value, (name) => granting(satisfies(context, name, refinement), name));
}

/**
 * A value that comes out of generic code, a collection or a function, which knows nothing of
 * subclasses: its constructor is as the Scala type says.
 */
export function withKnownClass(context: Context, value: Expr, type: ScalaType): Expr {
  return granted(context, value, outermost(refinementOf(context, type), value.type));
}

/** A value for a place that asks for the type. What lies nested is granted, and the rest proved. */
export function withKnownContents(context: Context, value: Expr, type: ScalaType): Expr {
  const refinement = refinementOf(context, type);
  return isNested(refinement, value.type) ? granted(context, value, refinement) : value;
}
