import {
  type Budget,
  claimOf,
  compileGoal,
  Evaluator,
  freeVariables,
  type Outcome,
  type Problem,
  replay,
  Shapes,
  type Solver,
} from "@proofbridge/core";
import { type Input, Inputs, stepsPerInput } from "./inputs.js";
import { Pacer } from "./pacer.js";
import { modelOf, shrinkValues } from "./shrink.js";

const fuelPerTest = 10_000;

const stepsPerRound = 4000;
/** A few seconds. Testing seldom finds later what it has not found by then. */
const mostSteps = 25_000_000;
/** Shorter than the prover's, so that where both run, most of the thread goes to the proof. */
const sliceMilliseconds = 2;
/** Where so many tests could not be run and none could, testing gives up. */
const mostUnrunnable = 200;
const groundFuel = 5_000_000;

function unknown(reason: string): Outcome {
  return { status: "unknown", reason };
}

/** The first of the inputs that the evaluator confirms, as an outcome. */
function refutation({ goal, actual }: Problem, inputs: readonly Input[]): Outcome | undefined {
  const definitions = actual.unproved();
  const model = inputs
    .map((input) => modelOf(goal, input, definitions))
    .find((candidate) => replay(goal, candidate, definitions).status === "confirmed");
  return model && { status: "invalid", model, confirmed: true };
}

function isGround({ goal }: Problem): boolean {
  const path = goal.path.filter((step) => step.kind !== "assume" || !step.ofType);
  return freeVariables(claimOf({ ...goal, path })).length === 0;
}

async function search(problem: Problem, budget: Budget): Promise<Outcome> {
  const { goal, actual } = problem;
  if (budget.proofOnly) return unknown("testing proves nothing");
  const limit = budget.rounds === undefined ? mostSteps : stepsPerRound * budget.rounds ** 2;
  const hasOneCase = isGround(problem);
  const fuel = Math.min(limit, hasOneCase ? groundFuel : fuelPerTest);
  const evaluator = new Evaluator(actual.unproved(), { fuel });
  const shapes = new Shapes(evaluator);
  const inputs = new Inputs(shapes, goal);
  const test = compileGoal(goal, evaluator);
  const pacer = new Pacer(budget, sliceMilliseconds);
  let [steps, passed, unrunnable] = [0, 0, 0];
  while (steps + shapes.steps < limit && !pacer.isOver) {
    if (pacer.isDue) await pacer.pause();
    steps += stepsPerInput;
    const input = inputs.next();
    if (!input) continue;
    const { status } = test(input);
    const calls = fuel - evaluator.fuel;
    steps += calls;
    inputs.report(input, calls, status === "holds");
    if (status === "holds") passed++;
    else if (status === "fails" && !evaluator.skippedCheck) {
      const outcome = refutation(problem, [
        shrinkValues(goal, input, evaluator.definitions),
        input,
      ]);
      if (outcome) return outcome;
    } else if (status === "unrunnable" || status === "fails") unrunnable++;
    if (passed === 0 && unrunnable >= mostUnrunnable) return unknown("the goal cannot be run");
    if (hasOneCase) break;
  }
  return unknown("testing found no counterexample");
}

function evaluateGround(problem: Problem, budget: Budget): Outcome {
  const { goal, actual } = problem;
  if (!isGround(problem)) return unknown("the goal has variables, so running it decides nothing");
  const fuel = budget.rounds === undefined ? groundFuel : stepsPerRound * budget.rounds ** 2;
  const evaluator = new Evaluator(actual.unproved(), { fuel });
  // The goal ignores its variables, but a counterexample must still give them values.
  const inputs = new Inputs(new Shapes(evaluator), goal);
  const input = inputs.next();
  if (!input) return unknown("no value was found that keeps the invariants");
  const trial = compileGoal(goal, evaluator)(input);
  if ("message" in trial) return unknown(trial.message);
  if (trial.status !== "fails") return { status: "valid" };
  return refutation(problem, [input]) ?? unknown("a condition on the way cannot be run");
}

/** Looks for a counterexample by running the goal. It never answers `valid`. */
export const enumSolver: Solver = { name: "enum", solve: search, close: async () => {} };

/** Decides a goal that has no variables by running it. */
export const groundSolver: Solver = {
  name: "ground",
  solve: async (problem, budget) => evaluateGround(problem, budget),
  close: async () => {},
};
