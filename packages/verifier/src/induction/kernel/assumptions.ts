import { contains, isOperator, signed, type Term } from "../terms/term.js";
import { complement, isRingOperation, isWhole, type Polynomial, times } from "./polynomial.js";
import type { Theory } from "./theory.js";

/** What one fact gives the rewriter. */
interface Reading {
  /** Pairs of equal terms; the first is to be replaced. */
  readonly replacements: readonly (readonly [Term, Term])[];
  readonly nonNegative: readonly Polynomial[];
  readonly nonZero: readonly Polynomial[];
}

const readings = new WeakMap<Term, Reading>();

/** The ways to read an equation as one term's value, the preferred first. */
export function orientations(equation: Term, theory: Theory): (readonly [Term, Term])[] {
  const { polynomials, order } = theory;
  const [left, right] = equation.args;
  const ways: (readonly [Term, Term])[] = equation.args.some(isRingOperation)
    ? polynomials.solutions(polynomials.gap(equation))
    : [
        [left, right],
        [right, left],
      ];
  const isValue = ({ head }: Term): number =>
    Number(head.kind === "constructor") + 2 * Number(head.kind === "literal");
  return ways
    .filter(([from, to]) => from.head.kind !== "literal" && !contains(to, from))
    .sort(([a], [b]) => isValue(a) - isValue(b) || (order.isGreater(a, b) ? -1 : 1));
}

/** What a fact says of whole numbers: that these are not negative. */
export function boundsIn(fact: Term, { polynomials }: Theory): Polynomial[] {
  const [atom, holds] = signed(fact);
  const isEquation = atom.head.kind === "equals";
  if (!(isEquation || isOperator(atom, "lessOrEqual")) || !isWhole(atom.args[0])) return [];
  const gap = polynomials.gap(atom);
  if (isEquation) return holds ? [gap, times(gap, -1n)] : [];
  return [holds ? gap : complement(gap)];
}

function read(fact: Term, theory: Theory): Reading {
  const [atom, holds] = signed(fact);
  const isEquation = atom.head.kind === "equals";
  const equation = isEquation && holds ? orientations(atom, theory).slice(0, 1) : [];
  return {
    replacements: [[atom, theory.signature.boolean(holds)], ...equation],
    nonNegative: boundsIn(fact, theory),
    nonZero: isEquation && !holds && isWhole(atom.args[0]) ? [theory.polynomials.gap(atom)] : [],
  };
}

/** Facts, arranged for look-up. */
export class Assumptions {
  readonly replacements = new Map<Term, Term>();
  readonly nonNegative: Polynomial[] = [];
  readonly nonZero: Polynomial[] = [];

  constructor(
    readonly facts: readonly Term[],
    theory: Theory,
  ) {
    for (const fact of facts) {
      let reading = readings.get(fact);
      if (!reading) readings.set(fact, (reading = read(fact, theory)));
      for (const [from, to] of reading.replacements) this.replacements.set(from, to);
      this.nonNegative.push(...reading.nonNegative);
      this.nonZero.push(...reading.nonZero);
    }
  }
}
