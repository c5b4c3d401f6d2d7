import { numberLiteral, primitive } from "../ir/build.js";
import { type Definitions, fieldTypes } from "../ir/definitions.js";
import type { Expr } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import { int32Type, type Type } from "../ir/type.js";
import { exhausted } from "./stop.js";

/** Types are erased. A `bigint` is an integer, a bit vector in its range, or of a type parameter. */
export type Value =
  | boolean
  | null
  | bigint
  | string
  | RealValue
  | DataValue
  | TupleValue
  | SetValue
  | MapValue
  | BagValue
  | ArrayValue
  | FunctionValue;

/** In lowest terms, with a positive denominator. */
export interface RealValue {
  readonly kind: "real";
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export interface DataValue {
  readonly kind: "data";
  readonly constructorId: Id;
  readonly fields: readonly Value[];
}

export interface TupleValue {
  readonly kind: "tuple";
  readonly fields: readonly Value[];
}

/** Collections are keyed by `valueKey`. */
export interface SetValue {
  readonly kind: "set";
  readonly entries: ReadonlyMap<string, Value>;
}

export interface MapValue {
  readonly kind: "map";
  readonly entries: ReadonlyMap<string, readonly [key: Value, value: Value]>;
}

export interface BagValue {
  readonly kind: "bag";
  readonly entries: ReadonlyMap<string, readonly [element: Value, positiveCount: bigint]>;
}

/** Sparse, because a counterexample may be two billion elements long. */
export interface ArrayValue {
  readonly kind: "array";
  readonly length: number;
  readonly fill: Value;
  readonly entries: ReadonlyMap<number, Value>;
}

export interface FunctionValue {
  readonly kind: "function";
  apply(operands: readonly Value[]): Value;
  /** The function as a closed expression of the given type. */
  reify(type: Type): Expr;
}

export function realValue(numerator: bigint, denominator: bigint): RealValue {
  let [divisor, rest] = [numerator, denominator];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  if (divisor < 0n !== denominator < 0n) divisor = -divisor;
  return { kind: "real", numerator: numerator / divisor, denominator: denominator / divisor };
}

export function setValue(elements: Iterable<Value>): SetValue {
  return { kind: "set", entries: new Map([...elements].map((e) => [valueKey(e), e])) };
}

export function mapValue(pairs: Iterable<readonly [Value, Value]>): MapValue {
  return { kind: "map", entries: new Map([...pairs].map((pair) => [valueKey(pair[0]), pair])) };
}

/** Counts add up, and one that is not positive adds nothing. */
export function bagValue(counts: Iterable<readonly [Value, bigint]>): BagValue {
  const entries = new Map<string, readonly [Value, bigint]>();
  for (const [element, count] of counts) {
    const key = valueKey(element);
    if (count > 0n) entries.set(key, [element, count + (entries.get(key)?.[1] ?? 0n)]);
  }
  return { kind: "bag", entries };
}

export function arrayValue(elements: readonly Value[]): ArrayValue {
  const entries = new Map(elements.entries());
  return { kind: "array", length: elements.length, fill: elements[0] ?? null, entries };
}

export function elementAt(array: ArrayValue, index: number): Value {
  return array.entries.has(index) ? (array.entries.get(index) as Value) : array.fill;
}

/** An array longer than this is spelled as a filled one with updates. */
const longestSpelledArray = 64;

function elementsOf(array: ArrayValue): Value[] {
  return Array.from({ length: array.length }, (_, index) => elementAt(array, index));
}

const functionNumbers = new WeakMap<FunctionValue, number>();
let functionCount = 0;

const longestKey = 1 << 22;

function keyOfFields({ fields }: DataValue | TupleValue): string {
  const key = `(${fields.map(valueKey).join()})`;
  if (key.length > longestKey) throw exhausted("a value is too large");
  return key;
}

/** Equal exactly for equal values. Functions compare by reference, as on the JVM. */
export function valueKey(value: Value): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  switch (value.kind) {
    case "real":
      return `${value.numerator}/${value.denominator}`;
    case "data":
      return value.constructorId + keyOfFields(value);
    case "tuple":
      return keyOfFields(value);
    case "set":
      return `{${[...value.entries.keys()].sort().join()}}`;
    case "map":
    case "bag": {
      const entries = [...value.entries].map(([key, pair]) => `${key}:${valueKey(pair[1])}`);
      return `{${entries.sort().join()}}`;
    }
    case "array": {
      // Runs of equal elements, so that the key does not depend on how the array was filled.
      const starts = new Set([0, ...[...value.entries.keys()].flatMap((i) => [i, i + 1])]);
      const runs = [...starts]
        .filter((start) => start < value.length)
        .sort((a, b) => a - b)
        .map((start) => [start, valueKey(elementAt(value, start))] as const)
        .filter(([, key], index, all) => index === 0 || key !== all[index - 1][1]);
      return `[${value.length};${runs.join(";")}]`;
    }
    case "function":
      if (!functionNumbers.has(value)) functionNumbers.set(value, functionCount++);
      return `<${functionNumbers.get(value)}>`;
  }
}

