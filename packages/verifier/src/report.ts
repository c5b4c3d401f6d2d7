import type { Diagnostic, Id, OutputFile, Program } from "@proofbridge/core";
import type { Verdict } from "./trust/verdict.js";

export type { Verdict };

export interface Verification {
  /** The program that the verdicts speak of, with the measures that were used. */
  readonly program: Program;
  /** In source order. */
  readonly verdicts: readonly Verdict[];
  readonly diagnostics: readonly Diagnostic[];
  /** The datatypes and functions whose mappings were found fit for use; absent if all are. */
  readonly mappings?: ReadonlySet<Id>;
  /** Theories with the proofs that were found, if `isabelle.dump` asked for them. */
  readonly dump?: readonly OutputFile[];
}
