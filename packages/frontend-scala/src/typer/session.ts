import { type Diagnostic, errorAt, type Position, warningAt } from "@proofbridge/core";
import { Effort } from "./effort.js";
import { erroneous } from "./erroneous.js";
import type {
  typeInitializers,
  typeMethodBody,
  typeParentArguments,
} from "./expressions/bodies.js";
import type { resolvePath } from "./expressions/references.js";
import { Boxing } from "./inference/boxing.js";
import { Solver } from "./inference/solver.js";
import { Builtins } from "./names/builtins.js";
import { Packages } from "./names/packages.js";
import type { Library } from "./program.js";
import type { OpenSearch } from "./resolution/divergence.js";
import type { Erroneous } from "./tree.js";

const retryRation = 2_000;
const noSearches: readonly OpenSearch[] = [];

/**
 * An error that is no reason to try another reading: scalac may accept what we refuse, and it stops
 * at an ambiguity.
 */
export type Obstacle = "refusal" | "ambiguity";

/** Work that has left no trace so far. */
export interface Trial<T> {
  readonly result: T;
  readonly errors: readonly Diagnostic[];
  /** Keeps what it inferred, and reports its errors. */
  commit(): T;
}

/** Completing a symbol can take the type of an expression. This is the names' one way to it. */
export interface CodeTyper {
  readonly resolvePath: typeof resolvePath;
  readonly typeMethodBody: typeof typeMethodBody;
  readonly typeInitializers: typeof typeInitializers;
  readonly typeParentArguments: typeof typeParentArguments;
}

/** All the state of one run of the type checker. */
export class Session {
  readonly diagnostics: Diagnostic[] = [];
  readonly solver = new Solver();
  readonly packages: Packages;
  readonly builtins: Builtins;
  /** Where errors go now: the run's diagnostics, or those of an attempt that may be dropped. */
  sink = this.diagnostics;
  /** The implicit definitions whose own arguments are being looked for, outermost first. */
  openSearches: readonly OpenSearch[] = [];
  /** The files that are read by Scala 2's rules. */
  readonly scala2Files = new Set<string>();
  readonly boxing = new Boxing();
  readonly effort = new Effort();
  /** How often something was accepted that scalac rejects. */
  leniencies = 0;

  private readonly obstacles = new WeakMap<Diagnostic, Obstacle>();
  private openRetries = 0;
  private retriesLeft = retryRation;

  constructor(
    library: Library,
    readonly code: CodeTyper,
  ) {
    this.packages = new Packages(this, library);
    this.builtins = new Builtins(this.packages);
  }

  error(position: Position, message: string, obstacle?: Obstacle): Erroneous {
    const diagnostic = errorAt(position, message);
    if (obstacle) this.obstacles.set(diagnostic, obstacle);
    this.sink.push(diagnostic);
    return erroneous(position);
  }

  /** No attempt may drop this error, or a choice among alternatives could come out wrong unnoticed. */
  fail(position: Position, message: string): Erroneous {
    this.diagnostics.push(errorAt(position, message));
    return erroneous(position);
  }

  warn(position: Position, message: string): void {
    this.diagnostics.push(warningAt(position, message));
  }

  /** Nothing if the errors show that scalac would reject the attempt too, and go on. */
  obstacleIn(errors: readonly Diagnostic[]): Obstacle | undefined {
    const obstacles = errors.map((error) => this.obstacles.get(error));
    if (obstacles.includes("refusal")) return "refusal";
    return obstacles.includes(undefined) ? undefined : obstacles[0];
  }

  /** `feature` is a plural noun. */
  refuse(position: Position, feature: string, advice?: string): Erroneous {
    const message = `${feature} are not supported${advice ? `; ${advice}` : ""}`;
    return this.error(position, message, "refusal");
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

  explore<T>(work: () => T): Trial<T> {
    const outer = this.sink;
    const errors: Diagnostic[] = (this.sink = []);
    let result!: T;
    const redo = this.solver.setAside(() => (result = work()));
    this.sink = outer;
    const commit = (): T => {
      redo();
      for (const error of errors) this.sink.push(error);
      return result;
    };
    return { result, errors, commit };
  }

  /** Types an expression once more. Nested, that takes exponential time, so it is rationed. */
  retry<T>(position: Position, work: () => T | undefined): T | undefined {
    if (this.retriesLeft === 0) return undefined;
    if (this.openRetries === 0) this.retriesLeft = retryRation;
    else if (--this.retriesLeft === 0) {
      const message =
        "too many overloads or implicits must be tried here; write some types or arguments";
      this.fail(position, message);
    }
    this.openRetries++;
    const result = work();
    this.openRetries--;
    return result;
  }

  /** If scalac would fail at the work too, attempts the fallback. The errors stand if that fails. */
  withFallback<T>(position: Position, work: () => T, fallback: () => T | undefined): T {
    const outer = this.sink;
    const errors: Diagnostic[] = (this.sink = []);
    const result = work();
    this.sink = outer;
    if (errors.length === 0) return result;
    const recovered = this.obstacleIn(errors)
      ? undefined
      : this.retry(position, () => this.attempt(fallback));
    if (recovered === undefined) for (const error of errors) outer.push(error);
    return recovered ?? result;
  }

  /** Says whether an attempt would succeed, and leaves no trace of it. */
  wouldSucceed(work: () => unknown): boolean {
    return this.solver.probe(() => this.attempt(() => work() || undefined) !== undefined);
  }

  /** Completes a symbol. That stands even if the attempt that first needed it is dropped. */
  complete<T>(sink: Diagnostic[], work: () => T): T {
    const { sink: outer, openSearches } = this;
    this.sink = sink;
    this.openSearches = noSearches;
    const result = this.solver.outsideTransactions(work);
    this.sink = outer;
    this.openSearches = openSearches;
    return result;
  }
}
