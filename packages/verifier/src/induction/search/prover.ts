import type { Pacer } from "../../testing/pacer.js";
import type { Inference, Instance, Kernel, Refutation, Theorem } from "../kernel/kernel.js";
import { Rewriter } from "../kernel/rewriter.js";
import type { Scheme } from "../kernel/schemes.js";
import type { Hypothesis, Sequent } from "../kernel/sequent.js";
import { replace, type Substitution, subterms, type Term, zip } from "../terms/term.js";
import type { Consultant } from "./consultant.js";
import type { Explorer } from "./explore.js";
import { type Generalization, Generalizer } from "./generalize.js";
import { inductionsFor } from "./inductions.js";
import { hypothesisInstances } from "./instances.js";
import type { Samples } from "./samples.js";
import { possibleSplits, requiredSplit } from "./splits.js";

/** What one branch of a proof may still do. */
interface Allowance {
  /** How many lemmas deep it may go. */
  readonly depth: number;
  readonly lastStep: number;
  readonly splits: number;
  /** Whether the goal has moved since the hypotheses were last instantiated. */
  readonly isFresh: boolean;
  readonly instantiated: ReadonlySet<Term>;
  /** How often it may still add every instance that might fit. */
  readonly widenings: number;
  readonly maySolve: boolean;
}

type Attempt = Promise<Refutation | undefined>;

const splitsWithoutLemmas = 3;
const splitsWithLemmas = 2;
const widenings = 2;
const mostCandidates = 4;

/** Searches for proofs. It is not trusted: all that it can do is call the kernel's rules. */
export class Prover {
  /** Raised from one pass to the next; every limit on steps grows with it. */
  effort = 1;
  private readonly library: Theorem[] = [];
  private readonly proved = new Map<Term, Theorem>();
  private readonly failures = new Map<Term, { depth: number; effort: number; known: number }>();
  private readonly generalizations = new Map<Term, readonly Generalization[]>();
  /** The statements being proved, the outermost first. */
  private readonly open: Term[] = [];

  constructor(
    private readonly kernel: Kernel,
    private readonly samples: Samples,
    private readonly explorer: Explorer,
    private readonly consultant: Consultant,
    private readonly pacer: Pacer,
  ) {}

  learn(theorem: Theorem): void {
    this.library.push(theorem);
    this.kernel.learn(theorem);
  }

  /** Tries each induction in turn. `hints` are instances of theorems that may help. */
  async prove(
    statement: Term,
    depth: number,
    { hints = [], lastStep = Infinity }: { hints?: readonly Instance[]; lastStep?: number } = {},
  ): Promise<Theorem | undefined> {
    const { kernel } = this;
    const schemes: (Scheme | undefined)[] = [undefined, ...inductionsFor(statement, kernel)];
    const attempts = schemes.map((scheme) => ({ scheme, reach: 0 }));
    // A lemma comes generalised already, so more lemmas seldom help it without an induction.
    const inductions = schemes.slice(1);
    const isGeneral = this.open.length > 0 && inductions.length > 0;
    const deeper = isGeneral ? inductions : depth > 1 ? schemes : [...inductions, undefined];
    if (depth > 0) attempts.push(...deeper.map((scheme) => ({ scheme, reach: depth })));
    this.open.push(this.keyOf(statement));
    try {
      for (const { scheme, reach } of attempts) {
        const allowance: Allowance = {
          depth: reach,
          lastStep: Math.min(lastStep, kernel.theory.steps + this.stepsFor(reach)),
          splits: reach > 0 ? splitsWithLemmas : splitsWithoutLemmas,
          isFresh: true,
          instantiated: new Set(),
          widenings,
          maySolve: true,
        };
        const theorem = await this.all(kernel.begin(statement, scheme), (sequent) =>
          this.refuteAll(kernel.useTheorems(sequent, hints), allowance),
        );
        if (theorem) return theorem;
      }
      return undefined;
    } finally {
      this.open.pop();
    }
  }

  /** The same for statements that are plainly the same. */
  private keyOf(statement: Term): Term {
    const { theory } = this.kernel;
    return theory.signature.standardize(new Rewriter(theory).normalize(statement)).standard;
  }

  private stepsFor(depth: number): number {
    return this.effort * (depth === 0 ? 4000 : 20_000 * 3 ** depth);
  }

