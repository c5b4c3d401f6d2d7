/** The text is wrong: Isabelle would refuse it too. */
export class Malformed extends Error {}

/** The text may be right, but only Isabelle can tell. */
export class Unreadable extends Error {}

function editDistance(left: string, right: string): number {
  let row = Array.from({ length: right.length + 1 }, (_, index) => index);
  for (let i = 0; i < left.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < right.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(left[i] !== right[j])));
    }
    row = next;
  }
  return row[right.length];
}

export function baseName(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** A remark that lists the known names that are like this one, if any is. */
export function nearNames(name: string, known: Iterable<string>): string {
  const base = baseName(name).toLowerCase().slice(0, 60);
  const near = [...new Set(known)]
    .map((candidate) => {
      const other = baseName(candidate).toLowerCase();
      const isPrefix =
        other.length > 2 && base.length > 2 && (base.startsWith(other) || other.startsWith(base));
      return { candidate, distance: Math.min(editDistance(base, other), isPrefix ? 2 : Infinity) };
    })
    .filter(({ distance }) => distance <= Math.min(2, base.length / 2))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, 3);
  return near.length > 0
    ? ` (near names: ${near.map(({ candidate }) => candidate).join(", ")})`
    : "";
}
