import { contains, isVariable, replace, signed, type Term } from "../terms/term.js";
import { orientations } from "./assumptions.js";
import type { Theorem } from "./kernel.js";
import { Rewriter } from "./rewriter.js";
import type { Rules } from "./rules.js";
import type { Theory } from "./theory.js";

/** An induction hypothesis: where the guard holds, the claim does for all values of `variables`. */
export interface Hypothesis {
  readonly guard: Term;
  /** They occur in the claim and nowhere else. */
  readonly variables: readonly Term[];
  readonly claim: Term;
  /** For each variable, its value in the case at hand. It is a hint and no more. */
  readonly defaults: readonly Term[];
}

/** The task of showing that the facts and hypotheses cannot all hold. A goal stands last, negated. */
export interface Sequent {
  readonly facts: readonly Term[];
  readonly hypotheses: readonly Hypothesis[];
}

const mostRounds = 12;

/** A sequent that can hold if this one can, or nothing where this one is plainly contradictory. */
export function simplifySequent(
  sequent: Sequent,
  theory: Theory,
  rules: Rules | undefined,
  used: Set<Theorem>,
): Sequent | undefined {
  const { signature } = theory;
  let { facts, hypotheses } = sequent;
  for (let round = 0; round < mostRounds; round++) {
    ({ facts, hypotheses } = eliminateVariables({ facts, hypotheses }, theory));
    const rewritten = rewriteFacts(facts, theory, rules, used);
    if (!rewritten) return undefined;
    const isStable = rewritten === facts;
    facts = rewritten;
    if (!isStable) continue;
    if (hypotheses.length === 0) break;

    const { normalize } = new Rewriter(theory, facts, rules, used);
    const released: Term[] = [];
    hypotheses = hypotheses.flatMap((hypothesis) => {
      const guard = normalize(hypothesis.guard);
      if (guard === signature.false) return [];
      if (guard !== signature.true) return { ...hypothesis, guard };
      const claim = normalize(hypothesis.claim);
      if (hypothesis.variables.some((variable) => contains(claim, variable))) {
        return { ...hypothesis, guard, claim };
      }
      released.push(...signature.conjuncts(claim));
      return [];
    });
    if (released.length === 0) break;
    facts = [...released, ...facts];
  }
  return { facts, hypotheses };
}

/** Rewrites each fact by the others, the last first. Gives the same list where nothing changed. */
function rewriteFacts(
  given: readonly Term[],
  theory: Theory,
  rules: Rules | undefined,
  used: Set<Theorem>,
): readonly Term[] | undefined {
  const { signature } = theory;
  let facts = given;
  for (let index = given.length - 1; index >= 0; index--) {
    const fact = facts[index];
    const normal = new Rewriter(theory, facts.toSpliced(index, 1), rules, used).normalize(fact);
    const parts = signature.conjuncts(normal).map((part) => skolemize(part, theory));
    if (parts.includes(signature.false)) return undefined;
    if (parts.length !== 1 || parts[0] !== fact) facts = facts.toSpliced(index, 1, ...parts);
  }
  return facts;
}

/** Where a property fails somewhere, new variables name the place. */
function skolemize(fact: Term, { signature }: Theory): Term {
  const [atom, holds] = signed(fact);
  const property = atom.args[0];
  if (holds || atom.head.kind !== "forall" || property.type.kind !== "function") return fact;
  const place = property.type.parameters.map((type) => signature.freshVariable("e", type));
  return signature.not(signature.apply(property, place));
}

/** Uses up each fact that gives a variable's value. */
function eliminateVariables(sequent: Sequent, theory: Theory): Sequent {
  for (const [index, fact] of sequent.facts.entries()) {
    if (fact.head.kind !== "equals") continue;
    const solution = orientations(fact, theory).find(([from]) => isVariable(from));
    if (!solution) continue;
    const values = new Map([solution]);
    const substitute = (term: Term): Term => replace(term, values);
    const facts = sequent.facts.toSpliced(index, 1).map(substitute);
    const hypotheses = sequent.hypotheses.map(({ guard, variables, claim, defaults }) => ({
      guard: substitute(guard),
      variables,
      claim: substitute(claim),
      defaults: defaults.map(substitute),
    }));
    return eliminateVariables({ facts, hypotheses }, theory);
  }
  return sequent;
}
