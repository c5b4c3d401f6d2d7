import type { Budget, Outcome, Problem, Solver } from "@proofbridge/core";
import { Unsupported } from "./encoding/sorts.js";
import { Conversation } from "./solvers/conversation.js";
import { EmbeddedZ3 } from "./solvers/embedded.js";
import { NativeEngine, type NativeKind } from "./solvers/native.js";
import { type Engine, Evicted, Gate, Interrupted, millisecondsLeft } from "./solvers/session.js";
import { SolverFault } from "./text/sexpr.js";
import { Search } from "./unrolling/search.js";
import { Unroller } from "./unrolling/unroller.js";

export type SmtSolverKind = "z3" | NativeKind;

/** More problems than jobs are open at once, so that a long one does not hold up the short ones. */
const PROBLEMS_PER_JOB = 4;
const MOST_EVICTIONS = 3;

/** The embedded solver starts loading at once. */
export function createSmtSolver(kind: SmtSolverKind, { jobs }: { readonly jobs: number }): Solver {
  const workers = Math.max(1, jobs);
  const engine = kind === "z3" ? new EmbeddedZ3(workers) : new NativeEngine(kind);
  return new SmtSolver(kind, engine, new Gate(workers * PROBLEMS_PER_JOB));
}

class SmtSolver implements Solver {
  private readonly running = new Set<AbortController>();
  private closed = false;

  constructor(
    readonly name: string,
    private readonly engine: Engine,
    private readonly gate: Gate,
  ) {}

  async solve(problem: Problem, budget: Budget): Promise<Outcome> {
    const controller = new AbortController();
    const stop = (): void => controller.abort();
    const timer = setTimeout(stop, millisecondsLeft(budget));
    budget.signal.addEventListener("abort", stop);
    this.running.add(controller);
    if (this.closed || budget.signal.aborted || millisecondsLeft(budget) === 0) stop();
    try {
      await this.gate.enter(controller.signal);
      try {
        return await this.attempt(problem, { ...budget, signal: controller.signal }, 0);
      } finally {
        this.gate.leave();
      }
    } catch (error) {
      return { status: "unknown", reason: this.explain(error) };
    } finally {
      clearTimeout(timer);
      budget.signal.removeEventListener("abort", stop);
      this.running.delete(controller);
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const controller of this.running) controller.abort();
    await this.engine.close();
  }

  private async attempt(problem: Problem, budget: Budget, evictions: number): Promise<Outcome> {
    const { engine } = this;
    const unroller = new Unroller(problem, engine.dialect, budget.proofOnly ?? false);
    const session = await engine.open(budget.signal);
    try {
      const conversation = new Conversation(engine, session, budget, () => unroller.theory.take());
      return await new Search(problem, budget, unroller, conversation).run();
    } catch (error) {
      if (!(error instanceof Evicted) || evictions === MOST_EVICTIONS) throw error;
    } finally {
      session.close();
    }
    return this.attempt(problem, budget, evictions + 1);
  }

  private explain(error: unknown): string {
    if (error instanceof Interrupted) return "the time ran out";
    if (error instanceof Unsupported) return `SMT-LIB cannot express ${error.message}`;
    if (error instanceof SolverFault) return `${this.name} failed: ${error.message}`;
    if (error instanceof Evicted) return `${this.name} failed again and again`;
    throw error;
  }
}
