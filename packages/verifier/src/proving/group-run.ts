import {
  calleesIn,
  type Definitions,
  type FunctionGroup,
  goalExpressions,
  type Id,
  type Obligation,
  type PreparedProgram,
  type Terminations,
} from "@proofbridge/core";
import {
  assess,
  type Evidence,
  isHarmless,
  type Ledger,
  owedUnselected,
  Usage,
} from "@proofbridge/core/theory";
import type { Verdict } from "../report.js";
import type { RememberedVerdicts } from "../trust/remembered.js";
import { decidedVerdict } from "../trust/verdict.js";
import {
  proofsToWithdraw,
  proofsWithoutWitness,
  type Result,
  type Standings,
  withSharedAssumptions,
} from "../trust/withdrawal.js";
import { judge } from "./judge.js";
import type { Attempt, Portfolio } from "./portfolio.js";
import { findLoop, type Glance, improveMeasures } from "./termination.js";

/** What all groups of one verification share. */
export interface Session {
  readonly prepared: PreparedProgram;
  readonly definitions: Definitions;
  readonly selected: ReadonlySet<Id>;
  readonly checksTermination: boolean;
  /** Milliseconds for one obligation. */
  readonly timeout: number;
  readonly ledger: Ledger;
  readonly portfolio: Portfolio;
  readonly hasProver: boolean;
  readonly cache?: RememberedVerdicts;
  /** Asked about what the portfolio leaves open. */
  readonly lastResort?: (obligation: Obligation) => Promise<Attempt>;
  readonly signal?: AbortSignal;
  report(verdict: Verdict): void;
}

/** One try at a group's open obligations. */
export interface Round {
  /** The part of an obligation's time that may be used up by the end of it. */
  readonly share: number;
  readonly lemmas: () => Promise<readonly Id[]>;
}

/** A retry with less time than this would only replace a good reason with a time-out. */
const shortestRetry = 100;

/**
 * Decides the obligations of functions that call each other. Each proof may assume the group's
 * termination and contracts at its recursive calls. Whatever then fails is withdrawn, and the proofs
 * that used it are tried again without it.
 */
export class GroupRun {
  /** Measures that replace the program's. */
  terminations?: Terminations;
  private obligations: readonly Obligation[];
  private readonly results = new Map<Obligation, Result>();
  private readonly spent = new Map<Obligation, number>();
  /** What provers are told of the group now. */
  private published: Standings = new Map();
  private readonly members: ReadonlySet<Id>;
  private hasStarted = false;

  constructor(
    readonly group: FunctionGroup,
    private readonly session: Session,
  ) {
    this.members = new Set(group.functions.map(({ id }) => id));
    this.obligations = this.collectObligations();
  }

  /** The functions outside the group that it needs. */
  get dependencies(): Id[] {
    const all = [...this.members].flatMap((id) => this.session.prepared.dependenciesOf(id));
    return [...new Set(all)].filter((id) => !this.members.has(id));
  }

  /** The obligations to report; some of an unselected function's are checked silently. */
  get shown(): Obligation[] {
    return this.obligations.filter(({ owner }) => this.session.selected.has(owner));
  }

  get verdicts(): Verdict[] {
    return this.shown.flatMap((obligation) => this.results.get(obligation)?.verdict ?? []);
  }

  get hasUnknown(): boolean {
    return [...this.results.values()].some(({ verdict }) => verdict.status === "unknown");
  }

  /** The standings of the dependencies must be final. It may be run again with more lemmas. */
  async run(round: Round): Promise<void> {
    const isFirst = !this.hasStarted;
    this.hasStarted = true;
    for (const [obligation, { verdict }] of this.results) {
      const hasTime = this.timeLeft(obligation, round) > shortestRetry;
      if (verdict.status === "unknown" && hasTime) this.results.delete(obligation);
    }
    if (this.obligations.length > 0) {
      this.publish("start");
      if (isFirst) await this.chooseMeasures();
      await this.decideUntilStable(round);
      this.shareAssumptions();
      if (isFirst) await this.lookForLoops();
      this.remember();
    }
    this.publish("final");
  }

  private collectObligations(): Obligation[] {
    const { prepared, selected } = this.session;
    return this.group.functions.flatMap((definition) => {
      const { id } = definition;
      if (selected.has(id)) return prepared.obligationsOf(id, this.terminations);
      const kinds = owedUnselected(definition, this.group, selected);
      if (kinds.length === 0) return [];
      return prepared
        .obligationsOf(id, this.terminations)
        .filter(({ kind }) => kinds.includes(kind));
    });
  }

  private standings(stage: Evidence["stage"]): Standings {
    const { ledger, selected, checksTermination } = this.session;
    const below = this.dependencies.flatMap((id) => ledger.standingOf(id) ?? []);
    const verdicts = this.obligations.flatMap((o) => this.results.get(o)?.verdict ?? []);
    return assess({ group: this.group, selected, checksTermination, below, verdicts, stage });
  }

