import type { Pacer } from "../../testing/pacer.js";
import type { Inference, Instance, Kernel, Refutation } from "../kernel/kernel.js";
import type { Hypothesis, Sequent } from "../kernel/sequent.js";
import { largestTree, replace, type Substitution, subterms, type Term } from "../terms/term.js";
import { hypothesisInstances } from "./instances.js";
import { possibleSplits, requiredSplit } from "./splits.js";

export type Attempt = Promise<Refutation | undefined>;

/** What one attempt at a proof may do. */
export interface Allowance {
  readonly lastStep: number;
  /** Whether to try splits that only unroll a recursion, and a second choice of split. */
  readonly isPersistent: boolean;
  /** The last resort for a goal that rewriting, splitting and the hypotheses do not close. */
  readonly onStuck?: (sequent: Sequent, branch: Branch) => Attempt;
}

/** What is left of an allowance on one branch. */
export interface Branch extends Allowance {
  readonly splits: number;
  /** Splits after which `onStuck` is still called. */
  readonly costlySplits: number;
  /** How often it may still add every instance of a hypothesis that might fit. */
  readonly widenings: number;
  /** Whether the goal has moved since the hypotheses were last instantiated. */
  readonly isFresh: boolean;
  readonly instantiated: ReadonlySet<Term>;
}

const start = { splits: 3, costlySplits: 2, widenings: 2, isFresh: true };
const mostSplitsInClosing = 6;
const stepsPerSequent = 20;

export function branchOf(allowance: Allowance): Branch {
  return { ...allowance, ...start, instantiated: new Set() };
}

/** Refutes the premises one by one, and stops at the first that resists. */
export async function complete<Conclusion>(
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

/** Works through the cases of one induction, by rewriting, splitting and using the hypotheses. */
export class Refuter {
  constructor(
    private readonly kernel: Kernel,
    private readonly pacer: Pacer,
  ) {}

  /** Also lets other work run, if it is time to. */
  async isSpent({ lastStep }: Allowance): Promise<boolean> {
    if (this.pacer.isDue) await this.pacer.pause();
    return this.kernel.theory.steps >= lastStep || this.pacer.isOver;
  }

  refuteAll(inference: Inference, branch: Branch): Attempt {
    return complete(inference, (premise) => this.refute(premise, branch));
  }

  async refute(given: Sequent, branch: Branch): Attempt {
    if (await this.isSpent(branch)) return undefined;
    if (given.facts.some(({ size }) => size > largestTree)) return undefined;
    this.kernel.theory.steps += stepsPerSequent;
    return complete(this.kernel.simplify(given), (sequent) => {
      const required = requiredSplit(sequent);
      if (required) return this.refuteAll(this.kernel.split(sequent, required), branch);
      const byHypotheses = branch.isFresh && this.useHypotheses(sequent, branch, false);
      return byHypotheses || this.unstick(sequent, branch);
    });
  }

  /** Splits a stuck goal, and lets its cases get stuck in their turn. */
  async splitFurther(sequent: Sequent, branch: Branch): Attempt {
    if (branch.costlySplits === 0) return undefined;
    const split = possibleSplits(sequent, this.kernel).find(({ isPromising }) => isPromising);
    const inner = { ...branch, costlySplits: branch.costlySplits - 1, isFresh: true };
    return split && this.refuteAll(this.kernel.split(sequent, split.term), inner);
  }

  /** Uses lemmas that were made for the goal. As rewrite rules they would undo their own instances. */
  close(sequent: Sequent, instances: readonly Instance[], branch: Branch): Attempt {
    const { kernel } = this;
    const finish = (goal: Sequent, splits: number): Attempt =>
      complete(kernel.simplify(goal, true), (rest) => {
        const required = splits > 0 && requiredSplit(rest);
        if (!required) return this.refute(rest, branch);
        return complete(kernel.split(rest, required), (inner) => finish(inner, splits - 1));
      });
    const inference = kernel.useTheorems(sequent, instances);
    return complete(inference, (goal) => finish(goal, mostSplitsInClosing));
  }

  /** Nothing where no instance is new. */
  private useHypotheses(sequent: Sequent, branch: Branch, isWide: boolean): Attempt | undefined {
    if (sequent.hypotheses.length === 0) return undefined;
    // Earlier instances match themselves best, so from then on the goal gets a look of its own.
    const isRepeat = branch.instantiated.size > 0 && !isWide;
    const views = [sequent.facts, ...(isRepeat ? [sequent.facts.slice(-1)] : [])].map(subterms);
    const instantiated = new Set(branch.instantiated);
    const instances: [Hypothesis, Substitution][] = [];
    for (const hypothesis of sequent.hypotheses) {
      for (const values of views.flatMap((view) => hypothesisInstances(hypothesis, view, isWide))) {
        const instance = replace(hypothesis.claim, values);
        if (!instantiated.has(instance)) instances.push([hypothesis, values]);
        instantiated.add(instance);
      }
    }
    if (instances.length === 0) return undefined;
    const inference = this.kernel.useHypotheses(sequent, instances);
    return this.refuteAll(inference, { ...branch, instantiated, isFresh: false });
  }

  private async unstick(sequent: Sequent, branch: Branch): Attempt {
    if (sequent.facts.length === 0) return undefined;
    const plain = { ...branch, onStuck: undefined };
    const widened = { ...plain, splits: 0, widenings: branch.widenings - 1 };
    const direct =
      (branch.widenings > 0 && (await this.useHypotheses(sequent, widened, true))) ||
      (await this.split(sequent, plain));
    if (direct || (await this.isSpent(branch))) return direct;
    return branch.onStuck?.(sequent, branch);
  }

  private async split(sequent: Sequent, branch: Branch): Attempt {
    if (branch.splits === 0) return undefined;
    const isBold = branch.isPersistent && branch.splits === start.splits;
    const splits = possibleSplits(sequent, this.kernel).filter((s) => s.isPromising || isBold);
    const inner = { ...branch, splits: branch.splits - 1, isFresh: true };
    for (const { term } of splits.slice(0, isBold ? 2 : 1)) {
      const refutation = await this.refuteAll(this.kernel.split(sequent, term), inner);
      if (refutation) return refutation;
    }
    return undefined;
  }
}
