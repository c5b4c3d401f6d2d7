import type { CompilationUnit } from "../../src/syntax/ast.js";

type Slot = { holder: object; key: string };

/** What may take a node's place: another of its sort, or another name. */
function sortOf(key: string, value: unknown): string | undefined {
  if (typeof value === "string") return key === "name" || key === "operator" ? key : undefined;
  const kind = (value as { kind?: string } | null)?.kind;
  if (
    !kind ||
    /^(named|wildcard|givens|import|package|super|extension)$|Definition$|^(byName|repeated)Type$/.test(
      kind,
    )
  ) {
    return undefined;
  }
  return kind.endsWith("Pattern") ? "pattern" : kind.endsWith("Type") ? "type" : "expression";
}

/** A copy of the unit in which one part is replaced by another part of it. */
export function mutate(unit: CompilationUnit, random: (below: number) => number): CompilationUnit {
  const copy = JSON.parse(JSON.stringify(unit));
  const slots: (Slot & { sort: string })[] = [];
  const collect = (holder: object) => {
    for (const [key, value] of Object.entries(holder)) {
      const sort = sortOf(key, value);
      if (sort) slots.push({ holder, key, sort });
      if (value && typeof value === "object" && !/position$/i.test(key)) collect(value);
    }
  };
  collect(copy);
  const index = random(slots.length);
  const target = slots[index];
  // A part from nearby is more likely to mean something in its new place.
  const peers = slots
    .slice(Math.max(0, index - 60), index + 60)
    .filter((s) => s.sort === target.sort);
  const source = peers[random(peers.length)];
  target.holder[target.key] = structuredClone(source.holder[source.key]);
  return copy;
}

export function seededRandom(seed: number): (below: number) => number {
  return (below) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
}
