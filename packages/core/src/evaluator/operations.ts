import type { Literal, Primitive } from "../ir/expression.js";
import type { Operator } from "../ir/operator.js";
import { type BitVectorType, type Type, wrap } from "../ir/type.js";
import type { ObligationKind } from "../obligations/obligation.js";
import { exhausted, failure } from "./stop.js";
import {
  type ArrayValue,
  arrayValue,
  type BagValue,
  bagValue,
  elementAt,
  type MapValue,
  mapValue,
  type RealValue,
  realValue,
  sameValue,
  type SetValue,
  setValue,
  type Value,
  valueKey,
} from "./value.js";

/** The connectives are missing: they do not evaluate all their operands. */
export type StrictOperator = Exclude<Operator, "and" | "or" | "implies">;

/** The IR's types say what the operands are, so each operation declares its own. */
export type Operation = (...operands: never[]) => Value;

// Repeated squaring or doubling would use up time and memory long before the fuel.
const largestProduct = 1n << 200_000n;
const longestString = 1 << 24;

export function literalValue({ type, value }: Literal): Value {
  if (typeof value !== "string" || type.kind === "string") return value;
  if (type.kind !== "real") return BigInt(value);
  const [numerator, denominator] = value.split("/");
  return realValue(BigInt(numerator), BigInt(denominator));
}

function product(left: bigint, right: bigint): bigint {
  const result = left * right;
  if (result > largestProduct || -result > largestProduct) throw exhausted("a number is too large");
  return result;
}

function pairsOf<T extends Value>(items: readonly Value[]): [Value, T][] {
  return Array.from({ length: items.length / 2 }, (_, i) => [items[2 * i], items[2 * i + 1] as T]);
}

function countIn(bag: BagValue, key: string): bigint {
  return bag.entries.get(key)?.[1] ?? 0n;
}

function filterSet(set: SetValue, keep: (key: string) => boolean): SetValue {
  return { kind: "set", entries: new Map([...set.entries].filter(([key]) => keep(key))) };
}

function combineBags(combine: (mine: bigint, theirs: bigint) => bigint): Operation {
  return (left: BagValue, right: BagValue) =>
    bagValue([...left.entries].map(([key, [e, n]]) => [e, combine(n, countIn(right, key))]));
}

function comparison(type: Type, holds: (left: bigint, right: bigint) => boolean): Operation {
  if (type.kind !== "real") return holds;
  return (a: RealValue, b: RealValue) =>
    holds(a.numerator * b.denominator, b.numerator * a.denominator);
}

function realSum(a: RealValue, b: RealValue, sign: bigint): RealValue {
  const numerator = a.numerator * b.denominator + sign * b.numerator * a.denominator;
  return realValue(numerator, product(a.denominator, b.denominator));
}

