// The contract between the verifier and a back end.
import type { Diagnostic } from "./diagnostics.js";
import type { Id } from "./ir/id.js";
import type { Obligation } from "./obligations/obligation.js";
import type { PreparedProgram } from "./prepare.js";
import type { OutputFile } from "./prover.js";
import type { TheorySource } from "./theory/theory.js";

/** What is known of a back end without loading it. */
export interface BackendDescription {
  /** The word after `--to`, and the prefix of its settings' flags. */
  readonly name: string;
  readonly title: string;
  /** Its words for `--solvers`. One that proves a batch goes by the back end's name. */
  readonly solvers: readonly string[];
  readonly provesBatches?: true;
  /** Whether annotations map definitions to its prover's library. */
  readonly usesMappings?: true;
  /** Each is a flag `--<name>` of `export`. */
  readonly exportOptions: readonly ExportOption[];
  /** Each is a flag `--<back end>:<name>`. */
  readonly settings: readonly Setting[];
}

export interface ExportOption {
  readonly name: string;
  /** What the help calls its value. */
  readonly value: string;
  readonly choices: readonly string[];
  readonly meaning: string;
}

export interface Setting {
  readonly name: string;
  readonly kind: "switch" | "folder";
  readonly commands: readonly ("verify" | "mappings" | "export" | "doctor")[];
  readonly meaning: string;
}

/** `Options` are the run's options, of which a back end declares those that it reads. */
export interface Backend<Options> {
  /** One entry for each of its solvers. */
  detect(options: Options, supervision: Supervision): Promise<readonly ProverStatus[]>;
  export(request: ExportRequest, options: Options): Export | Promise<Export>;
  findBatchProver?(options: Options, supervision: Supervision): Promise<BatchProver | Missing>;
}

export interface Supervision {
  readonly signal?: AbortSignal;
  readonly onProgress?: (text: string) => void;
}

export interface ProverStatus {
  readonly name: string;
  readonly found: boolean;
  readonly version?: string;
  readonly location?: string;
  /** The versions that the back end is written for, in words. */
  readonly supported: string;
  /** How to get one that is missing or too old. */
  readonly advice?: string;
}

export interface TheoryRequest extends TheorySource {
  /** Any text. Theories and files are named after it. */
  readonly name: string;
  /**
   * The datatypes and functions whose mapping takes effect; by default, all that have one. A wrong
   * function mapping costs a warning, but a wrong type mapping stops the theory from loading.
   */
  readonly mappings?: ReadonlySet<Id>;
  /** Seconds for each lemma. */
  readonly timeout?: number;
}

export interface ExportRequest extends TheoryRequest {
  readonly prepared: PreparedProgram;
  readonly roots: readonly Id[];
  /** If false, functions are assumed to terminate. */
  readonly termination: boolean;
}

export interface Export {
  readonly files: readonly OutputFile[];
  /** An error refuses the program. Warnings name what cannot be expressed, which is left out. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface Missing {
  /** How to get the prover. */
  readonly advice: string;
}

/** A prover that takes a whole program at once. */
export interface BatchProver {
  prove(request: TheoryRequest, jobs: number): Promise<BatchResults>;
}

export interface BatchProof {
  readonly status: "valid";
  /** Trusted functions whose contracts are premises of the lemma. */
  readonly contracts: readonly Id[];
  /** Sentences about all else that was not proved, such as a script's axioms. */
  readonly assumes: readonly string[];
}

export type BatchOutcome<Proved extends BatchProof = BatchProof> = {
  readonly milliseconds: number;
} & (Proved | { readonly status: "unknown"; readonly reason: string });

export interface BatchResults<Proved extends BatchProof = BatchProof> {
  readonly outcomes: ReadonlyMap<Obligation, BatchOutcome<Proved>>;
  /** For each function and datatype whose mapping was in use. */
  readonly mappings: ReadonlyMap<Id, BatchOutcome<Proved>>;
  readonly diagnostics: readonly Diagnostic[];
  /** The theories, with the proofs that were found. */
  readonly dump: readonly OutputFile[];
}
