import {
  booleanType,
  charType,
  type DataType,
  type DatatypeDefinition,
  falseLiteral,
  type Id,
  int16Type,
  int32Type,
  int64Type,
  int8Type,
  integerType,
  makeId,
  parameterType,
  type Position,
  realType,
  stringType,
  type Type,
  unitType,
} from "@proofbridge/core";
import type { TypeParameterSymbol } from "../typer/symbols.js";
import { type ClassType, resolved, type ScalaType, someLeaf } from "../typer/types.js";
import { requestDatatype } from "./classes/datatypes.js";
import type { Context } from "./context.js";
import { refuse } from "./refuse.js";

const simpleTypes: Readonly<Record<string, Type>> = {
  boolean: booleanType,
  unit: unitType,
  integer: integerType,
  real: realType,
  string: stringType,
  int8: int8Type,
  int16: int16Type,
  int32: int32Type,
  int64: int64Type,
  char: charType,
};

export const nothingType: DataType = { kind: "data", id: makeId("Nothing", "type"), arguments: [] };

export function isNothing(type: Type): boolean {
  return type.kind === "data" && type.id === nothingType.id;
}

/** The fields of a definition that the frontend makes up for all programs alike. */
export function builtIn(
  id: Id,
  qualifiedName: string,
): Pick<DatatypeDefinition, "id" | "qualifiedName" | "position" | "annotations" | "origin"> {
  const position: Position = { file: "<built-in>", line: 1, column: 1 };
  return { id, qualifiedName, position, annotations: [], origin: "library" };
}

/** A datatype needs a constructor, so it is the invariant that leaves `Nothing` without values. */
export function defineNothing(context: Context): void {
  const invariant = makeId("Nothing_invariant", "type");
  context.datatypes.set(nothingType.id, {
    ...builtIn(nothingType.id, "Nothing"),
    typeParameters: [],
    constructors: [{ ...builtIn(makeId("Nothing", "value"), "Nothing"), fields: [] }],
    invariant,
  });
  context.addFunction({
    ...builtIn(invariant, "Nothing.invariant"),
    typeParameters: [],
    parameters: [context.variable("self", nothingType)],
    resultType: booleanType,
    body: falseLiteral,
    synthetic: true,
  });
}

/** A type parameter with an upper bound is replaced by that bound, so the IR has none for it. */
export function isUnbounded(symbol: TypeParameterSymbol): boolean {
  return resolved(symbol.upperBound).kind === "any";
}

export function lowerType(context: Context, type: ScalaType, position: Position): Type {
  const actual = resolved(type);
  switch (actual.kind) {
    case "class":
      return actual.symbol.intrinsic
        ? lowerBuiltInType(context, actual, position)
        : lowerClassType(context, actual, position);
    case "parameter": {
      const { symbol } = actual;
      if (isUnbounded(symbol)) return parameterType(context.typeParameterId(symbol));
      return lowerType(context, upperBoundOf(symbol), position);
    }
    case "nothing":
      return nothingType;
    default:
      return refuse(position, "the type `Any` is not supported: give this a more specific type");
  }
}

function upperBoundOf(symbol: TypeParameterSymbol): ScalaType {
  if (!boundMentions(symbol, symbol, new Set())) return symbol.upperBound;
  return refuse(symbol.position, `the recursive bound of \`${symbol.name}\` is not supported`);
}

function boundMentions(
  symbol: TypeParameterSymbol,
  target: TypeParameterSymbol,
  seen: Set<TypeParameterSymbol>,
): boolean {
  if (seen.has(symbol)) return false;
  seen.add(symbol);
  return someLeaf(
    symbol.upperBound,
    (leaf) =>
      leaf.kind === "parameter" &&
      (leaf.symbol === target || boundMentions(leaf.symbol, target, seen)),
  );
}

function lowerBuiltInType(context: Context, type: ClassType, position: Position): Type {
  const name = type.symbol.intrinsic ?? "";
  if (type.arguments.length === 0 && name in simpleTypes) return simpleTypes[name];
  const parts = type.arguments.map((argument) => lowerType(context, argument, position));
  switch (name) {
    case "tuple":
      return { kind: "tuple", elements: parts };
    case "function":
      return { kind: "function", parameters: parts.slice(0, -1), result: parts[parts.length - 1] };
    case "set":
    case "bag":
    case "array":
      return { kind: name, element: parts[0] };
    case "map":
      return { kind: "map", key: parts[0], value: parts[1] };
    default:
      return refuse(position, `the type \`${type.symbol.name}\` is not supported`);
  }
}

/** What a class type gives for each of its datatype's parameters. */
export function datatypeArguments(context: Context, type: ClassType): ScalaType[] {
  return context.hierarchy.placesOf(type.symbol).map((symbol): ScalaType => {
    if (!symbol) return { kind: "nothing" };
    return (
      type.arguments[type.symbol.typeParameters.indexOf(symbol)] ?? { kind: "parameter", symbol }
    );
  });
}

export function lowerClassType(context: Context, type: ClassType, position: Position): DataType {
  const family = context.hierarchy.familyOf(type.symbol);
  requestDatatype(context, family);
  const parts = datatypeArguments(context, type).map((part) => lowerType(context, part, position));
  return { kind: "data", id: family.id, arguments: parts };
}

/** The class that a value of the type is known to be an instance of. */
export function classOf(type: ScalaType): ClassType | undefined {
  const actual = resolved(type);
  if (actual.kind === "parameter") return classOf(upperBoundOf(actual.symbol));
  return actual.kind === "class" ? actual : undefined;
}
