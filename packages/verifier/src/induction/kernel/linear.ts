import type { Term } from "../terms/term.js";
import { complement, plus, type Polynomial, tighten, times } from "./polynomial.js";

const mostRows = 120;
const mostSplits = 3;

/**
 * Whether no whole numbers make all of `rows` non-negative and all of `nonZero` other than zero.
 * Fourier-Motzkin elimination: `true` is certain, `false` is not.
 */
export function isInfeasible(
  rows: readonly Polynomial[],
  nonZero: readonly Polynomial[] = [],
): boolean {
  if (eliminate(rows)) return true;
  const bounded = new Set(rows.flatMap((row) => [...row.multiples.keys()]));
  const relevant = nonZero.filter((row) => [...row.multiples.keys()].every((a) => bounded.has(a)));
  if (relevant.length === 0) return false;
  const [first, ...rest] = relevant.slice(-mostSplits);
  return [first, times(first, -1n)].every((side) =>
    isInfeasible([...rows, complement(side)], rest),
  );
}

function eliminate(given: readonly Polynomial[]): boolean {
  let rows = given;
  while (rows.length > 0 && rows.length <= mostRows) {
    if (rows.some((row) => row.multiples.size === 0 && row.constant < 0n)) return true;
    const atom = cheapestAtom(rows);
    if (!atom) return false;
    const factor = (row: Polynomial): bigint => row.multiples.get(atom) ?? 0n;
    const next = rows.filter((row) => factor(row) === 0n);
    const upper = rows.filter((row) => factor(row) < 0n);
    for (const low of rows.filter((row) => factor(row) > 0n)) {
      for (const high of upper)
        next.push(tighten(plus(times(low, -factor(high)), high, factor(low))));
    }
    rows = next;
  }
  return false;
}

/** The atom whose elimination makes the fewest new rows. */
function cheapestAtom(rows: readonly Polynomial[]): Term | undefined {
  const bounds = new Map<Term, [lower: number, upper: number]>();
  for (const row of rows) {
    for (const [atom, factor] of row.multiples) {
      const counts = bounds.get(atom) ?? [0, 0];
      counts[factor > 0n ? 0 : 1]++;
      bounds.set(atom, counts);
    }
  }
  let best: Term | undefined;
  let least = Infinity;
  for (const [atom, [lower, upper]] of bounds) {
    if (lower * upper < least) [best, least] = [atom, lower * upper];
  }
  return best;
}
