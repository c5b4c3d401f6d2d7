import { orientations } from "../kernel/assumptions.js";
import type { Theory } from "../kernel/theory.js";
import {
  contains,
  isCall,
  isVariable,
  make,
  mapArguments,
  replace,
  signed,
  subterms,
  type Term,
  variablesOf,
} from "../terms/term.js";
import type { Samples } from "./samples.js";

/** A conjecture that these facts cannot all hold, which would close a stuck goal. */
export interface Generalization {
  readonly facts: readonly Term[];
  /** What the new variables stand for in the goal. */
  readonly values: ReadonlyMap<Term, Term>;
  /** Statements, in the goal's terms, that were used on the way and must be proved too. */
  readonly owed: readonly Term[];
}

const largestGoal = 150;
const mostCandidates = 4;
const mostOccurrencesToSeparate = 6;
const mostFertilizations = 6;
/** A conjecture whose premises hold in fewer tests has hardly been tested. */
const fewestWitnesses = 4;

/** Makes a stuck goal as general as tests allow. It must be over standard variables. */
export class Generalizer {
  private readonly strict: boolean;

  constructor(
    private readonly goal: readonly Term[],
    private readonly theory: Theory,
    private readonly samples: Samples,
    /** Boolean calls on variables, from which premises may be made. */
    private readonly predicates: readonly Term[],
  ) {
    this.strict = !samples.canAllHold(goal, true);
  }

  /** The most promising first. */
  candidates(): Generalization[] {
    const { goal } = this;
    const start = (facts: readonly Term[]): Generalization => ({
      facts,
      values: new Map(),
      owed: [],
    });
    if (sizeOf(goal) > largestGoal) return [];
    if (!goal.every((fact) => this.samples.isTestable(fact))) return [start(goal)];
    const lean = this.weaken(start(goal));
    const found = [this.generalize(lean), lean];
    // A premise that is not needed now may be just what holds of a term that is generalised.
    if (lean.facts.length < goal.length) {
      const named = this.abstract(start(goal));
      found.push(this.generalize(this.separate(named) ?? named));
    }
    for (const facts of this.fertilized()) {
      const general = this.generalize(this.weaken(start(facts)));
      if (general.values.size > 0 || general.facts.length < facts.length) found.push(general);
    }
    const conditional = this.condition(found[0]);
    if (conditional) found.push(this.generalize(conditional));
    const { signature } = this.theory;
    const statements = found.map((c) => signature.standardize(signature.denial(c.facts)).standard);
    return found
      .filter((_, index) => statements.indexOf(statements[index]) === index)
      .sort((a, b) => costOf(a) - costOf(b))
      .slice(0, mostCandidates);
  }

  private passes(facts: readonly Term[]): boolean {
    return !this.samples.canAllHold(facts, this.strict);
  }

  /** The goal with an equation used against its usual direction, on one side or on both. */
  private fertilized(): Term[][] {
    const { signature } = this.theory;
    const [atom, holds] = signed(this.goal.at(-1)!);
    const variants = new Set<Term>();
    for (const fact of this.goal.slice(0, -1)) {
      if (fact.head.kind !== "equals") continue;
      for (const [left, right] of orientations(fact, this.theory).slice(0, 1)) {
        const backwards = new Map([[right, left]]);
        variants.add(replace(atom, backwards));
        for (const [side, part] of atom.args.entries()) {
          variants.add(make(atom.head, atom.args.with(side, replace(part, backwards))));
        }
      }
    }
    variants.delete(atom);
    return [...variants]
      .slice(0, mostFertilizations)
      .map((variant) => this.goal.with(-1, holds ? variant : signature.not(variant)));
  }

  private generalize(start: Generalization): Generalization {
    const general = this.weaken(this.abstract(this.peel(start)));
    const freer = this.separate(general) ?? this.measure(general);
    return freer ? this.generalize(freer) : this.peel(general);
  }

