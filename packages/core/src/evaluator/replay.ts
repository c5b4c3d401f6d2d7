import { conjunctsOf } from "../ir/build.js";
import type { Definitions } from "../ir/definitions.js";
import type { Goal, PathStep } from "../obligations/obligation.js";
import type { Model } from "../prover.js";
import { Compiler, type Frame } from "./compile.js";
import { Evaluator } from "./evaluator.js";
import type { Stop } from "./stop.js";
import type { Value } from "./value.js";

/** What became of a goal at some values. `outside` means that they do not take its path. */
export type Trial = { readonly status: "holds" | "fails" | "outside" } | Stop;

/**
 * A goal as a test of its variables' values, which must satisfy their invariants. After a trial,
 * the evaluator's `skippedCheck` says whether some assumption could not be run.
 */
export function compileGoal(goal: Goal, evaluator: Evaluator): (values: readonly Value[]) => Trial {
  const compiler = new Compiler(evaluator, goal.variables);
  const compileStep = (step: PathStep): ((frame: Frame) => boolean)[] => {
    if (step.kind === "assume") {
      return (step.ofType ? [] : conjunctsOf(step.condition)).map((conjunct) => {
        const condition = compiler.compile(conjunct);
        return (frame) => evaluator.passes(condition, frame);
      });
    }
    const value = compiler.compile(step.kind === "bind" ? step.value : step.scrutinee);
    const fits = compiler.matcher(
      step.kind === "bind" ? { kind: "wildcard", binder: step.variable } : step.pattern,
    );
    return [(frame) => fits(value(frame), frame)];
  };
  const steps = goal.path.flatMap(compileStep);
  const conclusion = compiler.compile(goal.conclusion);
  return (values) => {
    const frame = [...values];
    const result = evaluator.run(() =>
      steps.every((step) => step(frame)) ? conclusion(frame) : null,
    );
    if (result.status !== "value") return result;
    return { status: result.value === null ? "outside" : result.value ? "holds" : "fails" };
  };
}

export type Replay =
  | { readonly status: "confirmed" }
  /** Nothing speaks against the model, but part of the goal cannot be run. */
  | { readonly status: "unconfirmed"; readonly reason: string }
  /** It is no counterexample, or running it does not end. */
  | { readonly status: "contradicted"; readonly reason: string };

function contradicted(reason: string): Replay {
  return { status: "contradicted", reason };
}

/** Runs a model, to see whether the goal fails there and nothing else fails first. */
export function replay(goal: Goal, model: Model, definitions: Definitions): Replay {
  const evaluator = new Evaluator(definitions);
  const values: Value[] = [];
  let skippedCheck = false;
  for (const { id } of goal.variables) {
    const entry = model.find(({ variable }) => variable.id === id);
    if (!entry) throw new Error(`the model has no value for ${id}`);
    const evaluation = evaluator.evaluate(entry.value);
    if (evaluation.status !== "value") return contradicted(evaluation.message);
    skippedCheck ||= evaluator.skippedCheck;
    values.push(evaluation.value);
  }
  const trial = compileGoal(goal, evaluator)(values);
  switch (trial.status) {
    case "fails":
      if (!skippedCheck && !evaluator.skippedCheck) return { status: "confirmed" };
      return { status: "unconfirmed", reason: "a condition on the way cannot be run" };
    case "holds":
      return contradicted("the claim holds there");
    case "outside":
      return contradicted("it does not take this path");
    case "unrunnable":
      return { status: "unconfirmed", reason: trial.message };
    default:
      return contradicted(trial.message);
  }
}
