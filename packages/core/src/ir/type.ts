import { errorAt, Refusal } from "../diagnostics.js";
import type { Id } from "./id.js";

export type Type =
  | { readonly kind: "boolean" | "unit" | "integer" | "real" }
  /** A sequence of 16-bit units. */
  | { readonly kind: "string" }
  | BitVectorType
  /** Two or more elements. */
  | { readonly kind: "tuple"; readonly elements: readonly Type[] }
  | FunctionType
  /** All three are finite. An array is an immutable value with a 32-bit length and index. */
  | { readonly kind: "set" | "bag" | "array"; readonly element: Type }
  | { readonly kind: "map"; readonly key: Type; readonly value: Type }
  | DataType
  | { readonly kind: "parameter"; readonly id: Id };

/** Only the 16-bit width may be unsigned; that is a character. */
export interface BitVectorType {
  readonly kind: "bitvector";
  readonly width: 8 | 16 | 32 | 64;
  readonly signed: boolean;
}

export interface FunctionType {
  readonly kind: "function";
  readonly parameters: readonly Type[];
  readonly result: Type;
}

export interface DataType {
  readonly kind: "data";
  readonly id: Id;
  readonly arguments: readonly Type[];
}

export const booleanType: Type = { kind: "boolean" };
export const unitType: Type = { kind: "unit" };
export const integerType: Type = { kind: "integer" };
export const realType: Type = { kind: "real" };
export const stringType: Type = { kind: "string" };
export const int8Type: BitVectorType = { kind: "bitvector", width: 8, signed: true };
export const int16Type: BitVectorType = { kind: "bitvector", width: 16, signed: true };
export const int32Type: BitVectorType = { kind: "bitvector", width: 32, signed: true };
export const int64Type: BitVectorType = { kind: "bitvector", width: 64, signed: true };
export const charType: BitVectorType = { kind: "bitvector", width: 16, signed: false };

export function parameterType(id: Id): Type {
  return { kind: "parameter", id };
}

export function typeChildren(type: Type): readonly Type[] {
  switch (type.kind) {
    case "tuple":
      return type.elements;
    case "function":
      return [...type.parameters, type.result];
    case "set":
    case "bag":
    case "array":
      return [type.element];
    case "map":
      return [type.key, type.value];
    case "data":
      return type.arguments;
    default:
      return [];
  }
}

export function mapTypeChildren(type: Type, change: (child: Type) => Type): Type {
  switch (type.kind) {
    case "tuple":
      return { ...type, elements: type.elements.map((element) => change(element)) };
    case "function":
      return {
        ...type,
        parameters: type.parameters.map((parameter) => change(parameter)),
        result: change(type.result),
      };
    case "set":
    case "bag":
    case "array":
      return { ...type, element: change(type.element) };
    case "map":
      return { ...type, key: change(type.key), value: change(type.value) };
    case "data":
      return { ...type, arguments: type.arguments.map((argument) => change(argument)) };
    default:
      return type;
  }
}

export type TypeSubstitution = ReadonlyMap<Id, Type>;

export function typeSubstitution(
  parameters: readonly Id[],
  types: readonly Type[],
): TypeSubstitution {
  return new Map(parameters.map((parameter, index) => [parameter, types[index]]));
}

export function substituteType(type: Type, substitution: TypeSubstitution): Type {
  if (substitution.size === 0) return type;
  if (type.kind === "parameter") return substitution.get(type.id) ?? type;
  return mapTypeChildren(type, (child) => substituteType(child, substitution));
}

/** Polymorphic recursion can double a type at each call, and whatever follows it would never end. */
export class TypeTooLarge extends Refusal {
  constructor() {
    super([errorAt(undefined, "the type arguments of a recursive definition grow without end")]);
  }
}

const longestTypeKey = 2 ** 19;

/** Equal exactly for equal types. */
export function typeKey(type: Type): string {
  if (type.kind === "bitvector") return `${type.signed ? "s" : "u"}${type.width}`;
  const head = "id" in type ? JSON.stringify(type.id) : type.kind;
  const children = typeChildren(type);
  const key = children.length === 0 ? head : `${head}(${children.map(typeKey).join(",")})`;
  if (key.length > longestTypeKey) throw new TypeTooLarge();
  return key;
}

export function sameType(left: Type, right: Type): boolean {
  if (left === right) return true;
  if (left.kind !== right.kind) return false;
  if (left.kind === "bitvector") return typeKey(left) === typeKey(right);
  if ("id" in left && "id" in right && left.id !== right.id) return false;
  const [mine, theirs] = [typeChildren(left), typeChildren(right)];
  return mine.length === theirs.length && mine.every((child, i) => sameType(child, theirs[i]));
}

export function typeParametersOf(type: Type, found: Set<Id> = new Set()): Set<Id> {
  if (type.kind === "parameter") found.add(type.id);
  for (const child of typeChildren(type)) typeParametersOf(child, found);
  return found;
}

/** The value in the type's range that `value` wraps to. */
export function wrap(value: bigint, type: BitVectorType): bigint {
  return type.signed ? BigInt.asIntN(type.width, value) : BigInt.asUintN(type.width, value);
}

/** The substitution of type parameters, if any, that turns `general` into `specific`. */
export function matchType(
  general: Type,
  specific: Type,
  found: Map<Id, Type> = new Map(),
): Map<Id, Type> | undefined {
  if (general.kind === "parameter") {
    const earlier = found.get(general.id);
    return earlier && !sameType(earlier, specific) ? undefined : found.set(general.id, specific);
  }
  const erase = (type: Type): Type => mapTypeChildren(type, () => unitType);
  if (!sameType(erase(general), erase(specific))) return undefined;
  const targets = typeChildren(specific);
  const fits = typeChildren(general).every((child, i) => matchType(child, targets[i], found));
  return fits ? found : undefined;
}
