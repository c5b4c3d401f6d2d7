import type { Kernel } from "../kernel/kernel.js";
import { Rewriter } from "../kernel/rewriter.js";
import type { Sequent } from "../kernel/sequent.js";
import { firstAtom, testedBy } from "../kernel/unfolding.js";
import { isVariable, signed, subterms, type Term } from "../terms/term.js";

/** The term to split on so as to decide an atom. */
function deciderOf(atom: Term): Term {
  const tested = testedBy(atom);
  return tested && (atom.head.kind === "is" || isVariable(tested)) ? tested : atom;
}

/** A split without which the sequent is not yet a list of plain atoms. */
export function requiredSplit({ facts, hypotheses }: Sequent): Term | undefined {
  const undecided = hypotheses.find(({ guard }) => guard.head.kind !== "literal");
  const roots = undecided ? [firstAtom(undecided.guard)] : facts.toReversed();
  const seen = new Set<Term>();
  const findIn = (terms: readonly Term[]): Term | undefined => {
    for (const term of terms) {
      const found = seen.has(term) ? undefined : find(term);
      if (found) return found;
      seen.add(term);
    }
    return undefined;
  };
  const find = (term: Term): Term | undefined => {
    const { head, args } = term;
    if (head.kind === "if") return findIn([args[0]]) ?? deciderOf(firstAtom(term));
    const looksInside = head.kind === "is" || head.kind === "select";
    return (
      findIn(args) ?? (looksInside && args[0].head.kind !== "constructor" ? args[0] : undefined)
    );
  };
  return findIn(roots) ?? (undecided && deciderOf(roots[0]));
}

/** What a stuck call waits for: first of all, and then what that waits for in turn. */
export function blockersOf(call: Term, rewriter: Rewriter): Term[] {
  const atom = call.head.kind === "function" ? rewriter.waitsFor(call) : undefined;
  if (!atom) return [];
  const blocker = testedBy(atom) ?? atom;
  if (blocker.size >= call.size || blocker.type.kind === "boolean") return [blocker];
  return [blocker, ...blockersOf(blocker, rewriter)];
}

/** Whether the call has not got past the first test of its function. */
function waitsAtTheStart(call: Term, blocker: Term, kernel: Kernel): boolean {
  const general = kernel.theory.signature.generalForm(call);
  const [first] = blockersOf(general, new Rewriter(kernel.theory));
  return call.args[general.args.indexOf(first)] === blocker;
}

export interface Split {
  readonly term: Term;
  /** It completes a match that is under way, rather than unrolling a recursion. */
  readonly isPromising: boolean;
}

/** The splits that would let evaluation go on, the best first. */
export function possibleSplits({ facts }: Sequent, kernel: Kernel): Split[] {
  const rewriter = kernel.rewriter(facts);
  const scores = new Map<Term, number>();
  const promising = new Set<Term>();
  const vote = (term: Term, score: number, isPromising: boolean): void => {
    scores.set(term, (scores.get(term) ?? 0) + score);
    if (isPromising) promising.add(term);
  };
  const isBuilt = ({ head }: Term): boolean => head.kind === "constructor";
  const compared = new Set<Term>();
  for (const fact of facts) {
    const [atom, holds] = signed(fact);
    if (atom.head.kind !== "equals") continue;
    if (atom.args[0].type.kind === "boolean") vote(atom.args[0], holds ? 0.5 : 20, !holds);
    if (!atom.args.some(isBuilt)) continue;
    for (const side of atom.args) compared.add(side);
    const tested = testedBy(atom);
    if (tested && isVariable(tested)) vote(tested, 4, true);
  }
  for (const call of subterms(facts)) {
    const blockers = blockersOf(call, rewriter);
    const root = blockers.at(-1);
    if (!root) continue;
    const isUnderWay = call.args.some(isBuilt) && !waitsAtTheStart(call, blockers[0], kernel);
    const isPromising = isUnderWay || compared.has(call) || root.type.kind === "boolean";
    vote(root, isUnderWay ? 5 : isPromising ? 2 : 1, isPromising);
    if (blockers.length > 1 && isUnderWay) vote(blockers[0], 1.5, true);
  }
  return [...scores]
    .sort(([a, first], [b, second]) => second - first || a.id - b.id)
    .map(([term]) => ({ term, isPromising: promising.has(term) }));
}
