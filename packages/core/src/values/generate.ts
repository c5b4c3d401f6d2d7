import { type DataValue, realValue, type Value } from "../evaluator/value.js";
import { type BitVectorType, type FunctionType, type Type, wrap } from "../ir/type.js";
import { firstCharacter, isCharacter, sequenceOf } from "./collections.js";
import { Dice } from "./dice.js";
import type { Shapes } from "./shapes.js";
import { TableFunction } from "./table-function.js";

/** How the numbers of one test are drawn. */
export interface Style {
  /** Their greatest usual magnitude. A narrow spread makes equal values likely. */
  readonly spread: number;
  readonly negatives: boolean;
  /** Each is no less than the one before, which meets many an ordering precondition. */
  readonly ascending?: boolean;
  /** Numbers to mix in; where there are any, so are the edge values of bit vectors. */
  readonly notable?: readonly bigint[];
  /** If given, every whole number is one of these. */
  readonly only?: readonly bigint[];
  /** How many constructors and tuples may be tried for one value. */
  readonly mostComposites?: number;
}

const attemptsPerValue = 6;
/** Retries multiply with the depth of nested invariants, so one value gets this many in all. */
const retriesInAll = 200;

/** Random values that keep their invariants. `undefined` means that none was found. */
export class RandomValues {
  private latest = 0;
  private retriesLeft = retriesInAll;
  private compositesLeft = Infinity;

  constructor(
    private readonly shapes: Shapes,
    private readonly dice: Dice,
    private readonly style: Style,
  ) {}

  /** A value with about `size` constructors that have fields, or as many elements. */
  value(type: Type, size: number): Value | undefined {
    this.latest = 0;
    this.retriesLeft = retriesInAll;
    this.compositesLeft = this.style.mostComposites ?? Infinity;
    return this.part(type, size);
  }

  /** The value with one part drawn anew or wrapped in a further constructor. */
  mutation(value: Value, type: Type): Value | undefined {
    const { dice, shapes } = this;
    if (shapes.of(type).length === 0) return this.value(type, dice.below(4));
    const shape = shapes.shapeOf(value, type);
    const { fields } = value as DataValue;
    if (fields.length > 0 && !dice.oneIn(4)) {
      const index = dice.below(fields.length);
      const field = this.mutation(fields[index], shape.fields[index]);
      return field === undefined ? undefined : shapes.build(type, shape, fields.with(index, field));
    }
    const fresh = this.value(type, 1 + dice.below(2));
    if (fresh === undefined) return undefined;
    const outer = shapes.shapeOf(fresh, type);
    const places = outer.fields.flatMap((f, index) =>
      shapes.of(f) === shapes.of(type) ? index : [],
    );
    if (places.length === 0 || dice.oneIn(3)) return fresh;
    return shapes.build(type, outer, (fresh as DataValue).fields.with(dice.pick(places), value));
  }

  private part(type: Type, size: number): Value | undefined {
    const { dice } = this;
    switch (type.kind) {
      case "unit":
        return null;
      case "boolean":
        return dice.oneIn(2);
      case "integer":
        return this.integer();
      case "parameter":
        return BigInt(dice.below(this.style.spread + 1));
      case "real":
        return realValue(this.integer(), BigInt(1 + dice.below(3)));
      case "bitvector":
        return this.bitVector(type);
      case "function":
        return this.function(type, size);
      case "data":
      case "tuple":
        return this.composite(type, size);
      default: {
        const { item, build } = sequenceOf(type)!;
        const length = dice.below(size + 1);
        const items = Array.from({ length }, () => this.part(item, this.innerSize(size)));
        return build(items.filter((value) => value !== undefined));
      }
    }
  }

  private integer(): bigint {
    const { dice } = this;
    const { spread, negatives, ascending, notable, only } = this.style;
    if (only) return dice.pick(only);
    if (notable?.length && dice.oneIn(3)) {
      return dice.pick(notable) + BigInt(dice.below(3) - 1);
    }
    if (ascending) return BigInt((this.latest += dice.below(3)));
    const magnitude = dice.below(spread + 1);
    return BigInt(negatives && dice.oneIn(2) ? -magnitude : magnitude);
  }

  private bitVector(type: BitVectorType): bigint {
    const { dice } = this;
    if (this.style.only) return wrap(this.integer(), type);
    if (!this.style.notable) {
      return wrap(this.integer() + (isCharacter(type) ? firstCharacter : 0n), type);
    }
    if (dice.oneIn(2)) return wrap(this.integer(), type);
    if (dice.oneIn(4)) return wrap((BigInt(dice.word()) << 32n) | BigInt(dice.word()), type);
    const bit = dice.oneIn(2) ? type.width - 1 : dice.below(type.width + 1);
    return wrap((1n << BigInt(bit)) + BigInt(dice.below(3) - 1), type);
  }

  private function(type: FunctionType, size: number): Value | undefined {
    const { shapes, style } = this;
    const resultSize = Math.min(size, 3);
    const otherwise = this.part(type.result, resultSize);
    if (otherwise === undefined) return undefined;
    const seed = this.dice.word();
    return new TableFunction(shapes, type, otherwise, [], (key) => {
      const dice = Dice.of(seed, key);
      return new RandomValues(shapes, dice, style).value(type.result, dice.below(resultSize + 1));
    });
  }

  /** The size of an element, in a container of the given size. */
  private innerSize(size: number): number {
    return this.dice.below(Math.min(size, this.style.spread, 4) + 1);
  }

  /** A negative size forces the shallowest shapes, so that generation ends. */
  private composite(type: Type, size: number): Value | undefined {
    const { dice, shapes } = this;
    const all = shapes.of(type);
    const growing = all.filter(({ fields }) => fields.some((field) => shapes.of(field) === all));
    const usual = size <= 0 ? shapes.shallowest(type) : growing.length > 0 ? growing : all;
    for (let attempt = 0; attempt < attemptsPerValue && usual.length > 0; attempt++) {
      if (--this.compositesLeft < 0) break;
      // Leaves with fields, and recursion through other types, need their turn too.
      const isFree = attempt > 0 ? size >= 0 : size > 0 && dice.oneIn(size === 1 ? 2 : 12);
      const shape = dice.pick(isFree ? all : usual);
      const own = shape.fields.filter((field) => shapes.of(field) === all).length;
      const shares = size > 0 ? dice.partition(size - 1, own) : Array<number>(own).fill(-1);
      const other = (): number => {
        if (size <= 0) return attempt > 0 ? -1 : size;
        if (own > 0) return this.innerSize(size + 1);
        return dice.below(size + (type.kind === "tuple" ? 1 : 0));
      };
      const fields = shape.fields.map((field) =>
        this.part(field, shapes.of(field) === all ? shares.pop()! : other()),
      );
      const value = fields.includes(undefined)
        ? undefined
        : shapes.build(type, shape, fields as Value[]);
      if (value !== undefined || --this.retriesLeft < 0) return value;
    }
    return undefined;
  }
}
