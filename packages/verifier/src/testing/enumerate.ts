import {
  firstCharacter,
  isCharacter,
  realValue,
  type Sequence,
  sequenceOf,
  type Shapes,
  TableFunction,
  type Type,
  typeKey,
  type Value,
  wrap,
} from "@proofbridge/core";

/** Of one type and size, only this many candidates are looked at. */
const mostCandidates = 3000;
/** Where invariants leave so many ways to share out a size empty in a row, enumeration ends. */
const mostEmptyTries = 20_000;

/** Values in order of size. Each value has one size, and the smallest have size 0. */
export class Enumerator {
  private readonly cache = new Map<string, (readonly Value[])[]>();
  private readonly byType = new WeakMap<Type, (readonly Value[])[]>();
  private emptyTries = 0;

  constructor(private readonly shapes: Shapes) {}

  /** The ways to give each type a value, with sizes that add up to `size`. */
  *combinations(types: readonly Type[], size: number, from = 0): Generator<readonly Value[]> {
    if (from === types.length) {
      this.emptyTries = 0;
      if (size === 0) yield [];
      return;
    }
    const isLast = from === types.length - 1;
    for (let first = isLast ? size : 0; first <= size; first++) {
      if (++this.emptyTries > mostEmptyTries) return;
      const values = this.values(types[from], first);
      if (values.length === 0) continue;
      for (const rest of this.combinations(types, size - first, from + 1)) {
        for (const value of values) yield [value, ...rest];
      }
    }
  }

  values(type: Type, size: number): readonly Value[] {
    let bySize = this.byType.get(type);
    if (!bySize) {
      const key = typeKey(type);
      bySize = this.cache.get(key) ?? [];
      this.cache.set(key, bySize);
      this.byType.set(type, bySize);
    }
    if (!bySize[size]) {
      const found: Value[] = [];
      let looked = 0;
      for (const value of this.candidates(type, size)) {
        if (value !== undefined) found.push(value);
        if (++looked >= mostCandidates) break;
      }
      bySize[size] = found;
    }
    return bySize[size];
  }

  private *candidates(type: Type, size: number): Generator<Value | undefined> {
    const sequence = sequenceOf(type);
    if (sequence) return yield* this.sequences(sequence, size);
    if (type.kind === "function") {
      for (const result of this.values(type.result, size)) {
        yield new TableFunction(this.shapes, type, result);
      }
    } else if (type.kind === "data" || type.kind === "tuple") {
      for (const shape of this.shapes.of(type)) {
        const own = type.kind === "data" && shape.fields.length > 0 ? 1 : 0;
        if (size < own) continue;
        for (const fields of this.combinations(shape.fields, size - own)) {
          yield this.shapes.build(type, shape, fields);
        }
      }
    } else yield* scalars(type, BigInt(size));
  }

  private *sequences({ item, build }: Sequence, size: number): Generator<Value> {
    for (let length = 0; length <= size; length++) {
      for (const items of this.combinations(Array<Type>(length).fill(item), size - length)) {
        yield build(items);
      }
    }
  }
}

function scalars(type: Type, size: bigint): Value[] {
  const numbers = size === 0n ? [0n] : [size, -size];
  switch (type.kind) {
    case "unit":
      return size === 0n ? [null] : [];
    case "boolean":
      return size === 0n ? [false, true] : [];
    case "real":
      return numbers.map((number) => realValue(number, 1n));
    case "bitvector":
      return isCharacter(type) ? [firstCharacter + size] : numbers.map((n) => wrap(n, type));
    case "parameter":
      return [size];
    default:
      return numbers;
  }
}
