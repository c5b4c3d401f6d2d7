import type { ExportFormat, SolverName } from "./choices.js";

export type { SolverName };

export interface ProgramOptions {
  /** Scala files and folders of them. Together they are one program. */
  readonly files: readonly string[];
  /** Suffixes of qualified names, where `_` is a wildcard. By default, all the user's functions. */
  readonly functions?: readonly string[];
  /** On by default. Off gives partial correctness. */
  readonly termination?: boolean;
  readonly overflow?: boolean;
  readonly strictArithmetic?: boolean;
  /** The language version of all the files. By default each file's text decides. */
  readonly scala?: 2 | 3;
  /** Have scalac (on PATH, or the class path in `PROOFBRIDGE_SCALAC`) confirm how the files were read. */
  readonly checkReading?: boolean;
}

export interface IsabelleOptions {
  /** Where Isabelle is installed. By default `ISABELLE_HOME`, then the PATH. */
  readonly base?: string;
  /** Build and keep the base session. On by default. */
  readonly build?: boolean;
  /** Install Isabelle if there is none. */
  readonly download?: boolean;
  /** A folder for the theories, with the proofs that were found. */
  readonly dump?: string;
  /** Use the mapping annotations. On by default. */
  readonly mapping?: boolean;
  /** Replay the library's proofs instead of assuming them. On by default. */
  readonly strict?: boolean;
}

export interface VerifyOptions extends ProgramOptions {
  /** They are raced. By default `z3` and `enum`. */
  readonly solvers?: readonly SolverName[];
  /** Seconds for one obligation. By default 10. */
  readonly timeout?: number;
  /** A verdict that rests on an unproved assumption of the user's becomes `unknown`. */
  readonly strictTrust?: boolean;
  /** How many solvers run at once. By default one for each core. */
  readonly jobs?: number;
  /** Keep valid verdicts on disk and reuse them (the default), or only for a `Session`'s life. */
  readonly cache?: boolean | "memory";
  /** Stop at the first invalid obligation. */
  readonly failFast?: boolean;
  /** Overwrite files that an export did not write, or that were edited since. */
  readonly force?: boolean;
  readonly isabelle?: IsabelleOptions;
}

/** The options for provers apply only to `proofs: "found"`, which verifies first. */
export interface ExportOptions extends VerifyOptions {
  readonly to: ExportFormat;
  readonly out: string;
  /** How each Isabelle lemma ends. By default `auto`. */
  readonly proofs?: "auto" | "none" | "found";
  readonly dialect?: "standard" | "z3" | "cvc5";
}

export interface MappingsOptions extends VerifyOptions {
  /** Also propose annotations for what has none. */
  readonly suggest?: boolean;
}

export interface EvalOptions extends ProgramOptions {
  /** A Scala expression. Without one, every function that has no parameters is evaluated. */
  readonly expr?: string;
  /** Seconds for one evaluation. By default 10. */
  readonly timeout?: number;
}

export interface DoctorOptions {
  readonly isabelle?: IsabelleOptions;
}

export type Job =
  | ({ readonly command: "verify" } & VerifyOptions)
  | ({ readonly command: "export" } & ExportOptions)
  | ({ readonly command: "mappings" } & MappingsOptions)
  | ({ readonly command: "eval" } & EvalOptions)
  | ({ readonly command: "doctor" } & DoctorOptions);

export interface Progress {
  /** What is going on, in a few words. */
  readonly activity: string;
  readonly done?: number;
  readonly total?: number;
}

export interface RunControl {
  /** Aborting stops the provers and rejects the run with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Is given the text that the report's positions refer to, by file, before the report. */
  readonly onSources?: (sources: ReadonlyMap<string, string>) => void;
}
