import type { Budget, Outcome, Problem } from "@proofbridge/core";
import type { Answer, Conversation } from "../solvers/conversation.js";
import { examineModel, type Finding } from "./counterexample.js";
import type { Site } from "./frontier.js";
import type { Unroller } from "./unroller.js";

/** The steps allowed to the first check. Each check that runs out doubles what the next gets. */
const FIRST_STEPS = 300_000;
/** Steps take longer where there are quantifiers, and a check is likelier never to end. */
const QUANTIFIED_SHARE = 1 / 4;
const MOST_STEPS = 2 ** 31;
/** A frontier up to this size is expanded whole. Of a larger one, this many sites are picked. */
const BREADTH = 48;
const PATIENT_ROUNDS = 6;
const MOST_REJECTED_MODELS = 4;

export const unknown = (reason: string): Outcome => ({ status: "unknown", reason });

/**
 * Rounds of two checks. The first leaves the frontier free, so `unsat` is a proof. The second keeps
 * away from it, so `sat` is a counterexample. The model of the first and the core of the second
 * say what to unroll next.
 */
export class Search {
  private readonly steps = { proof: FIRST_STEPS, counterexample: FIRST_STEPS };
  private rejectedModels = 0;
  /** Once set, why there will be no counterexample. */
  private noCounterexample?: string;
  /** Set once a model shows that no unrolling can give a proof. */
  private noProof = false;
  /** Set once a check has ended without an answer. */
  private isStruggling = false;

  constructor(
    private readonly problem: Problem,
    private readonly budget: Budget,
    private readonly unroller: Unroller,
    private readonly conversation: Conversation,
    private readonly onRound: (isStruggling: boolean) => void,
  ) {
    if (budget.proofOnly) this.noCounterexample = "it does not follow from what is known";
  }

  async run(): Promise<Outcome> {
    const { frontier } = this.unroller;
    for (let round = 0; ; round++) {
      this.onRound(this.isStruggling);
      const sites = frontier.all;
      const proof = this.noProof ? undefined : await this.check("proof", []);
      if (proof === "unsat") return { status: "valid" };
      if (proof === "sat" && sites.length === 0) this.noProof = true;
      const isLast = round >= (this.budget.rounds ?? Infinity);
      const reached = proof === "sat" && !isLast ? await this.reachedAmong(sites) : [];
      const isSameQuestion = proof === "spent" && sites.length === 0;
      const refutation = isSameQuestion ? [] : await this.refute(sites, proof === "unknown");
      if ("status" in refutation) return refutation;
      if (this.noCounterexample !== undefined) {
        if (this.noProof) return unknown(this.noCounterexample);
        if (sites.length === 0 && proof === "unknown") return unknown(UNDECIDABLE);
      }
      if (isLast) return unknown(`${round} rounds of unrolling did not settle it`);
      const due = dueAmong(sites);
      const isDue = (site: Site): boolean => due.has(site);
      this.unroller.expand(this.pick([...due], reached.filter(isDue), refutation.filter(isDue)));
      this.hurry(round);
    }
  }

  /** `spent` is an `unknown` that more steps could change. */
  private async check(
    purpose: "proof" | "counterexample",
    assumptions: readonly string[],
  ): Promise<Answer | "spent"> {
    const share = this.unroller.quantifies ? QUANTIFIED_SHARE : 1;
    const answer = await this.conversation.check(assumptions, this.steps[purpose] * share);
    if (answer === "unknown" && !this.isStruggling) this.onRound((this.isStruggling = true));
    if (answer !== "unknown" || !(await this.conversation.ranOutOfSteps())) return answer;
    this.steps[purpose] = Math.min(2 * this.steps[purpose], MOST_STEPS);
    return "spent";
  }

  /** The sites that the current model reaches. One of them must be unrolled to rule it out. */
  private async reachedAmong(sites: readonly Site[]): Promise<readonly Site[]> {
    if (sites.length <= BREADTH) return sites;
    const { theory: query } = this.unroller;
    const values = await this.conversation.values(
      sites.map(({ path }) => query.inline(path.closed)),
    );
    return sites.filter((_, index) => values[index] !== "false");
  }

