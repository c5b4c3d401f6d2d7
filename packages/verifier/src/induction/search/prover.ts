import type { Instance, Kernel, Theorem } from "../kernel/kernel.js";
import { Rewriter } from "../kernel/rewriter.js";
import type { Scheme } from "../kernel/schemes.js";
import type { Sequent } from "../kernel/sequent.js";
import { replace, type Substitution, type Term, zip } from "../terms/term.js";
import type { Consultant } from "./consultant.js";
import type { Explorer } from "./explore.js";
import { type Generalization, Generalizer } from "./generalize.js";
import { inductionsFor } from "./inductions.js";
import { type Attempt, type Branch, branchOf, complete, type Refuter } from "./refuter.js";
import type { Samples } from "./samples.js";

/** The parts of the search that a prover directs. */
export interface Tools {
  readonly kernel: Kernel;
  readonly refuter: Refuter;
  readonly samples: Samples;
  readonly explorer: Explorer;
  readonly consultant: Consultant;
}

/** A goal for which lemmas are sought. */
interface Impasse {
  readonly sequent: Sequent;
  readonly branch: Branch;
  /** Its facts over standard variables, and the way back from those. */
  readonly standard: Term;
  readonly back: Substitution;
  /** Whether a lemma proved since it arose rewrites it. */
  hasMoved(): boolean;
}

interface Failure {
  readonly depth: number;
  readonly effort: number;
  readonly librarySize: number;
}

const stepsWithoutLemmas = 4000;
const stepsWithLemmas = 20_000;

/**
 * Chooses inductions and lemmas. A depth says how many lemmas deep a proof may go. Nothing here is
 * trusted: all that it can do is call the kernel's rules.
 */
export class Prover {
  /** Raised from one pass to the next; every limit on steps grows with it. */
  effort = 1;
  private readonly library: Theorem[] = [];
  private readonly proved = new Map<Term, Theorem>();
  private readonly failures = new Map<Term, Failure>();
  private readonly generalizations = new Map<Term, readonly Generalization[]>();
  /** The statements being proved, the outermost first. */
  private readonly open: Term[] = [];

  constructor(private readonly tools: Tools) {}

  learn(theorem: Theorem): void {
    this.library.push(theorem);
    this.tools.kernel.learn(theorem);
  }

  /** Tries each induction in turn. `hints` are instances of theorems that may help. */
  async prove(
    statement: Term,
    depth: number,
    hints: readonly Instance[] = [],
    lastStep = Infinity,
  ): Promise<Theorem | undefined> {
    const { kernel, refuter } = this.tools;
    const attempts = this.attemptsAt(statement, depth);
    this.open.push(this.keyOf(statement));
    try {
      for (const [scheme, reach] of attempts) {
        const branch = branchOf({
          lastStep: Math.min(lastStep, this.steps + this.stepsFor(reach)),
          isPersistent: this.effort > 2,
          onStuck: (sequent, rest) => this.rescue(sequent, rest, reach),
        });
        const theorem = await complete(kernel.begin(statement, scheme), (sequent) =>
          refuter.refuteAll(kernel.useTheorems(sequent, hints), branch),
        );
        if (theorem) return theorem;
      }
      return undefined;
    } finally {
      this.open.pop();
    }
  }

  /** Proves a conjecture over standard variables, and from then on rewrites with it. */
  async lemma(statement: Term, depth: number, lastStep = Infinity): Promise<Theorem | undefined> {
    const known = this.proved.get(statement);
    if (known || this.open.includes(this.keyOf(statement))) return known;
    const { effort, library } = this;
    const failure = this.failures.get(statement);
    const failedAt = failure?.effort === effort ? failure.depth : -1;
    if (failedAt >= depth && failure?.librarySize === library.length) return undefined;
    // What failed at this depth before gets only a quick try with the lemmas found since.
    const reach = failedAt >= depth ? 0 : depth;
    const share = Math.max(this.stepsFor(reach) / 2, 3 * this.stepsFor(0));
    const theorem = await this.prove(statement, reach, [], Math.min(lastStep, this.steps + share));
    if (theorem) {
      this.proved.set(statement, theorem);
      this.learn(theorem);
    } else if (this.steps < lastStep) {
      const deepest = Math.max(reach, failedAt);
      this.failures.set(statement, { depth: deepest, effort, librarySize: library.length });
    }
    return theorem;
  }

  private get steps(): number {
    return this.tools.kernel.theory.steps;
  }

  private stepsFor(depth: number): number {
    return this.effort * (depth === 0 ? stepsWithoutLemmas : stepsWithLemmas * 3 ** depth);
  }

  /** The same for statements that are plainly the same. */
  private keyOf(statement: Term): Term {
    const { theory } = this.tools.kernel;
    return theory.signature.standardize(new Rewriter(theory).normalize(statement)).standard;
  }

