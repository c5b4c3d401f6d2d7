import {
  contains,
  isOperator,
  isVariable,
  largestTree,
  mapArguments,
  match,
  replace,
  type Term,
  variablesOf,
} from "../terms/term.js";
import { Assumptions, boundsIn } from "./assumptions.js";
import { reduceBuiltIn } from "./builtins.js";
import type { Theorem } from "./kernel.js";
import { isInfeasible } from "./linear.js";
import { complement, isWhole, type Polynomial, times } from "./polynomial.js";
import type { Rule, Rules } from "./rules.js";
import type { Theory } from "./theory.js";
import { unfold } from "./unfolding.js";

/** Past any of these limits terms are left as they are, which is always sound. */
const mostSteps = 20_000;
const deepestRewriting = 60;
const deepestConditions = 2;
const mostLinearAtoms = 30;

/** Replaces a term by one that is equal wherever the assumptions hold. */
export class Rewriter {
  private readonly normalForms = new Map<Term, Term>();
  private readonly bounds = new Map<Term, readonly Polynomial[]>();
  private readonly assumptions: Assumptions;
  private readonly lastStep: number;
  private depth = 0;
  private conditionDepth = 0;

  constructor(
    private readonly theory: Theory,
    facts: readonly Term[] = [],
    private readonly rules?: Rules,
    /** Receives the theorems that were applied. */
    private readonly used = new Set<Theorem>(),
  ) {
    this.assumptions = new Assumptions(facts, theory);
    this.lastStep = theory.steps + mostSteps;
  }

  readonly normalize = (term: Term): Term => {
    const { kind } = term.head;
    if (kind === "literal") return term;
    const known = this.normalForms.get(term);
    if (known) return known;
    if (++this.theory.steps > this.lastStep) return term;
    const inner = kind === "if" ? this.conditional(term) : mapArguments(term, this.normalize);
    const result = (inner !== term && this.normalForms.get(inner)) || this.reduce(inner);
    this.normalForms.set(term, result);
    return result;
  };

  /** The atom that keeps a call in normal form from being unfolded. */
  waitsFor(call: Term): Term | undefined {
    const unfolding = unfold(call, this.theory, this.normalize);
    return "body" in unfolding ? undefined : unfolding.waitsFor;
  }

  private conditional({ args }: Term): Term {
    const { signature } = this.theory;
    const condition = this.normalize(args[0]);
    if (condition === signature.true) return this.normalize(args[1]);
    if (condition === signature.false) return this.normalize(args[2]);
    return signature.if(condition, this.normalize(args[1]), this.normalize(args[2]));
  }

  private reduce(term: Term): Term {
    // A term that comes up again while it is being rewritten stays as it is.
    this.normalForms.set(term, term);
    if (this.depth >= deepestRewriting) return term;
    this.depth++;
    const next = this.step(term);
    const normal = next === term ? term : this.normalize(next);
    const result = normal.size > largestTree ? term : normal;
    this.depth--;
    this.normalForms.set(term, result);
    return result;
  }

  private step(term: Term): Term {
    const builtIn = reduceBuiltIn(term, this.theory);
    if (builtIn !== term) return builtIn;
    const assumed = this.assumptions.replacements.get(term);
    if (assumed) return assumed;
    if (term.head.kind === "function") {
      const unfolding = unfold(term, this.theory, this.normalize);
      if ("body" in unfolding) return unfolding.body;
    }
    for (const rule of this.rules?.rewritesFor(term) ?? []) {
      const result = this.apply(rule, term);
      if (result && !contains(result, term)) return result;
    }
    const isComparison = term.head.kind === "equals" || isOperator(term, "lessOrEqual");
    return isComparison && isWhole(term.args[0]) ? this.compare(term) : term;
  }

