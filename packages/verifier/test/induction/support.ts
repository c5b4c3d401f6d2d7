import { join } from "node:path";
import { AsWritten, definitionsOf, displayName, prepare, type Program } from "@proofbridge/core";
import type { InductionProblem } from "../../src/induction/index.js";
import { compileFile, scalaFilesIn } from "../support.js";

/** The user's postconditions by function name, each to be proved without the others. */
export function problemsIn(source: Program): Map<string, InductionProblem> {
  const prepared = prepare(source, { termination: false });
  const actual = definitionsOf(prepared.program);
  const problems = new Map<string, InductionProblem>();
  for (const owner of prepared.program.functions) {
    const goal = prepared.obligationsOf(owner.id).find(({ kind }) => kind === "postcondition");
    if (owner.origin !== "user" || !goal) continue;
    const unproved = { ...owner, postcondition: undefined };
    const functionOf: typeof actual.functionOf = (id) =>
      id === owner.id ? unproved : actual.functionOf(id);
    const settled = { ...actual, functionOf };
    problems.set(displayName(owner.id), {
      goal,
      known: actual,
      actual: new AsWritten(actual),
      settled,
      lemmas: [],
      owner,
    });
  }
  return problems;
}

export function theoremFiles(): [file: string, problems: Map<string, InductionProblem>][] {
  const folder = join(import.meta.dirname, "problems");
  return scalaFilesIn(folder).map((file) => [file, problemsIn(compileFile(folder, file))]);
}

/** Bounded by rounds rather than by the clock, so that a busy machine changes nothing. */
export function budget(rounds?: number) {
  return { signal: new AbortController().signal, deadline: performance.now() + 100_000, rounds };
}
