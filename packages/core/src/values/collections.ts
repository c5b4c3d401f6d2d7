import {
  type ArrayValue,
  arrayValue,
  type BagValue,
  bagValue,
  elementAt,
  type MapValue,
  mapValue,
  type SetValue,
  setValue,
  type TupleValue,
  type Value,
} from "../evaluator/value.js";
import { charType, integerType, type Type } from "../ir/type.js";

/** A collection or a string seen as a sequence, so that one routine makes or shrinks them all. */
export interface Sequence {
  readonly item: Type;
  build(items: readonly Value[]): Value;
  /** Nothing where there are too many to list. */
  itemsOf(value: Value): readonly Value[] | undefined;
}

const longestListedArray = 4096;

const pairOf = (item: Value): readonly [Value, Value] =>
  (item as TupleValue).fields as readonly [Value, Value];

const entriesOf = (value: Value): Value[] =>
  [...(value as MapValue | BagValue).entries.values()].map((fields) => ({ kind: "tuple", fields }));

export function sequenceOf(type: Type): Sequence | undefined {
  switch (type.kind) {
    case "string":
      return {
        item: charType,
        build: (items) => items.map((unit) => String.fromCharCode(Number(unit))).join(""),
        itemsOf: (value) => (value as string).split("").map((unit) => BigInt(unit.charCodeAt(0))),
      };
    case "set":
      return {
        item: type.element,
        build: setValue,
        itemsOf: (value) => [...(value as SetValue).entries.values()],
      };
    case "map":
      return {
        item: { kind: "tuple", elements: [type.key, type.value] },
        build: (items) => mapValue(items.map(pairOf)),
        itemsOf: entriesOf,
      };
    case "bag":
      return {
        item: { kind: "tuple", elements: [type.element, integerType] },
        build: (items) => bagValue(items.map(pairOf) as [Value, bigint][]),
        itemsOf: entriesOf,
      };
    case "array":
      return {
        item: type.element,
        build: arrayValue,
        itemsOf: (value) => {
          const array = value as ArrayValue;
          if (array.length > longestListedArray) return undefined;
          return Array.from({ length: array.length }, (_, index) => elementAt(array, index));
        },
      };
    default:
      return undefined;
  }
}

/** The character that stands for the smallest number, since `a` reads better than NUL. */
export const firstCharacter = 97n;

export function isCharacter(type: Type): boolean {
  return type.kind === "bitvector" && !type.signed;
}
