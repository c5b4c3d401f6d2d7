import type { Budget } from "@proofbridge/core";
import type { Dialect } from "../encoding/dialects.js";

/** The budget ran out, or the caller lost interest. */
export class Interrupted extends Error {}

/** The solver was lost through another problem's fault, so this one may start again. */
export class Evicted extends Error {}

/** One problem's own solver state. */
export interface Session {
  /** Runs commands and gives what they print. Throws `SolverFault`, `Interrupted` or `Evicted`. */
  send(commands: string): Promise<string>;
  /** Ends any command that is still running. */
  close(): void;
}

export interface Engine {
  readonly dialect: Dialect;
  /** Resolves once it has loaded. Throws a `Refusal` if it cannot start. */
  ready(): Promise<void>;
  /** The option commands of a session. */
  options(budget: Budget, isLinear: boolean): string;
  /** The command that bounds each later check, in steps that do not depend on the clock. */
  limit(steps: number): string;
  /** The session is interrupted once the signal is aborted. */
  open(signal: AbortSignal): Promise<Session>;
  close(): Promise<void>;
}

/** Z3's older simplex is the faster one on linear problems. */
export function z3Options(isLinear: boolean): string {
  return `(set-option :smt.arith.solver ${isLinear ? 2 : 6})`;
}

const LONGEST_TIMER = 2 ** 31 - 1;

export function millisecondsLeft({ deadline }: Budget): number {
  return Math.min(Math.max(Math.ceil(deadline - performance.now()), 0), LONGEST_TIMER);
}
