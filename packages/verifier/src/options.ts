import type { PrepareOptions } from "@proofbridge/core";
import type { BackendName, BackendOptions } from "./backends/registry.js";
import type { Store } from "./cache/index.js";
import type { Verdict } from "./report.js";
import type { Solvers } from "./solvers.js";

/** Which obligations a program has. */
export interface ProgramOptions extends PrepareOptions {
  /** Suffixes of qualified names, in which `_` is a wildcard. By default all of the user's. */
  readonly functions?: readonly string[];
}

export interface Progress {
  readonly done: number;
  readonly total: number;
  /** One that has just been reached. An invalid one is final. */
  readonly verdict?: Verdict;
  /** What a slow step is doing. */
  readonly activity?: string;
}

export interface VerifyOptions extends ProgramOptions, BackendOptions {
  /** The caller starts and closes them, so that they load early and serve many runs. */
  readonly solvers: Solvers;
  /** Seconds for one obligation, all strategies together. */
  readonly timeout?: number;
  readonly strictTrust?: boolean;
  readonly cache?: Store;
  /** Every verdict by induction is to carry its `proof`, so none is taken from the cache. */
  readonly keepProofs?: boolean;
  /** The back end whose theories to return, with the proofs that were found. */
  readonly dump?: BackendName;
  /** What theories are named after. */
  readonly name?: string;
  /** Once it is aborted, what is still open becomes `unknown`. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export const defaultTimeout = 10;
export const defaultName = "Program";
