import type { Definitions } from "./ir/definitions.js";
import type { Expr, Variable } from "./ir/expression.js";
import type { Id } from "./ir/id.js";
import type { Goal } from "./obligations/obligation.js";

declare const admitted: unique symbol;

/** Definitions that a proof may use. Only the ledger gives them. */
export interface Admitted extends Definitions {
  readonly [admitted]: true;
}

/** The program as written, in a form that no prover takes for definitions. */
export class AsWritten {
  constructor(private readonly definitions: Definitions) {}

  /** For running the program and for guiding a search. No inference may rest on these. */
  unproved(): Definitions {
    return this.definitions;
  }
}

export interface Problem {
  readonly goal: Goal;
  /**
   * All that a proof may use. Of a call, and only on the path that makes it: if the precondition
   * holds, then so do the postcondition and (unless opaque) the equation with the body. The
   * predicate of a `choose` holds in the same way.
   *
   * The verifier leaves out what is not established, and takes each look-up as something that the
   * verdict rests on. So look up a function only when it is needed, and once more for each problem.
   */
  readonly known: Admitted;
  readonly actual: AsWritten;
}

export interface Budget {
  /** Once it is aborted, a solver answers `unknown` promptly. */
  readonly signal: AbortSignal;
  /** In the milliseconds of `performance.now()`. */
  readonly deadline: number;
  /** Give up after this many rounds of unrolling: a bound that does not depend on the clock. */
  readonly rounds?: number;
  /** The caller has no use for a counterexample, so none need be sought. */
  readonly proofOnly?: boolean;
}

/** A closed expression for each variable of a goal: literals, data, collections and lambdas. */
export type Model = readonly { readonly variable: Variable; readonly value: Expr }[];

export type Outcome =
  | { readonly status: "valid"; readonly proof?: Proof }
  /** `confirmed` says that `replay` saw the failure. A model that it contradicts is no outcome. */
  | { readonly status: "invalid"; readonly model: Model; readonly confirmed: boolean }
  | { readonly status: "unknown"; readonly reason: string };

export interface Solver {
  readonly name: string;
  /** May be called again before an earlier call is answered. Never rejects for a prover's fault. */
  solve(problem: Problem, budget: Budget): Promise<Outcome>;
  /** Resolves once it has loaded, or failed to, so that loading is charged to no problem. */
  ready?(): Promise<void>;
  close(): Promise<void>;
}

/** An outline of a proof, for reports and for another prover to follow. It is never trusted. */
export interface Proof {
  /** Discovered lemmas, each proved from those before it. */
  readonly lemmas: readonly { readonly goal: Goal; readonly induction?: Induction }[];
  /** Functions of the program whose postconditions served as lemmas. */
  readonly programLemmas: readonly Id[];
  readonly induction?: Induction;
}

/** The goal's other variables are generalised. */
export type Induction =
  | { readonly kind: "structural"; readonly variables: readonly Variable[] }
  | { readonly kind: "recursion"; readonly callee: Id; readonly arguments: readonly Expr[] }
  | { readonly kind: "integer"; readonly variable: Variable; readonly from: Expr };

/** A file of an export. The path is relative and uses `/`. */
export interface OutputFile {
  readonly path: string;
  readonly text: string;
}
