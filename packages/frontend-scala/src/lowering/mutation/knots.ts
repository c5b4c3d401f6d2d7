import { displayName, type Expr, type Position, sameType, typeSearch } from "@proofbridge/core";
import { refuse } from "../refuse.js";
import type { AliasAnalysis } from "./aliasing.js";
import { rootOf } from "./effects.js";
import { noRegions, overlap, type Regions, union, watching } from "./regions.js";

/** The arrays in some values, as code that holds on to those values sees them. */
export function watchedIn(
  analysis: AliasAnalysis,
  values: readonly Expr[],
  held: readonly Regions[],
): Regions {
  return union(
    values.map(({ type }, i) => (analysis.holdsArrays(type) ? watching(held[i]) : noRegions)),
  );
}

/** Where an update stores what refers to its array, the IR would store the array as it was. */
export function checkKnot(
  { definitions }: AliasAnalysis,
  [array, , element]: readonly Expr[],
  held: readonly Regions[],
  position: Position | undefined,
): void {
  const holdsItself = typeSearch(definitions, (type) => sameType(type, array.type));
  const isKnot =
    overlap(watching(held[0]), held[2]) || (overlap(held[0], held[2]) && holdsItself(element.type));
  if (!isKnot) return;
  const root = rootOf(array);
  refuse(
    position,
    `aliasing is not supported: the value that is stored in ${root ? `\`${displayName(root.id)}\`` : "this array"} refers to that array, and would see the update; read what it needs into a \`val\` first`,
  );
}
