import type { Budget, Outcome, Problem } from "@proofbridge/core";
import type { Answer, Conversation } from "../solvers/conversation.js";
import { examineModel, type Finding } from "./counterexample.js";
import type { Site } from "./frontier.js";
import type { Unroller } from "./unroller.js";

/** The steps allowed to the first check. Each check that runs out doubles what the next gets. */
const FIRST_STEPS = 300_000;
const MOST_STEPS = 2 ** 31;
/** Steps take longer where there are quantifiers, and a check is likelier never to end. */
const QUANTIFIED_SHARE = 1 / 4;
/** A frontier up to this size is expanded whole. Of a larger one, this many sites are picked. */
const BREADTH = 48;
const PATIENT_ROUNDS = 6;
const MOST_REJECTED_MODELS = 4;

const UNDECIDABLE = "the solver cannot decide its quantifiers or its arithmetic";
const FAILS_ELSEWHERE =
  "it does not follow from the contracts, and fails only where another check fails first " +
  "or where a body is hidden from the proof";

export const unknown = (reason: string): Outcome => ({ status: "unknown", reason });

/** How a search is going. Once set, these stay set. */
export interface Progress {
  /** A check has ended without an answer. */
  isStruggling: boolean;
  /** The frontier has grown too wide for one query to serve both proofs and counterexamples. */
  isWide: boolean;
}

export interface SearchOptions {
  /** Unroll only what stands in the way of a counterexample. */
  readonly refuteOnly?: boolean;
  /** Awaited before each round. */
  onRound(progress: Readonly<Progress>): Promise<void> | void;
}

/**
 * Rounds of two checks. The first leaves the frontier free, so `unsat` is a proof. The second keeps
 * away from it, so `sat` is a counterexample. The model of the first and the core of the second
 * say what to unroll next.
 */
export class Search {
  private readonly steps = { proof: FIRST_STEPS, counterexample: FIRST_STEPS };
  private readonly progress: Progress = { isStruggling: false, isWide: false };
  private rejectedModels = 0;
  /** Once set, why there will be no counterexample. */
  private noCounterexample?: string;
  /** Set once a model shows that no unrolling can give a proof. */
  private noProof = false;

  constructor(
    private readonly problem: Problem,
    private readonly budget: Budget,
    private readonly unroller: Unroller,
    private readonly conversation: Conversation,
    private readonly options: SearchOptions,
  ) {
    if (budget.proofOnly) this.noCounterexample = "it does not follow from what is known";
  }

  private get seeksProof(): boolean {
    return !this.noProof && !this.options.refuteOnly;
  }

  async run(): Promise<Outcome> {
    const { progress, budget } = this;
    for (let round = 0; ; round++) {
      await this.options.onRound(progress);
      const sites = this.unroller.frontier.all;
      const proof = this.seeksProof ? await this.check("proof", []) : undefined;
      if (proof === "unsat") return { status: "valid" };
      if (proof === "sat" && sites.length === 0) this.noProof = true;
      const isLast = round >= (budget.rounds ?? Infinity);
      const reached = proof === "sat" && !isLast ? await this.reachedAmong(sites) : [];
      progress.isWide ||= sites.length > BREADTH && budget.rounds === undefined;
      const isLeftToOthers = this.seeksProof && progress.isWide && sites.length > 0;
      const isSameQuestion = proof === "spent" && sites.length === 0;
      const refutation = isLeftToOthers || isSameQuestion ? [] : await this.refute(sites);
      if ("status" in refutation) return refutation;
      if (this.noCounterexample !== undefined) {
        if (!this.seeksProof) return unknown(this.noCounterexample);
        if (sites.length === 0 && proof === "unknown") return unknown(UNDECIDABLE);
      }
      if (isLast) return unknown(`${round} rounds of unrolling did not settle it`);
      this.unroller.expand(this.pick(sites, reached, refutation));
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
    if (answer !== "unknown") return answer;
    if (!this.progress.isStruggling) {
      this.progress.isStruggling = true;
      await this.options.onRound(this.progress);
    }
    if (!(await this.conversation.ranOutOfSteps())) return answer;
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

  /** Gives an outcome, or else the sites that stand in the way of a counterexample. */
  private async refute(sites: readonly Site[]): Promise<Outcome | readonly Site[]> {
    if (this.noCounterexample !== undefined) return [];
    const { problem, unroller, conversation } = this;
    const { frontier, real } = unroller;
    const certain = sites.filter((site) => frontier.isCertain(site));
    if (certain.length > 0) return certain;
    const blockers = sites.map((site) => frontier.blockerOf(site));
    const answer = await this.check("counterexample", [real.head, ...blockers]);
    if (answer === "spent") return [];
    if (answer === "unsat") {
      const core = await conversation.core();
      const inTheWay = sites.filter((_, index) => core.has(blockers[index]));
      if (inTheWay.length > 0) return inTheWay;
      if (!core.has(real.head) && (await this.check("proof", [])) === "unsat")
        return { status: "valid" };
      this.noCounterexample = FAILS_ELSEWHERE;
      const relaxed = await this.check("counterexample", blockers);
      if (relaxed === "unsat" && sites.length === 0) return { status: "valid" };
      this.noProof ||= relaxed === "sat";
      return [];
    }
    this.noProof ||= answer === "sat";
    const finding =
      answer === "sat" || conversation.hasCandidates
        ? await examineModel(problem, unroller, conversation, answer === "sat")
        : { rejected: UNDECIDABLE };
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

  /** Always some of the oldest, so that every site has its turn. */
  private pick(
    sites: readonly Site[],
    reached: readonly Site[],
    inTheWay: readonly Site[],
  ): Set<Site> {
    const due = dueAmong(sites);
    const first = (some: Iterable<Site>, count: number): Site[] =>
      [...some].filter((site) => due.has(site)).slice(0, count);
    if (this.options.refuteOnly)
      return new Set([...first(due, inTheWay.length > 0 ? 1 : BREADTH), ...inTheWay]);
    const guided = [...first(reached, BREADTH), ...first(inTheWay, BREADTH)];
    const isGuided = guided.length > 0 && due.size > BREADTH;
    return new Set([...first(due, isGuided ? BREADTH / 4 : BREADTH), ...guided]);
  }

  /** A recursion that is deep and narrow is unrolled by more and more levels a round. */
  private hurry(round: number): void {
    if (this.options.refuteOnly) return;
    const { unroller } = this;
    for (let allowance = 2 * (round + 1 - PATIENT_ROUNDS); allowance > 0;) {
      const sites = unroller.frontier.all;
      if (sites.length === 0 || sites.length > allowance) return;
      allowance -= sites.length;
      unroller.expand(dueAmong(sites));
    }
  }
}

/** Counts down the sites' delays, and gives those that have waited enough. */
function dueAmong(sites: readonly Site[]): Set<Site> {
  const shortest = sites.reduce((least, { delay = 0 }) => Math.min(least, delay), Infinity);
  const due = new Set(sites.filter(({ delay = 0 }) => delay === shortest));
  for (const site of sites) if (site.delay) site.delay = Math.max(site.delay - shortest - 1, 0);
  return due;
}
