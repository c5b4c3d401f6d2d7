import { type Diagnostic, errorAt, type Position } from "@proofbridge/core";
import { Solver } from "./inference/solver.js";
import { Builtins } from "./names/builtins.js";
import { Packages } from "./names/packages.js";
import type { Library } from "./program.js";
import type { Erroneous } from "./tree.js";
import { errorType } from "./types.js";

const retryRation = 2_000;

/** All the state of one run of the type checker. */
export class Session {
  readonly diagnostics: Diagnostic[] = [];
  readonly solver = new Solver();
  readonly packages: Packages;
  readonly builtins: Builtins;
  /** Where errors go now: the run's diagnostics, or those of an attempt that may be dropped. */
  sink = this.diagnostics;

  private openRetries = 0;
  private retriesLeft = retryRation;

  constructor(library: Library) {
    this.packages = new Packages(this, library);
    this.builtins = new Builtins(this.packages);
  }

  error(position: Position, message: string): Erroneous {
    this.sink.push(errorAt(position, message));
    return erroneous(position);
  }

  /** `feature` is a plural noun. */
  refuse(position: Position, feature: string, advice?: string): Erroneous {
    return this.error(position, `${feature} are not supported${advice ? `; ${advice}` : ""}`);
  }

  /** Keeps the result and what it inferred only if there is one and no error was reported. */
  attempt<T>(work: () => T | undefined): T | undefined {
    const outer = this.sink;
    const errors: Diagnostic[] = (this.sink = []);
    let result: T | undefined;
    const succeeded = this.solver.transaction(() => {
      result = work();
      return result !== undefined && errors.length === 0;
    });
    this.sink = outer;
    return succeeded ? result : undefined;
  }

  /** Types an expression once more. Nested, that takes exponential time, so it is rationed. */
  retry<T>(position: Position, work: () => T | undefined): T | undefined {
    if (this.retriesLeft === 0) return undefined;
    if (this.openRetries === 0) this.retriesLeft = retryRation;
    else if (--this.retriesLeft === 0) {
      // No attempt may drop this, or a choice among alternatives could come out wrong unnoticed.
      const message =
        "too many overloads or implicits must be tried here; write some types or arguments";
      this.diagnostics.push(errorAt(position, message));
    }
    this.openRetries++;
    const result = work();
    this.openRetries--;
    return result;
  }

  /** If the work reports errors, attempts the fallback; they stand only if that fails too. */
  withFallback<T>(position: Position, work: () => T, fallback: () => T | undefined): T {
    const outer = this.sink;
    const errors: Diagnostic[] = (this.sink = []);
    const result = work();
    this.sink = outer;
    const recovered =
      errors.length > 0 ? this.retry(position, () => this.attempt(fallback)) : result;
    if (recovered === undefined) for (const error of errors) outer.push(error);
    return recovered ?? result;
  }

  /** Says whether an attempt would succeed, and leaves no trace of it. */
  wouldSucceed(work: () => unknown): boolean {
    return this.solver.probe(() => this.attempt(() => work() || undefined) !== undefined);
  }

  /** Completes a symbol. That stands even if the attempt that first needed it is dropped. */
  complete<T>(sink: Diagnostic[], work: () => T): T {
    const outer = this.sink;
    this.sink = sink;
    const result = this.solver.outsideTransactions(work);
    this.sink = outer;
    return result;
  }
}

/** For where the error has already been reported. */
export function erroneous(position: Position): Erroneous {
  return { kind: "erroneous", type: errorType, position };
}
