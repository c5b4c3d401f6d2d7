import { isCall, match, type Substitution, subterms, type Term } from "../terms/term.js";

const mostPartial = 24;

/**
 * Values for a claim's variables that make its calls into terms that are present, those that
 * account for the most first. Some variables may be left without a value.
 */
export function instancesOf(
  claim: Term,
  variables: readonly Term[],
  present: ReadonlySet<Term>,
): Substitution[] {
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
  const best: Map<Term, Term>[] = [];
  for (const { values, score } of found) {
    const isCovered = best.some((other) => [...values].every(([v, t]) => other.get(v) === t));
    if (score > 0 && !isCovered) best.push(values);
  }
  return best;
}