  /** Proves a conjecture over standard variables, and from then on rewrites with it. */
  async lemma(statement: Term, depth: number, lastStep = Infinity): Promise<Theorem | undefined> {
    const known = this.proved.get(statement);
    if (known || this.open.includes(this.keyOf(statement))) return known;
    const failure = this.failures.get(statement);
    const { effort } = this;
    if (failure && failure.depth >= depth && failure.effort === effort) {
      if (failure.known === this.library.length) return undefined;
      depth = 0;
    }
    const ownLastStep =
      this.kernel.theory.steps + Math.max(this.stepsFor(depth) / 2, 3 * this.stepsFor(0));
    const theorem = await this.prove(statement, depth, {
      lastStep: Math.min(lastStep, ownLastStep),
    });
    if (theorem) {
      this.proved.set(statement, theorem);
      this.learn(theorem);
    } else if (this.kernel.theory.steps < lastStep) {
      const deepest = Math.max(depth, failure?.effort === effort ? failure.depth : 0);
      this.failures.set(statement, { depth: deepest, effort, known: this.library.length });
    }
    return theorem;
  }

  private isSpent({ lastStep }: Allowance): boolean {
    return this.kernel.theory.steps >= lastStep || this.pacer.isOver;
  }

  private async all<Conclusion>(
    { premises, conclude }: Inference<Conclusion>,
    refute: (premise: Sequent) => Attempt,
  ): Promise<Conclusion | undefined> {
    const refutations: Refutation[] = [];
    for (const premise of premises) {
      const refutation = await refute(premise);
      if (!refutation) return undefined;
      refutations.push(refutation);
    }
    return conclude(refutations);
  }

  private refuteAll(inference: Inference, allowance: Allowance): Attempt {
    return this.all(inference, (premise) => this.refute(premise, allowance));
  }

  private async refute(given: Sequent, allowance: Allowance): Attempt {
    if (this.pacer.isDue) await this.pacer.pause();
    if (this.isSpent(allowance)) return undefined;
    this.kernel.theory.steps += 20;
    return this.all(this.kernel.simplify(given), (sequent) => {
      const required = requiredSplit(sequent);
      if (required) return this.refuteAll(this.kernel.split(sequent, required), allowance);
      const byHypotheses = allowance.isFresh
        ? this.useHypotheses(sequent, allowance, false)
        : undefined;
      return byHypotheses ?? this.unstick(sequent, allowance);
    });
  }

  /** Nothing where no instance is new. */
  private useHypotheses(
    sequent: Sequent,
    allowance: Allowance,
    isWide: boolean,
  ): Attempt | undefined {
    const present = subterms(sequent.facts);
    const instantiated = new Set(allowance.instantiated);
    const instances: [Hypothesis, Substitution][] = [];
    for (const hypothesis of sequent.hypotheses) {
      for (const values of hypothesisInstances(hypothesis, present, isWide)) {
        const instance = replace(hypothesis.claim, values);
        if (!instantiated.has(instance)) instances.push([hypothesis, values]);
        instantiated.add(instance);
      }
    }
    if (instances.length === 0) return undefined;
    const inference = this.kernel.useHypotheses(sequent, instances);
    return this.refuteAll(inference, { ...allowance, instantiated, isFresh: false });
  }

  private async unstick(sequent: Sequent, allowance: Allowance): Attempt {
    if (sequent.facts.length === 0) return undefined;
    const plain = { ...allowance, depth: 0, maySolve: false };
    if (allowance.widenings > 0) {
      const narrow = { ...plain, splits: 0, widenings: allowance.widenings - 1 };
      const byHypotheses = await this.useHypotheses(sequent, narrow, true);
      if (byHypotheses) return byHypotheses;
    }
    const splits = allowance.depth > 0 ? splitsWithoutLemmas : allowance.splits;
    const bySplits = await this.split(sequent, { ...plain, splits });
    if (bySplits || this.isSpent(allowance)) return bySplits;
    if (allowance.maySolve) {
      const isThorough = this.effort > 1 && (this.open.length === 1 || this.effort > 4);
      const bySolver = await this.consultant.refute(sequent, this.library, isThorough);
      if (bySolver) return bySolver;
    }
    return allowance.depth > 0 ? this.withLemmas(sequent, allowance) : undefined;
  }

  private async split(sequent: Sequent, allowance: Allowance): Attempt {
    if (allowance.splits === 0) return undefined;
    const isEarly = allowance.depth === 0 && allowance.splits > 2 && this.effort > 2;
    const splits = possibleSplits(sequent, this.kernel).filter((s) => s.isPromising || isEarly);
    const inner = { ...allowance, splits: allowance.splits - 1, isFresh: true };
    for (const { term } of splits.slice(0, isEarly ? 2 : 1)) {
      const refutation = await this.refuteAll(this.kernel.split(sequent, term), inner);
      if (refutation) return refutation;
    }
    return undefined;
  }

