import {
  AsWritten,
  calleesIn,
  calleesOf,
  type Definitions,
  definitionsOf,
  type Goal,
  goalExpressions,
  type Id,
  type Obligation,
  type PreparedProgram,
  type Problem,
  type Proof,
  reachable,
  Slots,
  type Solver,
} from "@proofbridge/core";
import { type Ledger, Usage } from "@proofbridge/core/theory";
import type { Solvers } from "../solvers.js";
import { isEvident } from "./evident.js";
import { type Finish, type Limits, race, type Strategy } from "./race.js";

export interface Attempt extends Finish {
  /** Of the strategy that decided, or of the first if none did. */
  readonly usage: Usage;
  readonly milliseconds: number;
}

/** The first look settles most obligations, and starts neither testing nor induction for them. */
const firstLook = { rounds: 4, milliseconds: 1500, share: 0.2 };

/** A goal that is denied an unproved contract is likely to stay open, and the run fails anyway. */
const shareWhenWithheld = 0.15;

function isEmpty(proof: Proof | undefined): boolean {
  return !proof?.induction && !proof?.lemmas.length && !proof?.programLemmas.length;
}

/** Chooses the strategies for a goal, and races them. */
export class Portfolio {
  private readonly actual: Definitions;
  private readonly slots: Slots;

  constructor(
    prepared: PreparedProgram,
    private readonly ledger: Ledger,
    private readonly solvers: Solvers,
    private readonly signal?: AbortSignal,
  ) {
    this.actual = definitionsOf(prepared.program);
    this.slots = new Slots(solvers.jobs);
  }

  /** A bounded look by the provers alone. */
  async glance(goal: Goal, milliseconds: number, proofOnly?: boolean): Promise<Attempt> {
    const { provers } = this.solvers;
    if (provers.length > 0 && isEvident(goal, this.actual)) {
      const outcome = { status: "valid" } as const;
      return { outcome, name: "simplification", usage: new Usage(), milliseconds: 0 };
    }
    await Promise.all(provers.map((prover) => prover.ready?.()));
    const limit = Math.min(firstLook.milliseconds, milliseconds * firstLook.share);
    const limits = { rounds: firstLook.rounds, milliseconds: limit, proofOnly };
    return this.attempt(limits, (usageOf) =>
      provers.map((p) => this.strategy(p, goal, usageOf(p.name))),
    );
  }

  /** `lemmas` is awaited only for a goal that the first look leaves open, and its wait is not timed. */
  async decide(
    obligation: Obligation,
    milliseconds: number,
    lemmas: () => Promise<readonly Id[]>,
  ): Promise<Attempt> {
    const evaluated = await this.evaluate(obligation, milliseconds);
    if (evaluated && evaluated.outcome.status !== "unknown") return evaluated;
    const first = await this.glance(obligation, milliseconds);
    if (first.outcome.status !== "unknown" || this.signal?.aborted) return first;

    const { provers } = this.solvers;
    const solvers = [...provers, ...(await this.solvers.testers())];
    const induction = provers.length > 0 && {
      ...(await import("../induction/index.js")),
      lemmas: await lemmas(),
    };
    const share =
      first.usage.withheld.size > 0 && !first.usage.needsTesting ? shareWhenWithheld : 1;
    const second = await this.attempt(
      { milliseconds: (milliseconds - first.milliseconds) * share },
      (usageOf) => {
        const strategies = solvers.map((s) => this.strategy(s, obligation, usageOf(s.name)));
        if (!induction) return strategies;
        const usage = usageOf("induction");
        const problem = {
          ...this.problem(obligation, usage),
          settled: this.ledger.everywhere(usage),
          lemmas: induction.lemmas,
          owner: this.actual.functionOf(obligation.owner),
        };
        const run: Strategy["run"] = (budget) =>
          induction.proveByInduction(problem, provers[0], budget);
        return [...strategies, { name: "induction", run }];
      },
    );
    if (second.outcome.status === "unknown") {
      for (const cause of first.usage.withheld) second.usage.withheld.add(cause);
    }
    // The search for an induction also finds proofs that need none.
    const isDirect =
      second.name === "induction" &&
      second.outcome.status === "valid" &&
      isEmpty(second.outcome.proof);
    const name = isDirect ? "rewriting" : second.name;
    return { ...second, name, milliseconds: first.milliseconds + second.milliseconds };
  }

  /** A goal without variables only needs to be run, however large its data. */
  private async evaluate(goal: Goal, milliseconds: number): Promise<Attempt | undefined> {
    const isWanted = this.solvers.names.includes("enum") && goal.variables.length === 0;
    if (!isWanted || isEvident(goal, this.actual)) return undefined;
    // The user has asked that no proof depend on an opaque body.
    const { actual } = this;
    const reached = reachable(calleesIn(goalExpressions(goal), actual), (id) =>
      calleesOf(actual.functionOf(id), actual),
    );
    if ([...reached].some((id) => actual.functionOf(id).opaque)) return undefined;
    const { groundSolver } = await import("../testing/index.js");
    const limits = { rounds: firstLook.rounds, milliseconds };
    return this.attempt(limits, (usageOf) => [
      this.strategy(groundSolver, goal, usageOf(groundSolver.name)),
    ]);
  }

  private problem(goal: Goal, usage: Usage): Problem {
    return { goal, known: this.ledger.onPath(usage), actual: new AsWritten(this.actual) };
  }

  private strategy(solver: Solver, goal: Goal, usage: Usage): Strategy {
    return { name: solver.name, run: (budget) => solver.solve(this.problem(goal, usage), budget) };
  }

  private attempt(
    limits: Limits,
    strategiesOf: (usageOf: (name: string) => Usage) => Strategy[],
  ): Promise<Attempt> {
    return this.slots.run(async () => {
      const start = performance.now();
      const usages = new Map<string | undefined, Usage>();
      const strategies = strategiesOf((name) => usages.set(name, new Usage()).get(name) as Usage);
      const finish = await race(this.signal?.aborted ? [] : strategies, {
        ...limits,
        signal: this.signal,
      });
      const usage = usages.get(finish.name ?? strategies[0]?.name) ?? new Usage();
      return { ...finish, usage, milliseconds: performance.now() - start };
    });
  }
}
