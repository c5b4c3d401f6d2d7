// These types are published, so they name nothing of the other packages.

/** What a job returns, and what `--json` prints. */
export interface Report {
  readonly format: 1;
  readonly outcome: Outcome;
  readonly obligations: readonly ObligationReport[];
  readonly diagnostics: readonly DiagnosticReport[];
  /** Off means partial correctness. */
  readonly termination?: "on" | "off";
  /** With `checkReading`: scalac reads the program as it was read here. */
  readonly reading?: ReadingReport;
  /** What an export or a dump did on disk. */
  readonly files?: readonly FileReport[];
  readonly suggestions?: readonly SuggestionReport[];
  readonly evaluations?: readonly EvaluationReport[];
  readonly provers?: readonly ProverReport[];
}

/** In the order of the exit codes, 0 to 4. */
export type Outcome = "success" | "invalid" | "unknown" | "refused" | "fault";

export type Status = "valid" | "invalid" | "unknown";

/** Lines and columns count from 1; a column counts Unicode code points. */
export interface SourcePosition {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface DiagnosticReport {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly position?: SourcePosition;
}

export interface ObligationReport {
  readonly function: string;
  readonly kind: string;
  /** Tells it from others of its kind: "call of head". */
  readonly detail?: string;
  readonly position: SourcePosition;
  readonly status: Status;
  readonly solver?: string;
  /** A Scala value for each variable. */
  readonly counterexample?: Readonly<Record<string, string>>;
  /** Whether the evaluator ran the counterexample and saw the failure. */
  readonly confirmed?: boolean;
  /** Why it is unknown and what to try, or how an invalid one fails. */
  readonly reason?: string;
  /** Which induction and which lemmas proved it, as lines for people. */
  readonly proof?: readonly string[];
  /** All that a valid verdict takes on trust. Each completes "It assumes ...". */
  readonly assumes: readonly string[];
  readonly mapping?: MappingReport;
  readonly cached?: boolean;
  readonly milliseconds: number;
}

export interface ReadingReport {
  readonly confirmed: true;
  /** Such as `scalac 3.3.3`. */
  readonly compiler: string;
  /** How many of each were compared, and found to agree. */
  readonly compared: {
    readonly definitions: number;
    readonly expressions: number;
    readonly symbols: number;
    readonly types: number;
  };
}

export interface FileReport {
  readonly path: string;
  readonly change: "written" | "unchanged" | "removed";
}

export interface MappingReport {
  /** For a type, the obligation's `function` is the type's name. */
  readonly of: "type" | "function";
  /** The HOL type or term. */
  readonly target: string;
  /** What each side gives for the counterexample. */
  readonly values?: { readonly scala: string; readonly hol: string };
}

export interface SuggestionReport {
  readonly name: string;
  readonly position: SourcePosition;
  /** Ready to paste above the definition. */
  readonly annotation: string;
}

export interface EvaluationReport {
  /** The function's name, or the expression. */
  readonly subject: string;
  /** `invalid` means that a contract or another check failed. */
  readonly status: Status;
  readonly value?: string;
  readonly type: string;
  readonly reason?: string;
  /** Where it failed. */
  readonly position?: SourcePosition;
}

export interface ProverReport {
  readonly name: string;
  readonly found: boolean;
  readonly version?: string;
  readonly location?: string;
  /** The versions that proofbridge is written for, in words. */
  readonly supported: string;
  /** How to get one that is missing or too old. */
  readonly advice?: string;
}
