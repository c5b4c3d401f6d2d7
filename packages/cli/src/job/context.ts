import type { SourceFile } from "@proofbridge/core";
import type { ProgressRelay } from "./progress.js";
import type { WarmSolvers } from "./warm-solvers.js";

export interface JobContext {
  readonly signal: AbortSignal;
  readonly solvers: WarmSolvers;
  readonly progress: ProgressRelay;
  /** Hands over the text that positions refer to, for excerpts. */
  shareSources(sources: readonly SourceFile[]): void;
}
