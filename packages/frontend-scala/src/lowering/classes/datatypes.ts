import {
  type Annotation,
  type ConstructorDefinition,
  type DataType,
  type Field,
  type Id,
  integerType,
  parameterType,
  substituteType,
  type Type,
  typeSubstitution,
} from "@proofbridge/core";
import { type ClassSymbol, fullName } from "../../typer/symbols.js";
import type { Context } from "../context.js";
import { memo } from "../memo.js";
import type { FieldTypes } from "../steps.js";
import { lowerType } from "../types.js";
import {
  type Family,
  isConcrete,
  localClassAround,
  typeParametersOf,
  type Variant,
} from "./hierarchy.js";
import { hasStructuralEquality } from "./identity.js";
import { isOverridable } from "./linearisation.js";
import { slotsOf, slotType, visibleMethods } from "./slots.js";

/** Marks the constructor that stands for the subclasses of an open class, which is its argument. */
export const openClassAnnotation = "openClass";

const requested = new WeakSet<Family>();
const fieldLists = new WeakMap<Variant, readonly Field[]>();

export function requestDatatype(context: Context, family: Family): void {
  if (requested.has(family)) return;
  requested.add(family);
  context.later(() => defineDatatype(context, family));
}

export function datatypeParameters(context: Context, family: Family): Id[] {
  return typeParametersOf(family.root).map((symbol) => context.typeParameterId(symbol));
}

/** The type of a field of the class, in terms of its datatype's parameters. */
export function inDatatype(context: Context, symbol: ClassSymbol, type: Type): Type {
  const parameters = datatypeParameters(context, context.hierarchy.familyOf(symbol));
  const renaming = new Map<Id, Type>();
  context.hierarchy.placesOf(symbol).forEach((place, index) => {
    if (place) renaming.set(context.typeParameterId(place), parameterType(parameters[index]));
  });
  return substituteType(type, renaming);
}

export function fieldsOf(context: Context, variant: Variant): readonly Field[] {
  return memo(fieldLists, variant, () => {
    const { symbol } = variant;
    const field = (name: string, type: Type): Field => ({
      id: context.definitionId(name, `field ${fullName(symbol)}.${name}`),
      type: inDatatype(context, symbol, type),
    });
    if (!variant.isUnknown) {
      return symbol.fields.map((f) => field(f.name, lowerType(context, f.resultType, f.position)));
    }
    const slots = slotsOf(context, symbol);
    return [
      field("identity", integerType),
      ...slots.map((method) => field(method.name, slotType(context, symbol, method))),
    ];
  });
}

/** Works before the datatype is defined. */
export function fieldTypesIn(context: Context): FieldTypes {
  return (constructorId, type) => {
    const variant = context.hierarchy.variantById(constructorId);
    if (!variant || type.kind !== "data") throw new Error(`no class has ${constructorId}`);
    const parameters = datatypeParameters(context, context.hierarchy.familyOf(variant.symbol));
    const substitution = typeSubstitution(parameters, type.arguments);
    return fieldsOf(context, variant).map((field) => substituteType(field.type, substitution));
  };
}

/** Only some annotations mean anything past the frontend. */
export function passedOn(annotations: readonly Annotation[]): Annotation[] {
  return annotations.filter(
    ({ name }) => name === "induct" || name === "traceInduct" || name.startsWith("isabelle."),
  );
}

function constructorOf(context: Context, variant: Variant): ConstructorDefinition {
  const { id, symbol } = variant;
  const { position, documentation } = symbol;
  const common = {
    id,
    position,
    qualifiedName: fullName(symbol),
    fields: fieldsOf(context, variant),
    ...(!hasStructuralEquality(context.hierarchy, variant) && {
      comparedByReference: true as const,
    }),
  };
  if (variant.isUnknown) {
    const annotation = { name: openClassAnnotation, arguments: { name: symbol.name }, position };
    return { ...common, annotations: [annotation] };
  }
  return {
    ...common,
    annotations: passedOn(symbol.annotations).filter(({ name }) => name !== "isabelle.typ"),
    ...(documentation && symbol.parents.length > 0 && { documentation }),
    ...(symbol.form === "object" && { singleton: true }),
  };
}

/** A subclass of a concrete class is one of its values, unless it overrides something. */
function invitesSubclasses(symbol: ClassSymbol): boolean {
  if (!isConcrete(symbol)) return true;
  const isPlain =
    symbol.form === "class" &&
    !["case", "final", "implicit"].some((modifier) => symbol.modifiers.has(modifier)) &&
    !symbol.topParents.includes("AnyVal");
  return isPlain && visibleMethods(symbol).some(isOverridable);
}

/** The classes that the JVM lets others extend, and that the datatype has no constructor for. */
function presumedClosed({ hierarchy }: Context, { classes }: Family): ClassSymbol[] {
  return [...classes].filter(
    (symbol) =>
      symbol.origin === "user" &&
      !symbol.modifiers.has("sealed") &&
      !localClassAround(symbol) &&
      !hierarchy.isOpen(symbol) &&
      invitesSubclasses(symbol),
  );
}

function defineDatatype(context: Context, family: Family): void {
  const { id, root } = family;

  const typeParameters = datatypeParameters(context, family);
  const type: DataType = { kind: "data", id, arguments: typeParameters.map(parameterType) };
  const invariant = context.code.requestInvariant(family, type);
  const assumes = presumedClosed(context, family).map(
    (symbol) =>
      `that ${fullName(symbol)}, which is not sealed, has no subclasses outside the program`,
  );
  context.datatypes.set(id, {
    id,
    qualifiedName: fullName(root),
    position: root.position,
    origin: root.origin,
    annotations: passedOn(root.annotations).filter(({ name }) => name !== "isabelle.constructor"),
    ...(root.documentation && { documentation: root.documentation }),
    typeParameters,
    constructors: family.variants.map((variant) => constructorOf(context, variant)),
    ...(invariant && { invariant }),
    ...(assumes.length > 0 && { assumes }),
  });
}
