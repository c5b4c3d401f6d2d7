import type { Obligation } from "@proofbridge/core";

/** By file, line and column; those at one place stay in the order of evaluation. */
export function inSourceOrder<T>(items: readonly T[], obligationOf: (item: T) => Obligation): T[] {
  return items.toSorted((left, right) => {
    const [a, b] = [obligationOf(left).position, obligationOf(right).position];
    if (a.file !== b.file) return a.file < b.file ? -1 : 1;
    return a.line - b.line || a.column - b.column;
  });
}
