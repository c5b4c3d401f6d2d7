import {
  calleesIn,
  calleesOf,
  type Definitions,
  Dice,
  forEachNode,
  type Goal,
  goalExpressions,
  partsOf,
  RandomValues,
  reachable,
  type Shapes,
  type Style,
  type Type,
  type Value,
  wholeNumberOf,
} from "@proofbridge/core";
import { Enumerator } from "./enumerate.js";

export type Input = readonly Value[];

/** What drawing and starting a test costs, counted in calls. */
export const stepsPerInput = 30;
const largestEnumeratedSize = 24;
const largestRandomSize = 32;
const poolSize = 64;
const mostNotableNumbers = 64;
const mostFunctionsRead = 50;

/** Values for a goal's variables: by size, at random, and as variations of promising inputs. */
export class Inputs {
  private readonly dice = new Dice(1);
  private readonly types: readonly Type[];
  private readonly ordered: Iterator<Input, undefined>;
  private readonly notable: readonly bigint[];
  private readonly pool: { input: Input; merit: number }[] = [];
  private readonly spent = { ordered: 0, fresh: 0, variation: 0 };
  private source: keyof typeof this.spent = "ordered";
  private drawn = 0;

  constructor(
    private readonly shapes: Shapes,
    goal: Goal,
  ) {
    this.types = goal.variables.map(({ type }) => type);
    this.ordered = bySize(new Enumerator(shapes), this.types);
    this.notable = numbersIn(goal, shapes.evaluator.definitions);
  }

  /** Nothing where this draw broke an invariant. */
  next(): Input | undefined {
    const { spent } = this;
    this.drawn++;
    if (this.pool.length === 0) spent.variation = spent.fresh;
    // By work rather than by number, or a few slow inputs would take all the time.
    const isOrdered = spent.ordered <= spent.fresh + spent.variation;
    const ordered = isOrdered ? this.ordered.next().value : undefined;
    this.source = ordered ? "ordered" : spent.variation < spent.fresh ? "variation" : "fresh";
    spent[this.source] += stepsPerInput;
    if (ordered) return ordered;
    const values = this.source === "fresh" ? this.fresh() : this.variation();
    return values.includes(undefined) ? undefined : (values as Input);
  }

  /** Notes how the latest input fared. One that ran for longer got further into the code. */
  report(input: Input, calls: number, tookPath: boolean): void {
    this.spent[this.source] += calls;
    if (!tookPath || input.length === 0) return;
    const entry = { input, merit: calls };
    if (this.pool.length < poolSize) return void this.pool.push(entry);
    const place = this.dice.below(poolSize);
    if (this.pool[place].merit <= calls || this.dice.oneIn(4)) this.pool[place] = entry;
  }

  private generator(): RandomValues {
    const { dice } = this;
    const style: Style = {
      spread: dice.pick([1, 2, 3, 5, 10, 100]),
      negatives: dice.oneIn(2),
      ascending: dice.oneIn(6),
      notable: dice.oneIn(2) ? this.notable : undefined,
    };
    return new RandomValues(this.shapes, dice, style);
  }

  private fresh(): (Value | undefined)[] {
    const { dice } = this;
    const ceiling = Math.min(largestRandomSize, 2 * Math.log2(this.drawn + 2)) | 0;
    const size = 1 + dice.below(ceiling);
    const generator = this.generator();
    return this.types.map((type) => generator.value(type, dice.below(size + 1)));
  }

  private variation(): (Value | undefined)[] {
    const values: readonly (Value | undefined)[] = this.dice.pick(this.pool).input;
    const index = this.dice.below(values.length);
    return values.with(index, this.generator().mutation(values[index]!, this.types[index]));
  }
}

function* bySize(enumerator: Enumerator, types: readonly Type[]): Generator<Input, undefined> {
  for (let size = 0; size <= largestEnumeratedSize; size++) {
    yield* enumerator.combinations(types, size);
  }
}

/** The numbers written in the goal and in the functions nearest to it. */
function numbersIn(goal: Goal, definitions: Definitions): bigint[] {
  const exprs = goalExpressions(goal);
  let read = 0;
  reachable(calleesIn(exprs, definitions), (id) => {
    if (++read > mostFunctionsRead) return [];
    const definition = definitions.functionOf(id);
    exprs.push(...partsOf(definition));
    return calleesOf(definition, definitions);
  });
  const numbers = new Set([0n]);
  for (const expr of exprs) forEachNode(expr, (node) => numbers.add(wholeNumberOf(node) ?? 0n));
  return [...numbers].slice(0, mostNotableNumbers);
}
