import type { Diagnostic, Id, Obligation, OutputFile, Program, Proof } from "@proofbridge/core";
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
  /** Theories with the proofs that were found, if `dump` asked for them. */
  readonly dump?: readonly OutputFile[];
}

/** The proofs that were found, for another prover to follow. */
export function outlinesOf(verdicts: readonly Verdict[]): Map<Obligation, Proof> {
  return new Map(verdicts.flatMap(({ obligation, proof }) => (proof ? [[obligation, proof]] : [])));
}