  /** Drops the facts that are not needed, the largest first. */
  private weaken(conjecture: Generalization): Generalization {
    let { facts } = conjecture;
    // Tests seldom meet many premises at once, so they say more of a few.
    const last = facts.slice(-1);
    const few = [last, ...facts.slice(0, -1).map((premise) => [premise, ...last])];
    facts = few.find((some) => some.length < facts.length && this.passes(some)) ?? facts;
    const premises = facts.slice(0, -1).sort((a, b) => b.size - a.size);
    for (const fact of [...premises, ...facts.slice(-1)]) {
      const fewer = facts.filter((other) => other !== fact);
      if (fewer.length > 0 && this.passes(fewer)) facts = fewer;
    }
    return { ...conjecture, facts };
  }

  /** Strips the context that both sides of the concluding equation share. */
  private peel(conjecture: Generalization): Generalization {
    const { signature } = this.theory;
    const [atom, holds] = signed(conjecture.facts.at(-1)!);
    if (holds || atom.head.kind !== "equals") return conjecture;
    const [left, right] = atom.args;
    if (left.head !== right.head || left.args.length !== right.args.length) return conjecture;
    const differing = left.args.flatMap((part, place) => (part === right.args[place] ? [] : place));
    if (differing.length !== 1) return conjecture;
    const [first, second] = [left.args[differing[0]], right.args[differing[0]]];
    if (first.type !== second.type || first.type.kind === "function") return conjecture;
    const facts = conjecture.facts.with(-1, signature.not(signature.equals(first, second)));
    return this.passes(facts) ? this.peel({ ...conjecture, facts }) : conjecture;
  }

  /** Replaces whole subterms by variables, the largest first. */
  private abstract(conjecture: Generalization): Generalization {
    let current = conjecture;
    for (const part of partsOf(conjecture.facts)) {
      if (isVariable(part) || !current.facts.some((fact) => contains(fact, part))) continue;
      current = this.naming(current, part, () => true) ?? current;
    }
    return current;
  }

  /** Gives some occurrences of one subterm a variable of their own. */
  private separate(conjecture: Generalization): Generalization | undefined {
    for (const part of partsOf(conjecture.facts)) {
      const count = occurrences(part, conjecture.facts);
      if (count < 2 || count > mostOccurrencesToSeparate) continue;
      // For a variable, a choice and its complement come to the same.
      const choices = isVariable(part) ? 2 ** (count - 1) : 2 ** count - 1;
      for (let chosen = 1; chosen < choices; chosen++) {
        const freer = this.naming(conjecture, part, (place) => Boolean(chosen & (1 << place)));
        if (freer) return freer;
      }
    }
    return undefined;
  }

  /**
   * Generalises a call, keeping what a measure such as a length says of it: `rev(xs)` can become
   * `ys` once `size(xs)` has been read as `size(rev(xs))`.
   */
  private measure(conjecture: Generalization): Generalization | undefined {
    const { signature } = this.theory;
    const calls = partsOf(conjecture.facts).filter(isCall);
    for (const part of calls.filter((call) => occurrences(call, conjecture.facts) > 1)) {
      for (const measured of calls) {
        const place = measured.args.findIndex(
          (argument) =>
            argument.type === part.type && argument !== part && contains(part, argument),
        );
        if (place < 0 || measured.type === part.type || contains(part, measured)) continue;
        const restated = make(measured.head, measured.args.with(place, part));
        if (!this.samples.agree(measured, restated)) continue;
        const facts = conjecture.facts.map((fact) =>
          replace(fact, new Map([[measured, restated]])),
        );
        const equation = replace(signature.equals(restated, measured), conjecture.values);
        const owed = [...conjecture.owed, equation];
        const freer = this.naming({ ...conjecture, facts, owed }, part, () => true);
        if (freer) return freer;
      }
    }
    return undefined;
  }

