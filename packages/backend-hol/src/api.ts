import type {
  BatchOutcome,
  BatchProof,
  BatchResults,
  Obligation,
  Supervision,
  TheoryRequest,
} from "@proofbridge/core";

export type { Supervision, TheoryRequest };

export interface Isabelle {
  readonly executable: string;
  readonly version: string;
  /** Where it keeps the heaps and logs of the user's sessions. */
  readonly heaps: string;
}

export interface ProvingOptions extends Supervision {
  /** Build the session of library theories once and keep it. On by default. */
  readonly build?: boolean;
  /** Off assumes the library's contracts and all function mappings. On by default. */
  readonly strict?: boolean;
  readonly jobs?: number;
  readonly onOutcome?: (obligation: Obligation, outcome: IsabelleOutcome) => void;
}

interface IsabelleProof extends BatchProof {
  /** What follows `by`. */
  readonly method: string;
  /** Other obligations that the proof used. What they rest on is included in this one's grounds. */
  readonly lemmas: readonly Obligation[];
}

export type IsabelleOutcome = BatchOutcome<IsabelleProof>;
export type IsabelleResults = BatchResults<IsabelleProof>;
