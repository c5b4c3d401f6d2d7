import {
  compileGoal,
  type DataValue,
  type Definitions,
  Evaluator,
  firstCharacter,
  type FunctionType,
  type Goal,
  isCharacter,
  type Model,
  realValue,
  type RealValue,
  replay,
  sequenceOf,
  Shapes,
  TableFunction,
  type Type,
  type Value,
  valueToExpr,
} from "@proofbridge/core";

const fuelPerTrial = 50_000;
const mostSteps = 300_000;
const stepsPerTrial = 100;

export function modelOf(goal: Goal, values: readonly Value[], definitions: Definitions): Model {
  return goal.variables.map((variable, index) => ({
    variable,
    value: valueToExpr(values[index], variable.type, definitions),
  }));
}

/** A counterexample that is no larger. One that the evaluator cannot confirm is left as it is. */
export function shrinkModel(goal: Goal, model: Model, definitions: Definitions): Model {
  const evaluator = new Evaluator(definitions, { fuel: fuelPerTrial });
  const values: Value[] = [];
  for (const { id } of goal.variables) {
    const entry = model.find(({ variable }) => variable.id === id);
    const evaluation = entry && evaluator.evaluate(entry.value);
    if (evaluation?.status !== "value") return model;
    values.push(evaluation.value);
  }
  const smaller = shrinkValues(goal, values, definitions);
  if (smaller === values) return model;
  const shrunk = modelOf(goal, smaller, definitions).map((entry, index) =>
    smaller[index] === values[index]
      ? model.find(({ variable }) => variable.id === entry.variable.id)!
      : entry,
  );
  return replay(goal, shrunk, definitions).status === "confirmed" ? shrunk : model;
}

/** Takes one smaller value after another, as long as the goal still fails. */
export function shrinkValues(
  goal: Goal,
  start: readonly Value[],
  definitions: Definitions,
): readonly Value[] {
  const evaluator = new Evaluator(definitions, { fuel: fuelPerTrial });
  const shrinker = new Shrinker(new Shapes(evaluator));
  const test = compileGoal(goal, evaluator);
  const types = goal.variables.map(({ type }) => type);
  let steps = 0;
  const firstFailing = (candidates: Iterable<readonly Value[]>): readonly Value[] | undefined => {
    for (const candidate of candidates) {
      if (steps > mostSteps) break;
      const fails = test(candidate).status === "fails" && !evaluator.skippedCheck;
      steps += stepsPerTrial + fuelPerTrial - evaluator.fuel;
      if (fails) return candidate;
    }
    return undefined;
  };
  let best = start;
  for (let next = firstFailing([start]); next; next = firstFailing(shrinker.each(best, types))) {
    best = next;
  }
  return best;
}

/** Lists smaller values, the boldest first. */
class Shrinker {
  constructor(private readonly shapes: Shapes) {}

  *each(values: readonly Value[], types: readonly Type[]): Generator<readonly Value[]> {
    for (const [index, value] of values.entries()) {
      for (const smaller of this.one(value, types[index])) yield values.with(index, smaller);
    }
  }

  private *one(value: Value, type: Type): Generator<Value> {
    const sequence = sequenceOf(type);
    const items = sequence?.itemsOf(value);
    if (sequence && items) {
      for (const fewer of without(items)) yield sequence.build(fewer);
      const types = items.map(() => sequence.item);
      for (const smaller of this.each(items, types)) yield sequence.build(smaller);
    } else if (typeof value === "bigint") {
      yield* towards(isCharacter(type) ? firstCharacter : 0n, value);
    } else if (value === true) yield false;
    else if (type.kind === "real") {
      const { numerator, denominator } = value as RealValue;
      if (denominator > 1n) yield realValue(numerator / denominator, 1n);
      for (const smaller of towards(0n, numerator)) yield realValue(smaller, denominator);
    } else if (type.kind === "data" || type.kind === "tuple") {
      yield* this.composite(value as DataValue, type);
    } else if (value instanceof TableFunction) yield* this.table(value, type as FunctionType);
  }

  private *composite(value: DataValue, type: Type): Generator<Value> {
    const { shapes } = this;
    const shape = shapes.shapeOf(value, type);
    if (value.fields.length === 0) return;
    for (const constant of shapes.of(type).filter(({ fields }) => fields.length === 0)) {
      const built = shapes.build(type, constant, []);
      if (built !== undefined) yield built;
    }
    yield* value.fields.filter((_, index) => shapes.of(shape.fields[index]) === shapes.of(type));
    for (const fields of this.each(value.fields, shape.fields)) {
      const built = shapes.build(type, shape, fields);
      if (built !== undefined) yield built;
    }
  }

  private *table({ rows, otherwise }: TableFunction, type: FunctionType): Generator<Value> {
    for (const [, result] of rows.slice(0, 3)) yield new TableFunction(this.shapes, type, result);
    for (const fewer of without(rows)) yield new TableFunction(this.shapes, type, otherwise, fewer);
    const results = [otherwise, ...rows.map(([, result]) => result)];
    const types = results.map(() => type.result);
    for (const [usual, ...others] of this.each(results, types)) {
      const changed = rows.map(([operands], index) => [operands, others[index]] as const);
      yield new TableFunction(this.shapes, type, usual, changed);
    }
  }
}

/** The items less a run of them, the longest runs first. */
function* without<T>(items: readonly T[]): Generator<readonly T[]> {
  for (let run = items.length; run > 0; run >>= 1) {
    for (let start = 0; start + run <= items.length; start += run)
      yield items.toSpliced(start, run);
  }
}

function* towards(target: bigint, value: bigint): Generator<bigint> {
  for (let gap = value - target; gap !== 0n; gap /= 2n) yield value - gap;
}