  /**
   * Generalises a call, keeping a property of it as a premise: `sort(xs)` can become `ys` where
   * `sorted(ys)` is assumed.
   */
  private condition(conjecture: Generalization): Generalization | undefined {
    const { signature } = this.theory;
    const { facts, values } = conjecture;
    const premises = facts.slice(0, -1);
    const parts = partsOf(facts);
    for (const part of parts.filter((p) => isCall(p) && p.type.kind !== "boolean")) {
      const others = parts.filter((other) => isVariable(other) && contains(part, other));
      for (const property of this.propertiesOf(part, others)) {
        const denied = [...premises, signature.not(property)];
        if (facts.some((fact) => signed(fact)[0] === property) || !this.passes(denied)) continue;
        const needed = this.weaken({ ...conjecture, facts: denied }).facts;
        const owed = [...conjecture.owed, replace(signature.denial(needed), values)];
        const freer = this.naming({ facts: [property, ...facts], values, owed }, part, () => true);
        if (freer) return freer;
      }
    }
    return undefined;
  }

  /** The predicates of one or two arguments, applied to the part and one of the others. */
  private propertiesOf(part: Term, others: readonly Term[]): Term[] {
    return this.predicates.flatMap(({ head, args }) => {
      const pairs = others.flatMap((other) => [
        [part, other],
        [other, part],
      ]);
      return [[part], ...pairs]
        .filter((given) => given.length === args.length)
        .filter((given) => given.every(({ type }, place) => type === args[place].type))
        .map((given) => make(head, given));
    });
  }

  /** The conjecture with a new variable at the chosen occurrences of a part, if tests pass. */
  private naming(
    conjecture: Generalization,
    part: Term,
    isChosen: (place: number) => boolean,
  ): Generalization | undefined {
    const taken = [...variablesOf(...this.goal), ...conjecture.values.keys()];
    const index = taken.filter(({ type }) => type === part.type).length;
    const variable = this.theory.signature.standardVariable(index, part.type);
    let place = 0;
    const rename = (term: Term): Term => {
      if (term === part) return isChosen(place++) ? variable : term;
      return term.size > part.size ? mapArguments(term, rename) : term;
    };
    const facts = conjecture.facts.map(rename);
    this.theory.steps += sizeOf(facts) / 4;
    const isDefinition = ({ head, args }: Term): boolean =>
      head.kind === "equals" && args.includes(variable);
    const changed = facts.filter((fact, index) => fact !== conjecture.facts[index]);
    // Cutting one premise loose from all else would only be a way of dropping it.
    const isCutLoose = changed.length === 1 && changed[0] !== facts.at(-1) && isVariable(part);
    if (isCutLoose || facts.slice(0, -1).some(isDefinition)) return undefined;
    if (!this.passes(facts)) return undefined;
    const witnesses = (all: readonly Term[]): number =>
      this.samples.rowsWhere(all.slice(0, -1), fewestWitnesses);
    if (witnesses(facts) < witnesses(conjecture.facts)) return undefined;
    const values = new Map(conjecture.values).set(variable, replace(part, conjecture.values));
    return { ...conjecture, facts, values };
  }
}

function sizeOf(facts: readonly Term[]): number {
  return facts.reduce((sum, fact) => sum + fact.size, 0);
}

/** One that is rid of a call is a new problem, while a mere restatement is as hard as the goal. */
function costOf({ facts, values }: Generalization): number {
  return sizeOf(facts) * ([...values.values()].some(isCall) ? 0.6 : 1);
}

function occurrences(part: Term, terms: readonly Term[]): number {
  return terms.reduce((sum, term) => sum + (term === part ? 1 : occurrences(part, term.args)), 0);
}

/** The arguments of the facts' atoms, and all within them, the largest first. */
function partsOf(facts: readonly Term[]): Term[] {
  const parts = subterms(facts.flatMap((fact) => signed(fact)[0].args));
  return [...parts].sort((a, b) => b.size - a.size);
}
