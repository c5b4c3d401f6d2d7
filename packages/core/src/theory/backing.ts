import type { FunctionGroup } from "../analysis/dependencies.js";
import { conjunctsOf } from "../ir/build.js";
import type { Id } from "../ir/id.js";
import type { FunctionDefinition } from "../ir/program.js";

/** On whose word a function's contract stands. */
export type Backing =
  /** The prover at hand shows it, before anything may use it. */
  | "proof"
  /** The function is derived, or of the bundled library, which our tests verify. */
  | "project"
  /** The user's. All that rests on it must say so. */
  | "trust";

/** `isChecked`: the prover at hand is asked about the function's body. */
export function backingOf(
  { body, origin, trusted }: FunctionDefinition,
  isChecked: boolean,
): Backing {
  if (isChecked && body) return "proof";
  return origin === "derived" || (origin === "library" && !trusted) ? "project" : "trust";
}

/**
 * A theory proves each contract that it can and may, the library's too. The others are no axioms:
 * each lemma that needs one has it as a premise.
 */
export function isPremise(definition: FunctionDefinition): boolean {
  const isExempt = definition.origin === "user" && definition.trusted !== undefined;
  return backingOf(definition, !isExempt) !== "proof";
}

export function whyTrusted(definition: FunctionDefinition): string {
  if (definition.trusted) return `which is @${definition.trusted}`;
  return definition.body ? "which --functions leaves out" : "which has no body";
}

/** What is owed whether or not it is selected: without termination and witnesses, nothing is sound. */
export function owesValue({ origin, trusted }: FunctionDefinition): boolean {
  return origin === "user" && !trusted;
}

/** It does not if the user asks that it be taken on trust, or if it is all ours. */
export function owesTermination(
  { functions, recursive }: FunctionGroup,
  selected: ReadonlySet<Id>,
): boolean {
  return recursive && functions.some((f) => selected.has(f.id) || owesValue(f));
}

/** Whether a function exists for what its postcondition says, and so may serve where it is not called. */
export function isLemma(definition: FunctionDefinition): boolean {
  const { body, postcondition, resultType, loop, synthetic } = definition;
  if (!body || !postcondition || loop || synthetic) return false;
  const { result, condition } = postcondition;
  const holds = conjunctsOf(condition).some((c) => c.kind === "variable" && c.id === result.id);
  return holds || resultType.kind === "unit";
}

/** Whether its postcondition says all of its result: it `holds`, or has no result to speak of. */
export function isBareClaim({ postcondition, resultType }: FunctionDefinition): boolean {
  if (!postcondition) return false;
  const { condition, result } = postcondition;
  return (
    resultType.kind === "unit" || (condition.kind === "variable" && condition.id === result.id)
  );
}
