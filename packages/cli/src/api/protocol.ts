import type { Job, Progress } from "./options.js";
import type { Report } from "./report.js";
import type { OutputFile, SourceFile } from "@proofbridge/core";

/** Files for the session to write. The job's thread never does, as it may be ended at any time. */
export interface Output {
  readonly folder: string;
  /** Exports of different kinds can share a folder. */
  readonly kind: string;
  readonly files: readonly OutputFile[];
  readonly force: boolean;
}

export interface JobResult {
  readonly report: Report;
  readonly output?: Output;
}

export type ToThread =
  | { readonly kind: "run"; readonly job: Job }
  | { readonly kind: "abort" }
  | { readonly kind: "close" };

export type FromThread =
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "sources"; readonly sources: readonly SourceFile[] }
  | { readonly kind: "process"; readonly pid: number; readonly running: boolean }
  | { readonly kind: "result"; readonly result: JobResult }
  /** The thread is not stuck in one step. */
  | { readonly kind: "alive" }
  /** The thread has heard a request to abort, and is stopping its provers. */
  | { readonly kind: "aborting" }
  | { readonly kind: "closed" };