/** Past this depth, equal parts are remembered: trees that share their parts can be vast. */
const shallowDepth = 10;
const knownEqual = new WeakMap<object, Value>();

export function sameValue(left: Value, right: Value, depth: number = 0): boolean {
  if (left === right) return true;
  if (typeof left !== "object" || left === null) return false;
  if (left.kind !== "data" && left.kind !== "tuple") return valueKey(left) === valueKey(right);
  if (left.kind === "data" && left.constructorId !== (right as DataValue).constructorId) {
    return false;
  }
  const isDeep = depth > shallowDepth;
  if (isDeep && knownEqual.get(left) === right) return true;
  const others = (right as DataValue | TupleValue).fields;
  for (let index = 0; index < others.length; index++) {
    if (!sameValue(left.fields[index], others[index], depth + 1)) return false;
  }
  if (isDeep) knownEqual.set(left, right);
  return true;
}

/** A closed expression that evaluates to the value. */
export function valueToExpr(value: Value, type: Type, definitions: Definitions): Expr {
  const reify = (part: Value, partType: Type): Expr => valueToExpr(part, partType, definitions);
  switch (type.kind) {
    case "boolean":
    case "unit":
    case "string":
      return { kind: "literal", type, value: value as boolean | string | null };
    case "integer":
    case "bitvector":
    case "parameter":
    case "real":
      return { kind: "literal", type, value: valueKey(value) };
    case "data": {
      const { constructorId, fields } = value as DataValue;
      const types = fieldTypes(definitions, constructorId, type);
      const operands = fields.map((field, index) => reify(field, types[index]));
      return { kind: "construct", type, constructorId, arguments: operands };
    }
    case "tuple": {
      const elements = (value as TupleValue).fields.map((e, i) => reify(e, type.elements[i]));
      return { kind: "tuple", type, elements };
    }
    case "set": {
      const elements = [...(value as SetValue).entries.values()];
      const operands = elements.map((element) => reify(element, type.element));
      return primitive("setOf", operands, type);
    }
    case "map": {
      const pairs = [...(value as MapValue).entries.values()];
      const operands = pairs.flatMap(([k, v]) => [reify(k, type.key), reify(v, type.value)]);
      return primitive("mapOf", operands, type);
    }
    case "bag": {
      const counts = [...(value as BagValue).entries.values()];
      const operands = counts.flatMap(([e, n]) => [reify(e, type.element), numberLiteral(n)]);
      return primitive("bagOf", operands, type);
    }
    case "array": {
      const array = value as ArrayValue;
      const element = (part: Value): Expr => reify(part, type.element);
      if (array.length <= longestSpelledArray || array.length === array.entries.size) {
        return primitive("arrayOf", elementsOf(array).map(element), type);
      }
      const length = numberLiteral(array.length, int32Type);
      return [...array.entries].reduce(
        (base, [index, part]) =>
          primitive("arrayUpdated", [base, numberLiteral(index, int32Type), element(part)], type),
        primitive("arrayFill", [length, element(array.fill)], type),
      );
    }
    case "function":
      return (value as FunctionValue).reify(type);
  }
}
