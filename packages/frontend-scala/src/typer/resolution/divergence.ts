/** When scalac 3.3 gives up on an implicit definition that its own arguments need again. */
import { isIdentical, type Solver } from "../inference/solver.js";
import type { TermSymbol } from "../names/table.js";
import type { ClassSymbol } from "../symbols.js";
import { type ClassType, resolved, type ScalaType } from "../types.js";

export interface OpenSearch {
  readonly symbol: TermSymbol;
  readonly goal: ScalaType;
  readonly isByName: boolean;
  /** Taken when it is first needed, as the goal may grow while its variables are solved. */
  measure?: Measure;
}

interface Measure {
  /** The number of distinct applied types in the goal. */
  readonly size: number;
  readonly classes: ReadonlySet<ClassSymbol>;
}

/** It does if it is open for a goal of the same classes, which is smaller or the same. */
export function diverges(search: OpenSearch, open: readonly OpenSearch[], solver: Solver): boolean {
  return open.some((earlier) => {
    if (earlier.symbol !== search.symbol) return false;
    const [before, now] = [earlier, search].map((s) => (s.measure ??= measureOf(s.goal)));
    if (before.size > now.size || !haveSameElements(before.classes, now.classes)) return false;
    return before.size < now.size || solver.probe(() => solver.unifies(earlier.goal, search.goal));
  });
}

/** Whether scalac would tie a knot: a by-name parameter lies between the goal and its like. */
export function isKnot(
  goal: ScalaType,
  isByName: boolean,
  open: readonly OpenSearch[],
  solver: Solver,
): boolean {
  const last = isByName ? open.length : open.findLastIndex((search) => search.isByName) + 1;
  return open.slice(0, last).some((s) => solver.probe(() => solver.conforms(s.goal, goal)));
}

function measureOf(goal: ScalaType): Measure {
  const applied: ClassType[] = [];
  const classes = new Set<ClassSymbol>();
  const visit = (type: ScalaType): void => {
    const actual = resolved(type);
    if (actual.kind === "variable" && actual.lower) visit(actual.lower);
    if (actual.kind !== "class" || applied.some((known) => isIdentical(known, actual))) return;
    classes.add(actual.symbol);
    if (actual.arguments.length > 0) applied.push(actual);
    actual.arguments.forEach(visit);
  };
  visit(goal);
  return { size: applied.length, classes };
}

function haveSameElements<T>(a: ReadonlySet<T>, b: ReadonlySet<T>): boolean {
  return a.size === b.size && [...a].every((element) => b.has(element));
}
