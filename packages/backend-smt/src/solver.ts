import { type Budget, type Outcome, type Problem, Slots, type Solver } from "@proofbridge/core";
import { EmbeddedZ3 } from "./solvers/embedded.js";
import { NativeEngine, type NativeKind } from "./solvers/native.js";
import { type Engine, Interrupted, millisecondsLeft } from "./solvers/session.js";
import { explain, Portfolio } from "./unrolling/portfolio.js";

export type SmtSolverKind = "z3" | NativeKind;

/** More problems than jobs are open at once, so that a long one does not hold up the short ones. */
const PROBLEMS_PER_JOB = 4;

/** The embedded solver starts loading at once. */
export function createSmtSolver(kind: SmtSolverKind, { jobs }: { readonly jobs: number }): Solver {
  const workers = Math.max(1, jobs);
  const engine = kind === "z3" ? new EmbeddedZ3(workers) : new NativeEngine(kind);
  return new SmtSolver(kind, engine, new Slots(workers * PROBLEMS_PER_JOB));
}

class SmtSolver implements Solver {
  private readonly running = new Set<AbortController>();
  private closed = false;

  constructor(
    readonly name: string,
    private readonly engine: Engine,
    private readonly slots: Slots,
  ) {}

  ready(): Promise<void> {
    return this.engine.ready();
  }

  async solve(problem: Problem, budget: Budget): Promise<Outcome> {
    const controller = new AbortController();
    const { signal } = controller;
    const stop = (): void => controller.abort(STOPPED);
    const timer = setTimeout(stop, millisecondsLeft(budget));
    budget.signal.addEventListener("abort", stop);
    this.running.add(controller);
    if (this.closed || budget.signal.aborted || millisecondsLeft(budget) === 0) stop();
    try {
      const search = (): Promise<Outcome> =>
        new Portfolio(this.engine, problem, { ...budget, signal }, stop).run();
      return await this.slots.run(search, signal);
    } catch (error) {
      return explain(error);
    } finally {
      stop();
      clearTimeout(timer);
      budget.signal.removeEventListener("abort", stop);
      this.running.delete(controller);
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const controller of this.running) controller.abort(STOPPED);
    await this.engine.close();
  }
}

/** Without a reason, each abort would make an exception and take a stack trace. */
const STOPPED = new Interrupted();
