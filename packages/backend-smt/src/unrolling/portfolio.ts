import type { Budget, Outcome, Problem } from "@proofbridge/core";
import { Unsupported } from "../encoding/sorts.js";
import { NeedsBits, type Words } from "../encoding/words.js";
import { Conversation } from "../solvers/conversation.js";
import { type Engine, Evicted, Interrupted } from "../solvers/session.js";
import { SolverFault } from "../text/sexpr.js";
import { Search, unknown } from "./search.js";
import { withTemplates } from "./templates.js";
import { Unroller } from "./unroller.js";

const MOST_EVICTIONS = 3;

/** The search began with a solver for linear arithmetic, and has met a product. */
class TurnedNonlinear extends Error {}

/** Sees a search before each round. */
type Watcher = (unroller: Unroller, isStruggling: boolean) => void;

/**
 * The searches on one problem. The first takes fixed-width numbers for integers. Others join in
 * when it shows that they may do better: one on bits, and one with simple functions as inputs.
 */
export class Portfolio {
  private readonly others = new Map<string, Promise<Outcome>>();
  private hasWords = true;

  constructor(
    private readonly engine: Engine,
    private readonly problem: Problem,
    private readonly budget: Budget,
    /** Aborts the budget's signal. */
    private readonly stop: () => void,
  ) {}

  async run(): Promise<Outcome> {
    const { budget } = this;
    const first = this.decisive(
      await this.search(this.problem, "integers", (unroller, isStruggling) => {
        this.hasWords = unroller.theory.sorts.hasWords;
        if (unroller.theory.suitsBits) this.join("bits", () => this.search(this.problem, "bits"));
        if (isStruggling && unroller.quantifies && !budget.proofOnly) {
          this.join("templates", () => this.searchTemplates());
        }
      }),
    );
    if (first.status !== "unknown") return first;
    if (this.hasWords && budget.rounds === undefined) {
      this.join("bits", () => this.search(this.problem, "bits"));
    }
    const outcomes = await Promise.all(this.others.values());
    return (
      outcomes.find(({ status }) => status !== "unknown") ??
      (await this.others.get("bits")) ??
      first
    );
  }

  private join(name: string, search: () => Promise<Outcome>): void {
    if (this.others.has(name) || this.budget.signal.aborted) return;
    const outcome = search().then((result) => this.decisive(result));
    // A fault of ours in it is thrown when it is awaited.
    outcome.catch(this.stop);
    this.others.set(name, outcome);
  }

  private decisive(outcome: Outcome): Outcome {
    if (outcome.status !== "unknown") this.stop();
    return outcome;
  }

  private async searchTemplates(): Promise<Outcome> {
    const narrowed = withTemplates(this.problem.goal);
    const outcome =
      narrowed && (await this.search({ ...this.problem, goal: narrowed.goal }, "integers"));
    if (!narrowed || outcome?.status !== "invalid") return unknown("no simple function refutes it");
    return { ...outcome, model: narrowed.restore(outcome.model) };
  }

  private async search(problem: Problem, words: Words, watch?: Watcher): Promise<Outcome> {
    let mayBeLinear = true;
    for (let evictions = 0; ;) {
      try {
        return await this.attempt(problem, words, mayBeLinear, watch);
      } catch (error) {
        if (error instanceof TurnedNonlinear) mayBeLinear = false;
        else if (error instanceof NeedsBits) {
          if (watch) this.join("bits", () => this.search(problem, "bits"));
          return unknown("it needs bit vectors");
        } else if (!(error instanceof Evicted) || evictions++ === MOST_EVICTIONS)
          return explain(error);
      }
    }
  }

  private async attempt(
    problem: Problem,
    words: Words,
    mayBeLinear: boolean,
    watch?: Watcher,
  ): Promise<Outcome> {
    const { engine, budget } = this;
    const unroller = new Unroller(problem, engine.dialect, words, budget.proofOnly ?? false);
    const { theory: query } = unroller;
    const isLinear = mayBeLinear && !query.isNonlinear;
    const options = engine.options(budget, isLinear);
    const session = await engine.open(budget.signal);
    try {
      const conversation = new Conversation(engine, session, options, () => query.take());
      const search = new Search(problem, budget, unroller, conversation, (isStruggling) => {
        if (isLinear && query.isNonlinear) throw new TurnedNonlinear();
        watch?.(unroller, isStruggling);
      });
      return await search.run();
    } finally {
      session.close();
    }
  }
}

/** Throws again what is a fault of ours. */
export function explain(error: unknown): Outcome {
  if (error instanceof Interrupted) return unknown("the time ran out");
  if (error instanceof Unsupported) return unknown(`SMT-LIB cannot express ${error.message}`);
  if (error instanceof SolverFault) return unknown(`the solver failed: ${error.message}`);
  if (error instanceof Evicted) return unknown("the solver failed again and again");
  throw error;
}
