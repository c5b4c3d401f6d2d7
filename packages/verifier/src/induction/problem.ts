import type { Admitted, FunctionDefinition, Goal, Id, Problem } from "@proofbridge/core";

/** `known` serves only the calls that the goal itself makes; all else rests on `settled`. */
export interface InductionProblem extends Problem {
  /**
   * Equations and contracts that hold at all arguments that meet the precondition given here. Each
   * function that has a body here terminates. A look-up is something that the verdict rests on.
   */
  readonly settled: Admitted;
  /** Functions whose postconditions are proved, and may be used without being called. */
  readonly lemmas: readonly Id[];
  /** Further statements that are proved, for all their types and variables. */
  readonly facts?: readonly Goal[];
  /** The function that owes the goal; its annotations may ask for an induction. */
  readonly owner?: FunctionDefinition;
}