  private apply(rule: Rule, term: Term): Term | undefined {
    const bound = new Map<Term, Term>();
    this.theory.steps++;
    if (!match(rule.trigger, term, bound)) return undefined;
    const values = this.establish(rule.conditions, bound);
    if (!values) return undefined;
    const result = replace(rule.result, values);
    if (rule.ordered && !this.theory.order.isGreater(term, result)) return undefined;
    this.used.add(rule.theorem);
    return result;
  }

  /** Values for the remaining variables, taken from the facts, at which all conditions hold. */
  private establish(
    conditions: readonly Term[],
    bound: Map<Term, Term>,
  ): Map<Term, Term> | undefined {
    if (conditions.length === 0) return bound;
    const open = conditions.filter((c) => variablesOf(c).some((variable) => !bound.has(variable)));
    if (open.length === 0) {
      return conditions.every((c) => this.holds(replace(c, bound))) ? bound : undefined;
    }
    for (const condition of open.slice(0, 2).filter((c) => !isVariable(c))) {
      const rest = conditions.filter((other) => other !== condition);
      for (const fact of this.assumptions.facts) {
        if (fact.head !== condition.head || ++this.theory.steps > this.lastStep) continue;
        const extended = new Map(bound);
        const values = match(condition, fact, extended) && this.establish(rest, extended);
        if (values) return values;
      }
    }
    return undefined;
  }

  private holds(condition: Term): boolean {
    if (this.assumptions.facts.includes(condition)) return true;
    if (this.conditionDepth >= deepestConditions) return false;
    this.conditionDepth++;
    const result = this.normalize(condition);
    this.conditionDepth--;
    return result === this.theory.signature.true;
  }

  /** Decides a comparison of whole numbers by linear arithmetic, where it can. */
  private compare(comparison: Term): Term {
    const { signature, polynomials } = this.theory;
    const gap = polynomials.gap(comparison);
    const rows = this.rowsAbout(gap);
    const isBounded = (atom: Term): boolean => rows.some((row) => row.multiples.has(atom));
    if (![...gap.multiples.keys()].every(isBounded)) return comparison;
    const { nonZero } = this.assumptions;
    const excludes = (...more: Polynomial[]): boolean => {
      this.theory.steps += 2 * rows.length;
      return isInfeasible([...rows, ...more], nonZero);
    };
    const opposite = times(gap, -1n);
    if (comparison.head.kind === "equals") {
      if (excludes(gap, opposite)) return signature.false;
      return excludes(complement(gap)) && excludes(complement(opposite))
        ? signature.true
        : comparison;
    }
    if (excludes(gap)) return signature.false;
    if (excludes(complement(gap))) return signature.true;
    const [low, high] = comparison.args;
    return excludes(complement(opposite)) ? signature.equals(low, high) : comparison;
  }

  /** The known bounds that are connected to the polynomial by shared atoms. */
  private rowsAbout(polynomial: Polynomial): Polynomial[] {
    const atoms = new Set(polynomial.multiples.keys());
    const rows = new Set<Polynomial>();
    for (const atom of atoms) {
      if (atoms.size > mostLinearAtoms) break;
      const assumed = this.assumptions.nonNegative.filter((row) => row.multiples.has(atom));
      for (const row of [...assumed, ...this.boundsOf(atom)]) {
        rows.add(row);
        for (const other of row.multiples.keys()) atoms.add(other);
      }
    }
    return [...rows];
  }

  private boundsOf(atom: Term): readonly Polynomial[] {
    let bounds = this.bounds.get(atom);
    if (!bounds) {
      this.bounds.set(atom, []);
      bounds = (this.rules?.boundsFor(atom) ?? []).flatMap((rule) => {
        const fact = this.apply(rule, atom);
        if (!fact) return [];
        // Only the sides: the comparison itself would be decided by this very bound.
        const sides = (term: Term): Term =>
          mapArguments(term, term.head.kind === "not" ? sides : this.normalize);
        return boundsIn(sides(fact), this.theory);
      });
      this.bounds.set(atom, bounds);
    }
    return bounds;
  }
}
