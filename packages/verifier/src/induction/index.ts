import type { Budget, Outcome, Solver } from "@proofbridge/core";
import type { InductionProblem } from "./problem.js";

export type { InductionProblem };

/** Answers `valid` or `unknown`, never `invalid`. */
export async function proveByInduction(
  _problem: InductionProblem,
  _solver: Solver,
  _budget: Budget,
): Promise<Outcome> {
  return { status: "unknown", reason: "no induction was found" };
}
