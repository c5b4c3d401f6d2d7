import type {
  Diagnostic,
  Id,
  Model,
  Obligation,
  OutputFile,
  Program,
  Proof,
} from "@proofbridge/core";

export interface Verdict {
  readonly obligation: Obligation;
  readonly status: "valid" | "invalid" | "unknown";
  /** What decided it: a solver, `induction`, `simplification` or `structure`. */
  readonly solver?: string;
  readonly model?: Model;
  /** Whether the evaluator ran the model and saw the failure. */
  readonly confirmed?: boolean;
  /** Why it is unknown, and what to try; or how an invalid one fails. */
  readonly reason?: string;
  /** Absent from a cached verdict, which keeps only the `steps`. */
  readonly proof?: Proof;
  /** Which induction and which lemmas proved it, as lines for people. */
  readonly steps?: readonly string[];
  /** All that a valid verdict takes on trust. Each completes the sentence "It assumes ...". */
  readonly assumes: readonly string[];
  readonly cached?: true;
  readonly milliseconds: number;
}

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
