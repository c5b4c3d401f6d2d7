import {
  and,
  type Definitions,
  equals,
  Evaluator,
  type FunctionDefinition,
  type Goal,
  type Model,
  not,
  type Recursion,
  sameType,
  Sampler,
  type Terminations,
  terminationsFrom,
  typeSearch,
  valueToExpr,
} from "@proofbridge/core";
import type { Attempt } from "./portfolio.js";

export type Glance = (goal: Goal, proofOnly?: boolean) => Promise<Attempt>;

/**
 * Better measures than those proposed, if a prover doubts the proposal and agrees with others.
 * They are proposals too: only their obligations count.
 */
export async function improveMeasures(
  recursion: Recursion,
  functions: readonly FunctionDefinition[],
  glance: Glance,
  milliseconds: number,
): Promise<Terminations | undefined> {
  const search = recursion.search();
  if (!search) return undefined;
  let spent = 0;
  const holds = async (goal: Goal): Promise<boolean> => {
    const attempt = await glance(goal, true);
    spent += attempt.milliseconds;
    return attempt.outcome.status === "valid";
  };
  let isConfirmed = true;
  for (const goal of functions.flatMap((f) => recursion.obligationsOf(f, recursion.proposal))) {
    isConfirmed &&= !goal.decided && (await holds(goal));
  }
  if (isConfirmed) return undefined;
  let step = search.next();
  while (!step.done && spent < milliseconds) step = search.next(await holds(step.value));
  return step.done && step.value ? terminationsFrom(step.value) : undefined;
}

const sampledInputs = 60;
const sampledNumbers = [0n, 1n, 2n, 3n, 7n, -1n, -2n];
const fuelPerInput = 2000;

function* sampleInputs({ parameters }: FunctionDefinition, evaluator: Evaluator): Generator<Model> {
  const { definitions } = evaluator;
  const holdsFunction = typeSearch(definitions, ({ kind }) => kind === "function");
  if (parameters.some(({ type }) => holdsFunction(type))) return;
  const sampler = new Sampler(evaluator, sampledNumbers);
  for (let draw = 0; draw < sampledInputs; draw++) {
    const size = Math.floor((draw * 6) / sampledInputs);
    const fields = sampler.draw(parameters, size);
    if (!fields) continue;
    yield parameters.map((variable, index) => ({
      variable,
      value: valueToExpr(fields[index], variable.type, definitions),
    }));
  }
}

/** Arguments on which the evaluator sees a call wait for the same call, and its account of that. */
export async function findLoop(
  definition: FunctionDefinition,
  recursion: Recursion,
  definitions: Definitions,
  glance: Glance,
): Promise<{ model: Model; reason: string } | undefined> {
  const { id, parameters } = definition;
  const evaluator = new Evaluator(definitions, { detectLoops: true, fuel: fuelPerInput });
  const loopAt = (model: Model): { model: Model; reason: string } | undefined => {
    const inputs = model.map(({ value }) => evaluator.evaluate(value));
    if (!inputs.every((input) => input.status === "value")) return undefined;
    const result = evaluator.call(
      id,
      inputs.map(({ value }) => value),
    );
    const isSeen = result.status === "loop" && !evaluator.skippedCheck;
    return isSeen ? { model, reason: result.message } : undefined;
  };
  for (const model of sampleInputs(definition, evaluator)) {
    const loop = loopAt(model);
    if (loop) return loop;
  }
  for (const { caller, callee, site, context } of recursion.calls) {
    if (caller.id !== id) continue;
    const isSelfCall =
      callee.id === id && parameters.every((p, i) => sameType(p.type, site.arguments[i].type));
    const unchanged = isSelfCall
      ? parameters.map((p, index) => equals(p, site.arguments[index]))
      : [];
    const { outcome } = await glance({ ...context, conclusion: not(and(unchanged)) });
    if (outcome.status !== "invalid") continue;
    const loop = loopAt(
      parameters.flatMap((p) => outcome.model.filter((e) => e.variable.id === p.id)),
    );
    if (loop) return loop;
  }
  return undefined;
}