  private async withLemmas(sequent: Sequent, allowance: Allowance): Attempt {
    const { kernel, samples } = this;
    const { signature } = kernel.theory;
    const { standard, back } = signature.standardize(signature.and(sequent.facts));
    const facts = signature.conjuncts(standard);
    // Values at which the facts hold refute the statement, whatever its hypotheses say.
    if (samples.canAllHold(facts)) return undefined;

    const known = this.library.length;
    const hasMoved = (): boolean =>
      this.library.length > known &&
      sequent.facts.some(
        (fact, index) =>
          kernel.rewriter(sequent.facts.toSpliced(index, 1)).normalize(fact) !== fact,
      );
    const again = { ...allowance, isFresh: true };
    const { depth, lastStep } = allowance;
    const weight = kernel.theory.order.weight(this.open.at(-1)!);
    const explore = async (reach: number, isThorough: boolean): Promise<undefined> => {
      for (const shape of this.explorer.shapesIn(facts)) {
        if (this.pacer.isDue) await this.pacer.pause();
        if (this.isSpent(allowance)) return;
        const before = this.library.length;
        for (const law of await this.explorer.lawsOf(shape, isThorough)) {
          // A law of simpler functions cannot lead back to this goal, and is of use in every pass.
          const isSimpler = kernel.theory.order.weight(law) < weight;
          const { standard } = signature.standardize(law);
          await this.lemma(standard, isSimpler ? Math.max(1, reach) : reach, lastStep);
        }
        if (this.library.length > before && hasMoved()) return;
      }
    };
    const generalize = async (reach: number): Attempt => {
      for (const candidate of this.generalizationsOf(standard, facts)) {
        if (this.isSpent(allowance)) break;
        const instances = await this.establish(candidate, back, reach, lastStep);
        const refutation = instances && (await this.close(sequent, instances, allowance));
        if (refutation) return refutation;
      }
      return undefined;
    };

    const moves: (() => Attempt)[] = [
      () => generalize(0),
      () => explore(0, false),
      () => this.split(sequent, allowance),
      () => explore(0, true),
      () => generalize(depth - 1),
      () => explore(depth - 1, true),
    ];
    for (const move of moves) {
      const refutation = await move();
      if (refutation) return refutation;
      if (hasMoved()) return this.refute(sequent, again);
    }
    return undefined;
  }

  private generalizationsOf(key: Term, facts: readonly Term[]): readonly Generalization[] {
    let found = this.generalizations.get(key);
    if (!found) {
      const { theory } = this.kernel;
      const { signature } = theory;
      const all = new Generalizer(
        facts,
        theory,
        this.samples,
        this.explorer.predicates,
      ).candidates();
      const statements = all.map((c) => signature.standardize(signature.denial(c.facts)).standard);
      found = all.filter((_, index) => statements.indexOf(statements[index]) === index);
      this.generalizations.set(key, (found = found.slice(0, mostCandidates)));
    }
    return found;
  }

  /** Proves the lemmas of a generalisation, and gives their instances in the goal's variables. */
  private async establish(
    { facts, values, owed }: Generalization,
    toGoal: Substitution,
    depth: number,
    lastStep: number,
  ): Promise<Instance[] | undefined> {
    const { signature } = this.kernel.theory;
    const instances: Instance[] = [];
    for (const statement of [signature.denial(facts), ...owed]) {
      const { standard, back } = signature.standardize(statement);
      const theorem = await this.lemma(standard, depth, lastStep);
      if (!theorem) return undefined;
      const inGoal = [...back.values()].map((v) => replace(replace(v, values), toGoal));
      instances.push([theorem, zip([...back.keys()], inGoal)]);
    }
    return instances;
  }

  /** Uses lemmas that were made for the goal. As rewrite rules they would undo their own instances. */
  private async close(
    sequent: Sequent,
    instances: readonly Instance[],
    allowance: Allowance,
  ): Attempt {
    const { kernel } = this;
    const plain = { ...allowance, depth: 0, lastStep: kernel.theory.steps + this.stepsFor(0) };
    const finish = (goal: Sequent, splits: number): Attempt =>
      this.all(kernel.simplify(goal, true), (rest) => {
        const required = splits > 0 ? requiredSplit(rest) : undefined;
        if (!required) return this.refute(rest, plain);
        return this.all(kernel.split(rest, required), (branch) => finish(branch, splits - 1));
      });
    return this.all(kernel.useTheorems(sequent, instances), (goal) => finish(goal, 6));
  }
}