  private publish(stage: Evidence["stage"]): void {
    this.published = this.standings(stage);
    for (const [id, standing] of this.published) this.session.ledger.record(id, standing);
  }

  private readonly glance: Glance = (goal, proofOnly) =>
    this.session.portfolio.glance(goal, this.session.timeout, proofOnly);

  private async chooseMeasures(): Promise<void> {
    const { prepared, hasProver, cache, timeout } = this.session;
    const { functions } = this.group;
    const recursion = prepared.recursionOf(functions[0].id);
    const ending = this.obligations.filter(({ kind }) => kind === "termination");
    if (!recursion || !hasProver || ending.every((obligation) => cache?.recall(obligation))) return;
    this.terminations = await improveMeasures(recursion, functions, this.glance, timeout);
    if (this.terminations) this.obligations = this.collectObligations();
  }

  private mentionsGroup(obligation: Obligation): boolean {
    if (!this.group.recursive) return false;
    const callees = calleesIn(goalExpressions(obligation), this.session.definitions);
    return [...callees].some((id) => this.members.has(id));
  }

  private async decideUntilStable(round: Round): Promise<void> {
    const isEnding = ({ kind }: Obligation): boolean => kind === "termination";
    const isValid = (o: Obligation): boolean => this.results.get(o)?.verdict.status === "valid";
    const decideAll = async (obligations: readonly Obligation[]): Promise<void> => {
      const open = obligations.filter((obligation) => !this.results.has(obligation));
      await Promise.all(open.map((obligation) => this.decide(obligation, round)));
    };

    let stage: Evidence["stage"] = "start";
    if (this.obligations.some(isEnding)) {
      // If these hold, the equations hold whatever becomes of the contracts.
      const independent = this.obligations.filter(
        (o) => o.kind !== "postcondition" && !isHarmless(o) && !this.mentionsGroup(o),
      );
      const basis = [...new Set([...this.obligations.filter(isEnding), ...independent])];
      await decideAll(basis);
      if (basis.length === independent.length && basis.every(isValid)) stage = "early";
    }
    do {
      this.publish(stage);
      this.withdrawProofs();
      await decideAll(this.obligations);
      for (const result of proofsWithoutWitness(this.obligations, this.results))
        this.settle(result);
      this.publish(stage);
    } while (this.withdrawProofs());
  }

  private withdrawProofs(): boolean {
    const withdrawn = proofsToWithdraw(this.results.values(), this.published);
    for (const obligation of withdrawn) this.results.delete(obligation);
    return withdrawn.length > 0;
  }

  private timeLeft(obligation: Obligation, round: Round): number {
    return this.session.timeout * round.share - (this.spent.get(obligation) ?? 0);
  }

  private async decide(obligation: Obligation, round: Round): Promise<void> {
    const { portfolio, ledger, definitions, cache, lastResort, signal } = this.session;
    const given = decidedVerdict(obligation) ?? cache?.recall(obligation);
    if (given) return this.settle({ verdict: given, usage: new Usage() });

    const presumed = this.published;
    const time = Math.max(this.timeLeft(obligation, round), shortestRetry);
    let attempt = await portfolio.decide(obligation, time, round.lemmas);
    this.spent.set(obligation, (this.spent.get(obligation) ?? 0) + attempt.milliseconds);
    if (attempt.outcome.status === "unknown" && lastResort && !signal?.aborted) {
      attempt = await lastResort(obligation);
    }
    const verdict = await judge(obligation, attempt, ledger, definitions);
    const isCutShort = verdict.status === "unknown" && signal?.aborted;
    this.settle({
      verdict: isCutShort ? { ...verdict, reason: "the run was stopped" } : verdict,
      usage: attempt.usage,
      presumed,
    });
  }

  private settle(result: Result): void {
    const { verdict } = result;
    this.results.set(verdict.obligation, result);
    if (this.session.selected.has(verdict.obligation.owner)) this.session.report(verdict);
  }

  private shareAssumptions(): void {
    const standings = this.standings("start");
    for (const [obligation, result] of this.results) {
      this.results.set(
        obligation,
        withSharedAssumptions(result, standings, this.session.definitions),
      );
    }
  }

  private async lookForLoops(): Promise<void> {
    const { prepared, definitions, signal } = this.session;
    for (const definition of this.group.functions) {
      const recursion = prepared.recursionOf(definition.id);
      const verdict = this.verdicts.find(
        ({ obligation: { owner, kind }, status }) =>
          owner === definition.id && kind === "termination" && status === "unknown",
      );
      if (!recursion || !verdict || signal?.aborted) continue;
      const loop = await findLoop(definition, recursion, definitions, this.glance);
      if (!loop) continue;
      const { obligation, assumes, milliseconds } = verdict;
      const found = { ...loop, status: "invalid", solver: "evaluation", confirmed: true } as const;
      this.settle({ verdict: { obligation, assumes, milliseconds, ...found }, usage: new Usage() });
    }
  }

  private remember(): void {
    for (const { verdict, usage } of this.results.values()) {
      if (verdict.status === "valid") this.session.cache?.remember(verdict, usage);
    }
  }
}
