import { fieldTypes } from "../ir/definitions.js";
import type { Variable } from "../ir/expression.js";
import { type DataType, type Type, wrap } from "../ir/type.js";
import type { Random } from "../random.js";
import type { Evaluator } from "./evaluator.js";
import { exhausted } from "./stop.js";
import {
  arrayValue,
  bagValue,
  mapValue,
  realValue,
  setValue,
  type TupleValue,
  type Value,
  valueKey,
} from "./value.js";

const attemptsPerValue = 8;
const deepestOverrun = 6;

/** Draws small values that satisfy their invariants. */
export class Sampler {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly random: Random,
    /** The whole numbers to draw from. */
    private readonly numbers: readonly bigint[],
  ) {}

  /** A value for each variable, if they can be found within the evaluator's fuel. */
  draw(variables: readonly Variable[], depth: number): readonly Value[] | undefined {
    const drawn = this.evaluator.run(() => ({
      kind: "tuple",
      fields: variables.map(({ type }) => this.value(type, depth)),
    }));
    return drawn.status === "value" ? (drawn.value as TupleValue).fields : undefined;
  }

  private value(type: Type, depth: number): Value {
    const { random } = this;
    const several = (element: Type): Value[] =>
      Array.from({ length: random.below(Math.max(depth, 0) + 2) }, () =>
        this.value(element, depth - 1),
      );
    switch (type.kind) {
      case "boolean":
        return random.below(2) === 0;
      case "unit":
        return null;
      case "integer":
        return random.pick(this.numbers);
      case "bitvector":
        return wrap(random.pick(this.numbers), type);
      case "parameter":
        return BigInt(random.below(3));
      case "real":
        return realValue(random.pick(this.numbers), BigInt(1 + random.below(3)));
      case "string":
        return "abba".slice(random.below(5));
      case "tuple":
        return { kind: "tuple", fields: type.elements.map((e) => this.value(e, depth)) };
      case "set":
        return setValue(several(type.element));
      case "bag":
        return bagValue(several(type.element).map((element) => [element, 1n]));
      case "array":
        return arrayValue(several(type.element));
      case "map":
        return mapValue(several(type.key).map((key) => [key, this.value(type.value, depth - 1)]));
      case "data":
        return this.data(type, depth);
      case "function": {
        const results = new Map<string, Value>();
        return {
          kind: "function",
          apply: (operands) => {
            const key = operands.map(valueKey).join();
            if (!results.has(key)) results.set(key, this.value(type.result, depth - 1));
            return results.get(key) as Value;
          },
          reify: () => {
            throw new Error("a sample only guides a search, and is never shown");
          },
        };
      }
    }
  }

  private data(type: DataType, depth: number): Value {
    const { definitions } = this.evaluator;
    const { constructors, invariant } = definitions.datatypeOf(type.id);
    const fewest = Math.min(...constructors.map(({ fields }) => fields.length));
    const plain = constructors.filter(({ fields }) => fields.every((f) => f.type.kind !== "data"));
    const smallest =
      plain.length > 0 ? plain : constructors.filter((c) => c.fields.length === fewest);
    const larger = constructors.filter((constructor) => !smallest.includes(constructor));
    for (let attempt = 0; attempt < attemptsPerValue && depth > -deepestOverrun; attempt++) {
      this.evaluator.spendFuel();
      const grows = depth > 0 && larger.length > 0 && this.random.below(4) > 0;
      const { id } = this.random.pick(grows ? larger : smallest);
      const fields = fieldTypes(definitions, id, type).map((field) => this.value(field, depth - 1));
      const value: Value = { kind: "data", constructorId: id, fields };
      if (!invariant || this.evaluator.passes(this.evaluator.entryOf(invariant).run, [value])) {
        return value;
      }
    }
    throw exhausted("no value was found");
  }
}
