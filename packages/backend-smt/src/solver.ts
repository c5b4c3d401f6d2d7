import type { Budget, Outcome, Problem, Solver } from "@proofbridge/core";
import { Unsupported } from "./encoding/sorts.js";
import type { Words } from "./encoding/words.js";
import { Conversation } from "./solvers/conversation.js";
import { EmbeddedZ3 } from "./solvers/embedded.js";
import { NativeEngine, type NativeKind } from "./solvers/native.js";
import { type Engine, Evicted, Gate, Interrupted, millisecondsLeft } from "./solvers/session.js";
import { SolverFault } from "./text/sexpr.js";
import type { Query } from "./unrolling/query.js";
import { Search, unknown } from "./unrolling/search.js";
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
        return await this.race(problem, { ...budget, signal: controller.signal }, stop);
      } finally {
        this.gate.leave();
      }
    } catch (error) {
      return this.explain(error);
    } finally {
      stop();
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

  /**
   * Fixed-width numbers are first taken for integers. A search on their bits joins in once the
   * problem looks like one for bits, and takes over if the first gives up.
   */
  private async race(problem: Problem, budget: Budget, stop: () => void): Promise<Outcome> {
    let onBits: Promise<Outcome> | undefined;
    const run = async (words: Words, watch: (query: Query) => void): Promise<Outcome> => {
      const outcome = await this.search(problem, budget, words, watch).catch((error: unknown) =>
        this.explain(error),
      );
      if (outcome.status !== "unknown") stop();
      return outcome;
    };
    const startBits = (): Promise<Outcome> => (onBits ??= run("bits", () => {}));
    let latest: Query | undefined;
    const onIntegers = await run("integers", (query) => {
      latest = query;
      // A fault of ours in it is thrown below.
      if (query.suitsBits) startBits().catch(stop);
    });
    if (onIntegers.status !== "unknown") return onIntegers;
    const mayDiffer = latest?.suitsBits || (latest?.sorts.hasWords && budget.rounds === undefined);
    return onBits ?? ((mayDiffer || !latest) && !budget.signal.aborted ? startBits() : onIntegers);
  }

  private async search(
    problem: Problem,
    budget: Budget,
    words: Words,
    watch: (query: Query) => void,
  ): Promise<Outcome> {
    const { engine } = this;
    for (let evictions = 0; ; evictions++) {
      const unroller = new Unroller(problem, engine.dialect, words, budget.proofOnly ?? false);
      const session = await engine.open(budget.signal);
      try {
        const query = unroller.theory;
        const conversation = new Conversation(engine, session, budget, () => query.take());
        return await new Search(problem, budget, unroller, conversation, () => watch(query)).run();
      } catch (error) {
        if (!(error instanceof Evicted) || evictions === MOST_EVICTIONS) throw error;
      } finally {
        session.close();
      }
    }
  }

  private explain(error: unknown): Outcome {
    if (error instanceof Interrupted) return unknown("the time ran out");
    if (error instanceof Unsupported) return unknown(`SMT-LIB cannot express ${error.message}`);
    if (error instanceof SolverFault) return unknown(`${this.name} failed: ${error.message}`);
    if (error instanceof Evicted) return unknown(`${this.name} failed again and again`);
    throw error;
  }
}
