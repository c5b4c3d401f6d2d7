import type { Diagnostic, Id, Obligation, OutputFile } from "@proofbridge/core";
import type { TheorySource } from "@proofbridge/core/theory";

export interface TheoryRequest extends TheorySource {
  /** Any text. The theories and the session are named after it. */
  readonly name: string;
  /**
   * The datatypes and functions whose mapping takes effect; by default, all that have one. A wrong
   * function mapping costs a warning, but a wrong type mapping stops the theory from loading.
   */
  readonly mappings?: ReadonlySet<Id>;
  /** Seconds for each lemma. */
  readonly timeout?: number;
}

export interface IsabelleExport {
  readonly files: readonly OutputFile[];
  /** Errors are faulty annotations. Warnings name what HOL cannot express, which is left out. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface Isabelle {
  readonly executable: string;
  readonly version: string;
  /** Where it keeps the heaps and logs of the user's sessions. */
  readonly heaps: string;
}

export interface Supervision {
  readonly signal?: AbortSignal;
  readonly onProgress?: (text: string) => void;
}

export interface ProvingOptions extends Supervision {
  /** Build the session of library theories once and keep it. On by default. */
  readonly build?: boolean;
  /** Off assumes the library's contracts and all function mappings. On by default. */
  readonly strict?: boolean;
  readonly jobs?: number;
  readonly onOutcome?: (obligation: Obligation, outcome: IsabelleOutcome) => void;
}

export type IsabelleOutcome = { readonly milliseconds: number } & (
  | { readonly status: "unknown"; readonly reason: string }
  | {
      readonly status: "valid";
      /** What follows `by`. */
      readonly method: string;
      /** Other obligations that the proof used. What they rest on is included below. */
      readonly lemmas: readonly Obligation[];
      /** Trusted functions whose contracts are premises of the lemma. */
      readonly contracts: readonly Id[];
      /** Sentences about scripts that skip proofs or add axioms, and about `strict` being off. */
      readonly assumes: readonly string[];
    }
);

export interface IsabelleResults {
  readonly outcomes: ReadonlyMap<Obligation, IsabelleOutcome>;
  /** For each function and datatype whose mapping was in use. */
  readonly mappings: ReadonlyMap<Id, IsabelleOutcome>;
  readonly diagnostics: readonly Diagnostic[];
  /** The session with the proofs that were found, and `oops` for the rest. */
  readonly dump: readonly OutputFile[];
}
