import { Evaluator } from "../evaluator/evaluator.js";
import { compileGoal } from "../evaluator/replay.js";
import type { Value } from "../evaluator/value.js";
import { conjunctsOf, trueLiteral, wholeNumberOf } from "../ir/build.js";
import type { Definitions } from "../ir/definitions.js";
import { forEachNode } from "../ir/traverse.js";
import { stepExpression } from "../obligations/claim.js";
import type { Goal, PathStep } from "../obligations/obligation.js";
import { Sampler } from "../values/sample.js";
import type { Measures, MeasureSearch } from "./search.js";

const enoughSamples = 40;
const fewestSamples = 4;
const mostDraws = 1000;
const fuelPerSample = 400;

type Sample = readonly Value[];

/** A path, less the assumptions that random values hardly ever meet, and values that take it. */
interface Experiment {
  readonly path: readonly PathStep[];
  readonly samples: readonly Sample[];
}

/** Small numbers, and those around the constants that the path tests. */
function interestingNumbers(goal: Goal): bigint[] {
  const numbers = new Set([-7n, -2n, -1n, 0n, 1n, 2n, 3n, 4n, 5n, 9n]);
  for (const step of goal.path) {
    forEachNode(stepExpression(step), (node) => {
      const constant = wholeNumberOf(node);
      if (constant !== undefined)
        for (const offset of [-1n, 0n, 1n]) numbers.add(constant + offset);
    });
  }
  return [...numbers];
}

function experimentFor(goal: Goal, evaluator: Evaluator): Experiment {
  const sampler = new Sampler(evaluator, interestingNumbers(goal));
  const takes = (path: readonly PathStep[]): ((sample: Sample) => boolean) => {
    const trial = compileGoal({ ...goal, path, conclusion: trueLiteral }, evaluator);
    return (sample) => trial(sample).status === "holds";
  };
  const takesWholePath = takes(goal.path);
  let pool: Sample[] = [];
  const samples: Sample[] = [];
  for (let draw = 0; draw < mostDraws && samples.length < enoughSamples; draw++) {
    const fields = sampler.draw(goal.variables, 2 + (draw % 4));
    if (!fields) continue;
    pool.push(fields);
    if (takesWholePath(fields)) samples.push(fields);
  }
  if (samples.length >= fewestSamples) return { path: goal.path, samples };

  const steps = goal.path.flatMap((step): PathStep[] =>
    step.kind === "assume"
      ? conjunctsOf(step.condition).map((condition) => ({ ...step, condition }))
      : [step],
  );
  let path: PathStep[] = [];
  for (const step of steps) {
    const survivors = pool.filter(takes([...path, step]));
    if (step.kind === "assume" && survivors.length < fewestSamples) continue;
    [path, pool] = [[...path, step], survivors];
  }
  return { path, samples: pool.slice(0, enoughSamples) };
}

/** Runs a search with tests in place of a prover, so that an export has measures too. */
export function guessMeasures(
  search: MeasureSearch,
  definitions: Definitions,
): Measures | undefined {
  const evaluator = new Evaluator(definitions, { fuel: fuelPerSample, postconditions: "none" });
  const experiments = new Map<Goal["path"], Experiment>();
  const seemsTrue = (goal: Goal): boolean => {
    const experiment = experiments.get(goal.path) ?? experimentFor(goal, evaluator);
    experiments.set(goal.path, experiment);
    const trial = compileGoal({ ...goal, path: experiment.path }, evaluator);
    return experiment.samples.every((sample) => trial(sample).status !== "fails");
  };
  let step = search.next();
  while (!step.done) step = search.next(seemsTrue(step.value));
  return step.value;
}
