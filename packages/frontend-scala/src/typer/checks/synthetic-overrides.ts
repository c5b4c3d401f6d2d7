import { termMembers } from "../names/members.js";
import { enumModifier } from "../names/modifiers.js";
import { selectedField } from "../names/real-members.js";
import type { Session } from "../session.js";
import type { ClassSymbol } from "../symbols.js";

/** What scalac adds to a class overrides what it inherits, and dispatch knows only declared methods. */
export function checkSyntheticOverrides(symbol: ClassSymbol, session: Session): void {
  if (symbol.origin !== "user") return;
  const selectors = symbol.fields
    .map((_, index) => `_${index + 1}`)
    .filter((name) => selectedField(symbol, name) !== undefined);
  const overridden = (symbol.modifiers.has(enumModifier) ? ["ordinal"] : selectors).filter((name) =>
    termMembers(symbol, name).some(
      (member) => member.kind === "method" && member.parameters.length === 0,
    ),
  );
  for (const name of [...overridden, ...displacedByProduct(symbol)]) {
    const feature = `members named like the ${name} that scalac gives ${symbol.name}`;
    session.refuse(symbol.position, feature, "rename it");
  }
}

const definedByProduct = [
  "productPrefix",
  "productIterator",
  "productElementName",
  "productElementNames",
];

/** `Product` is the last parent of a case, so only the case's own members come before its. */
function displacedByProduct(symbol: ClassSymbol): string[] {
  if (!symbol.modifiers.has("case") || symbol.parents.length === 0) return [];
  return definedByProduct.filter((name) =>
    termMembers(symbol, name).some((member) => member.kind === "method" && member.owner !== symbol),
  );
}