  /** Each induction, or none, with a depth: all without lemmas, and only then with them. */
  private attemptsAt(statement: Term, depth: number): (readonly [Scheme | undefined, number])[] {
    const inductions = inductionsFor(statement, this.tools.kernel);
    const plain = [undefined, ...inductions];
    // A lemma comes generalised already, so more lemmas seldom help it without an induction.
    const isGeneral = this.open.length > 0 && inductions.length > 0;
    const deeper = isGeneral ? inductions : depth > 1 ? plain : [...inductions, undefined];
    return [
      ...plain.map((scheme) => [scheme, 0] as const),
      ...(depth > 0 ? deeper : []).map((scheme) => [scheme, depth] as const),
    ];
  }

  /** Turns to the solver, and then to lemmas, the cheapest kinds first. */
  private async rescue(sequent: Sequent, branch: Branch, depth: number): Attempt {
    const { consultant, refuter } = this.tools;
    const isThorough = this.effort > (this.open.length === 1 ? 1 : 4);
    const bySolver = await consultant.refute(sequent, this.library, isThorough);
    const impasse = !bySolver && depth > 0 && this.impasseAt(sequent, branch);
    if (!impasse) return bySolver;
    const moves = [
      () => this.generalize(impasse, 0),
      () => this.explore(impasse, 0, false),
      () => refuter.splitFurther(sequent, branch),
      () => this.explore(impasse, 0, true),
      () => this.generalize(impasse, depth - 1),
      () => this.explore(impasse, depth - 1, true),
    ];
    for (const move of moves) {
      const refutation = await move();
      if (refutation) return refutation;
      if (impasse.hasMoved()) return refuter.refute(sequent, { ...branch, isFresh: true });
    }
    return undefined;
  }

  /** Nothing where tests refute the goal, and with it the statement, whatever its hypotheses. */
  private impasseAt(sequent: Sequent, branch: Branch): Impasse | undefined {
    const { kernel, samples } = this.tools;
    const { signature } = kernel.theory;
    const { facts } = sequent;
    const { standard, back } = signature.standardize(signature.and(facts));
    if (samples.canAllHold(signature.conjuncts(standard))) return undefined;
    const librarySize = this.library.length;
    const hasMoved = (): boolean =>
      this.library.length > librarySize &&
      facts.some((fact, i) => kernel.rewriter(facts.toSpliced(i, 1)).normalize(fact) !== fact);
    return { sequent, branch, standard, back, hasMoved };
  }

  /** Proves laws about the goal's calls until one rewrites it. */
  private async explore(impasse: Impasse, depth: number, isThorough: boolean): Promise<undefined> {
    const { kernel, explorer, refuter } = this.tools;
    const { signature, order } = kernel.theory;
    const weight = order.weight(this.open.at(-1)!);
    for (const shape of explorer.shapes.of(impasse.standard)) {
      if (await refuter.isSpent(impasse.branch)) return;
      const librarySize = this.library.length;
      for (const law of await explorer.lawsOf(shape, isThorough)) {
        // A law of simpler functions cannot lead back to this goal, and is of use in every pass.
        const reach = order.weight(law) < weight ? Math.max(1, depth) : depth;
        await this.lemma(signature.standardize(law).standard, reach, impasse.branch.lastStep);
      }
      if (this.library.length > librarySize && impasse.hasMoved()) return;
    }
  }

  /** Proves something of which the goal is an instance. */
  private async generalize({ sequent, branch, standard, back }: Impasse, depth: number): Attempt {
    const { refuter } = this.tools;
    if (await refuter.isSpent(branch)) return undefined;
    for (const candidate of this.generalizationsOf(standard)) {
      if (await refuter.isSpent(branch)) break;
      const instances = await this.establish(candidate, back, depth, branch.lastStep);
      const plain = { ...branch, onStuck: undefined, lastStep: this.steps + this.stepsFor(0) };
      const refutation = instances && (await refuter.close(sequent, instances, plain));
      if (refutation) return refutation;
    }
    return undefined;
  }

  private generalizationsOf(facts: Term): readonly Generalization[] {
    const { kernel, samples, explorer } = this.tools;
    let found = this.generalizations.get(facts);
    if (!found) {
      const goal = kernel.theory.signature.conjuncts(facts);
      found = new Generalizer(goal, kernel.theory, samples, explorer.predicates).candidates();
      this.generalizations.set(facts, found);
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
    const { signature } = this.tools.kernel.theory;
    const instances: Instance[] = [];
    for (const [index, statement] of [signature.denial(facts), ...owed].entries()) {
      const { standard, back } = signature.standardize(statement);
      // Once the main lemma is proved, what it owes is worth a deeper try.
      const theorem = await this.lemma(standard, index > 0 ? Math.max(1, depth) : depth, lastStep);
      if (!theorem) return undefined;
      const inGoal = [...back.values()].map((v) => replace(replace(v, values), toGoal));
      instances.push([theorem, zip([...back.keys()], inGoal)]);
    }
    return instances;
  }
}
