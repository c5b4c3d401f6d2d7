import { Evaluator } from "../evaluator/evaluator.js";
import type { Value } from "../evaluator/value.js";
import type { Variable } from "../ir/expression.js";
import { TypeTooLarge } from "../ir/type.js";
import { Dice } from "./dice.js";
import { RandomValues } from "./generate.js";
import { Shapes } from "./shapes.js";

/** Keeps a draw cheap where values are huge or their invariants are hard to meet. */
const mostComposites = 100;

/** Draws small values for several variables at once, the same ones on every run. */
export class Sampler {
  private readonly dice = new Dice(1);
  private readonly values: RandomValues;

  /** `numbers` are the whole numbers to draw from. */
  constructor(evaluator: Evaluator, numbers: readonly bigint[]) {
    const style = { spread: 4, negatives: true, only: numbers, mostComposites };
    this.values = new RandomValues(new Shapes(evaluator), this.dice, style);
  }

  /** A value up to the given size for each variable, if all can be found. */
  draw(variables: readonly Variable[], size: number): readonly Value[] | undefined {
    try {
      const drawn = variables.map(({ type }) => this.values.value(type, this.dice.below(size + 1)));
      return drawn.every((value) => value !== undefined) ? drawn : undefined;
    } catch (error) {
      if (error instanceof TypeTooLarge) return undefined;
      throw error;
    }
  }
}
