import type { Hypothesis } from "../kernel/sequent.js";
import { isCall, match, type Substitution, subterms, type Term, zip } from "../terms/term.js";

export interface Match {
  readonly values: Substitution;
  /** The total size of the claim's calls that become terms that are present. */
  readonly score: number;
}

const mostPartial = 24;
const mostInstances = 5;

/**
 * Values for a claim's variables that make its calls into terms that are present, those that
 * account for the most first. Some variables may be left without a value.
 */
export function instancesOf(
  claim: Term,
  variables: readonly Term[],
  present: ReadonlySet<Term>,
): Match[] {
  const open = new Set(variables);
  const varying = new Set(variables);
  for (const part of subterms([claim])) {
    if (part.args.some((argument) => varying.has(argument))) varying.add(part);
  }
  const triggers = [...varying].filter(isCall).sort((a, b) => b.size - a.size);
  const calls = [...present].filter(isCall);

  let found = [{ values: new Map<Term, Term>(), score: 0 }];
  for (const trigger of triggers) {
    const candidates = calls.filter(({ head }) => head === trigger.head);
    found = found.flatMap((partial) => {
      const extensions = candidates.flatMap((candidate) => {
        const values = new Map(partial.values);
        const fits = match(trigger, candidate, values, open);
        return fits ? { values, score: partial.score + trigger.size } : [];
      });
      const isSubsumed = extensions.some(({ values }) => values.size === partial.values.size);
      return isSubsumed ? extensions : [...extensions, partial];
    });
    found = found.sort((a, b) => b.score - a.score).slice(0, mostPartial);
  }
  const best: Match[] = [];
  for (const { values, score } of found) {
    const isCovered = best.some((other) =>
      [...values].every(([v, t]) => other.values.get(v) === t),
    );
    if (score > 0 && !isCovered) best.push({ values, score });
  }
  return best;
}

/**
 * Instances of an induction hypothesis that fit the goal. Unless `isWide` they are few, since each
 * one that is not needed blurs the goal from which lemmas are made.
 */
export function hypothesisInstances(
  { claim, variables, defaults }: Hypothesis,
  present: ReadonlySet<Term>,
  isWide: boolean,
): Substitution[] {
  const usual = zip(variables, defaults);
  const matches = instancesOf(claim, variables, present);
  const best = matches.filter(({ score }) => score === matches[0].score);
  const isUsual = ({ values }: Match): boolean => [...values].every(([v, t]) => usual.get(v) === t);
  const complete = ({ values }: Match): Substitution => new Map([...usual, ...values]);
  if (isWide) return [...matches.slice(0, mostInstances).map(complete), usual];
  return matches.length === 0 || best.some(isUsual) ? [usual] : best.slice(0, 2).map(complete);
}