  /** Gives a counterexample, or else the sites that stand in the way of one. */
  private async refute(
    sites: readonly Site[],
    proofIsStuck: boolean,
  ): Promise<Outcome | readonly Site[]> {
    if (this.noCounterexample !== undefined) return [];
    const { frontier, real } = this.unroller;
    const certain = sites.filter((site) => frontier.isCertain(site));
    if (certain.length > 0) return certain;
    const blockers = sites.map((site) => frontier.blockerOf(site));
    const answer = await this.check("counterexample", [real.head, ...blockers]);
    if (answer === "spent") return [];
    if (answer === "unsat") {
      const core = await this.conversation.core();
      const inTheWay = sites.filter((_, index) => core.has(blockers[index]));
      if (inTheWay.length > 0) return inTheWay;
      this.noCounterexample = FAILS_ELSEWHERE;
      const relaxed = await this.check("counterexample", blockers);
      if (relaxed === "unsat" && sites.length === 0) return { status: "valid" };
      this.noProof ||= relaxed === "sat";
      return [];
    }
    this.noProof ||= answer === "sat";
    if (answer === "unknown" && !this.conversation.hasCandidates) {
      if (sites.length === 0 && proofIsStuck) this.noCounterexample = UNDECIDABLE;
      return [];
    }
    const finding = await examineModel(
      this.problem,
      this.unroller,
      this.conversation,
      answer === "sat",
    );
    return this.judge(finding, answer, sites.length === 0) ?? [];
  }

  private judge(finding: Finding, answer: Answer, isExhausted: boolean): Outcome | undefined {
    if ("status" in finding && finding.confirmed) return finding;
    if (this.unroller.facts.tighten()) {
      this.noProof = false;
      return undefined;
    }
    if (this.unroller.reveal()) return undefined;
    if ("status" in finding) return finding;
    if (answer === "unknown") {
      if (isExhausted) this.noCounterexample = UNDECIDABLE;
    } else if (isExhausted || ++this.rejectedModels === MOST_REJECTED_MODELS) {
      this.noCounterexample = `it has no proof, and the solver's model is no counterexample: ${finding.rejected}`;
    }
    return undefined;
  }

  /** A recursion that is deep and narrow is unrolled by more and more levels a round. */
  private hurry(round: number): void {
    const { frontier } = this.unroller;
    let allowance = round < PATIENT_ROUNDS ? 0 : 2 * (round - PATIENT_ROUNDS + 1);
    for (let sites = frontier.all; sites.length > 0 && sites.length <= allowance; sites = frontier.all) {
      allowance -= sites.length;
      this.unroller.expand(dueAmong(sites));
    }
  }

  /** Always some of the oldest, so that every site has its turn. */
  private pick(
    sites: readonly Site[],
    reached: readonly Site[],
    inTheWay: readonly Site[],
  ): Set<Site> {
    if (sites.length <= BREADTH) return new Set(sites);
    const guided = [...reached.slice(0, BREADTH), ...inTheWay.slice(0, BREADTH)];
    return new Set([...sites.slice(0, guided.length > 0 ? BREADTH / 4 : BREADTH), ...guided]);
  }
}

/** Counts down the sites' delays, and gives those that have waited enough. */
function dueAmong(sites: readonly Site[]): Set<Site> {
  const shortest = sites.reduce((least, { delay = 0 }) => Math.min(least, delay), Infinity);
  const due = new Set(sites.filter(({ delay = 0 }) => delay === shortest));
  for (const site of sites) if (site.delay) site.delay = Math.max(site.delay - shortest - 1, 0);
  return due;
}

const UNDECIDABLE = "the solver cannot decide its quantifiers or its arithmetic";
const FAILS_ELSEWHERE =
  "it does not follow from the contracts, and fails only where another check fails first " +
  "or where a body is hidden from the proof";
