import type { Budget, Outcome, Problem } from "@proofbridge/core";
import { Unsupported } from "../encoding/unsupported.js";
import { NeedsBits, type Words } from "../encoding/words.js";
import { Conversation } from "../solvers/conversation.js";
import { type Engine, Evicted, Interrupted } from "../solvers/session.js";
import { SolverFault } from "../text/sexpr.js";
import { type Progress, Search, unknown } from "./search.js";
import { narrowings } from "./templates.js";
import { Turns } from "./turns.js";
import { Unroller } from "./unroller.js";

const MOST_EVICTIONS = 3;
const TEMPLATE_ROUNDS = 6;
/** The time that the search for a counterexample gets, for each unit that the first has had. */
const REFUTATION_SHARE = 0.4;

/** The search began with a solver for linear arithmetic, and has met a product. */
class TurnedNonlinear extends Error {}

/** Sees a search before each round, and may hold it back. */
type Watcher = (unroller: Unroller, progress: Readonly<Progress>) => Promise<void> | void;

interface Plan {
  readonly problem: Problem;
  readonly budget: Budget;
  readonly words: Words;
  readonly refuteOnly?: boolean;
  readonly watch?: Watcher;
}

/**
 * The searches on one problem. The first takes fixed-width numbers for integers. Others join in
 * when it shows that they may do better: one on bits, one with simple functions as inputs, and one
 * that seeks only a counterexample.
 */
export class Portfolio {
  private readonly others = new Map<string, Promise<Outcome>>();
  private readonly turns = new Turns(REFUTATION_SHARE);
  private hasWords = false;

  constructor(
    private readonly engine: Engine,
    private readonly problem: Problem,
    private readonly budget: Budget,
    /** Aborts the budget's signal. */
    private readonly stop: () => void,
  ) {}

  async run(): Promise<Outcome> {
    const { problem, budget } = this;
    const watch: Watcher = async ({ theory: query, quantifies }, { isStruggling, isWide }) => {
      this.hasWords = query.sorts.hasWords;
      if (query.suitsBits) this.joinOnBits();
      if (isStruggling && quantifies && !budget.proofOnly) {
        this.join("templates", () => this.searchTemplates());
      }
      if (isWide && !budget.proofOnly) await this.letRefute();
    };
    const first = this.decisive(
      await this.search({ problem, budget, words: "integers", watch }).finally(() =>
        this.turns.end(),
      ),
    );
    if (first.status !== "unknown") return first;
    if (this.hasWords && budget.rounds === undefined) this.joinOnBits();
    const outcomes = await Promise.all(this.others.values());
    return (
      outcomes.find(({ status }) => status !== "unknown") ??
      (await this.others.get("bits")) ??
      first
    );
  }

  /** Its checks are short and the first search's long, so taking turns would starve it. */
  private async letRefute(): Promise<void> {
    const { problem, budget, turns } = this;
    this.join("refutation", () =>
      this.search({
        problem,
        budget,
        words: "integers",
        refuteOnly: true,
        watch: () => turns.second(),
      }).finally(() => turns.end()),
    );
    if (!budget.signal.aborted) await turns.first();
  }

  private joinOnBits(): void {
    const { problem, budget } = this;
    this.join("bits", () => this.search({ problem, budget, words: "bits" }));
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
    const giveUpIfHard: Watcher = (_, { isStruggling }) => {
      if (isStruggling) throw new Interrupted();
    };
    const budget = { ...this.budget, rounds: TEMPLATE_ROUNDS };
    for (const { goal, restore } of narrowings(this.problem.goal)) {
      if (budget.signal.aborted) break;
      const outcome = await this.search({
        problem: { ...this.problem, goal },
        budget,
        words: "integers",
        watch: giveUpIfHard,
      });
      if (outcome.status === "invalid") return { ...outcome, model: restore(outcome.model) };
    }
    return unknown("no simple function refutes it");
  }

  private async search(plan: Plan): Promise<Outcome> {
    let mayBeLinear = true;
    for (let evictions = 0; ;) {
      try {
        return await this.attempt(plan, mayBeLinear);
      } catch (error) {
        if (error instanceof TurnedNonlinear) mayBeLinear = false;
        else if (error instanceof NeedsBits) {
          this.joinOnBits();
          return unknown("it needs bit vectors");
        } else if (!(error instanceof Evicted) || evictions++ === MOST_EVICTIONS)
          return explain(error);
      }
    }
  }

  private async attempt(
    { problem, budget, words, refuteOnly, watch }: Plan,
    mayBeLinear: boolean,
  ): Promise<Outcome> {
    const { engine } = this;
    const unroller = new Unroller(problem, engine.dialect, words, budget.proofOnly ?? false);
    const { theory: query } = unroller;
    const isLinear = mayBeLinear && !query.isNonlinear;
    const options = engine.options(budget, isLinear);
    const session = await engine.open(budget.signal);
    try {
      const conversation = new Conversation(engine, session, options, () => query.take());
      const onRound = (progress: Readonly<Progress>): Promise<void> | void => {
        if (isLinear && query.isNonlinear) throw new TurnedNonlinear();
        return watch?.(unroller, progress);
      };
      const search = new Search(problem, budget, unroller, conversation, { refuteOnly, onRound });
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