export function operationOf(node: Primitive, operator: StrictOperator): Operation {
  const { type } = node;
  const operandType = node.arguments[0]?.type;
  const isReal = type.kind === "real";
  const need = (holds: boolean, kind: ObligationKind, message: string): void => {
    if (!holds) throw failure(kind, message, node.position);
  };
  const wrapping = (compute: (left: bigint, right: bigint) => bigint): Operation =>
    type.kind === "bitvector" ? (a: bigint, b: bigint) => wrap(compute(a, b), type) : compute;
  const shift = (compute: (value: bigint, count: bigint, width: number) => bigint): Operation => {
    const { width } = type as BitVectorType;
    return wrapping((value, count) => compute(value, count & BigInt(width - 1), width));
  };
  const checkedIndex = (array: ArrayValue, index: bigint): number => {
    need(index >= 0 && index < array.length, "array usage", "the index is out of range");
    return Number(index);
  };

  switch (operator) {
    case "not":
      return (operand: boolean) => !operand;
    case "equals":
      return sameValue;
    case "add":
      return isReal ? (a: RealValue, b: RealValue) => realSum(a, b, 1n) : wrapping((a, b) => a + b);
    case "subtract":
      return isReal
        ? (a: RealValue, b: RealValue) => realSum(a, b, -1n)
        : wrapping((a, b) => a - b);
    case "multiply":
      if (!isReal) return wrapping(product);
      return (a: RealValue, b: RealValue) =>
        realValue(product(a.numerator, b.numerator), product(a.denominator, b.denominator));
    case "negate":
      return isReal ? (a: RealValue) => ({ ...a, numerator: -a.numerator }) : wrapping((a) => -a);
    case "divide":
      if (isReal) {
        return (a: RealValue, b: RealValue) => {
          need(b.numerator !== 0n, "division by zero", "the divisor is zero");
          return realValue(
            product(a.numerator, b.denominator),
            product(a.denominator, b.numerator),
          );
        };
      }
      return wrapping((a, b) => {
        need(b !== 0n, "division by zero", "the divisor is zero");
        return a / b;
      });
    case "remainder":
      return (a: bigint, b: bigint) => {
        need(b !== 0n, "remainder by zero", "the divisor is zero");
        return a % b;
      };
    case "modulo":
      return (a: bigint, b: bigint) => {
        need(b > 0n, "modulo by zero", "the modulus is not positive");
        return ((a % b) + b) % b;
      };
    case "less":
      return comparison(operandType, (a, b) => a < b);
    case "lessOrEqual":
      return comparison(operandType, (a, b) => a <= b);
    case "greater":
      return comparison(operandType, (a, b) => a > b);
    case "greaterOrEqual":
      return comparison(operandType, (a, b) => a >= b);
    case "bitAnd":
      return (a: bigint, b: bigint) => a & b;
    case "bitOr":
      return (a: bigint, b: bigint) => a | b;
    case "bitXor":
      return (a: bigint, b: bigint) => a ^ b;
    case "bitNot":
      return wrapping((a) => ~a);
    case "shiftLeft":
      return shift((value, count) => value << count);
    case "shiftRight":
      return shift((value, count) => value >> count);
    case "shiftRightUnsigned":
      return shift((value, count, width) => BigInt.asUintN(width, value) >> count);
    case "convert":
      return isReal ? (a: bigint) => realValue(a, 1n) : wrapping((a) => a);
    case "stringConcat":
      return (a: string, b: string) => {
        if (a.length + b.length > longestString) throw exhausted("a string is too long");
        return a + b;
      };
    case "stringLength":
      return (text: string) => BigInt(text.length);
    case "substring":
      return (text: string, from: bigint, until: bigint) => {
        const inRange = from >= 0 && from <= until && until <= text.length;
        need(inRange, "string usage", "the substring is out of range");
        return text.slice(Number(from), Number(until));
      };
    case "stringOf":
      if (operandType.kind !== "bitvector" || operandType.signed) return String;
      return (unit: bigint) => String.fromCharCode(Number(unit));
    case "setOf":
      return (...elements: Value[]) => setValue(elements);
    case "setContains":
    case "mapContains":
      return (keyed: SetValue | MapValue, key: Value) => keyed.entries.has(valueKey(key));
    case "setInsert":
      return (set: SetValue, element: Value) => ({
        ...set,
        entries: new Map(set.entries).set(valueKey(element), element),
      });
    case "setUnion":
      return (a: SetValue, b: SetValue) => ({
        ...a,
        entries: new Map([...a.entries, ...b.entries]),
      });
    case "setIntersection":
      return (a: SetValue, b: SetValue) => filterSet(a, (key) => b.entries.has(key));
    case "setDifference":
      return (a: SetValue, b: SetValue) => filterSet(a, (key) => !b.entries.has(key));
    case "setSubset":
      return (a: SetValue, b: SetValue) => [...a.entries.keys()].every((k) => b.entries.has(k));
    case "setSize":
      return (set: SetValue) => BigInt(set.entries.size);
    case "mapOf":
      return (...items: Value[]) => mapValue(pairsOf(items));
    case "mapGet":
      return (map: MapValue, key: Value) => {
        const entry = map.entries.get(valueKey(key));
        if (!entry) throw failure("map usage", "the key is not in the map", node.position);
        return entry[1];
      };
    case "mapRemoved":
      return (map: MapValue, key: Value) => {
        const entries = new Map(map.entries);
        entries.delete(valueKey(key));
        return { ...map, entries };
      };
    case "mapUpdated":
      return (map: MapValue, key: Value, value: Value) => ({
        ...map,
        entries: new Map(map.entries).set(valueKey(key), [key, value]),
      });
    case "mapUnion":
      return (a: MapValue, b: MapValue) => ({
        ...a,
        entries: new Map([...a.entries, ...b.entries]),
      });
    case "bagOf":
      return (...items: Value[]) => bagValue(pairsOf<bigint>(items));
    case "bagCount":
      return (bag: BagValue, element: Value) => countIn(bag, valueKey(element));
    case "bagInsert":
      return (bag: BagValue, element: Value) => bagValue([...bag.entries.values(), [element, 1n]]);
    case "bagUnion":
      return (a: BagValue, b: BagValue) => bagValue([...a.entries.values(), ...b.entries.values()]);
    case "bagIntersection":
      return combineBags((mine, theirs) => (mine < theirs ? mine : theirs));
    case "bagDifference":
      return combineBags((mine, theirs) => mine - theirs);
    case "arrayOf":
      return (...elements: Value[]) => arrayValue(elements);
    case "arrayFill":
      return (length: bigint, fill: Value) => {
        need(length >= 0, "array usage", "the length is negative");
        return { kind: "array", length: Number(length), fill, entries: new Map() };
      };
    case "arrayLength":
      return (array: ArrayValue) => BigInt(array.length);
    case "arrayGet":
      return (array: ArrayValue, index: bigint) => elementAt(array, checkedIndex(array, index));
    case "arrayUpdated":
      return (array: ArrayValue, index: bigint, element: Value) => ({
        ...array,
        entries: new Map(array.entries).set(checkedIndex(array, index), element),
      });
    case "unfold":
      return () => null;
  }
}
