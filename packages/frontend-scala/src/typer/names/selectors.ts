/** Which names the selectors of an import let through. */
import { givenModifier } from "./modifiers.js";
import type { ImportLink } from "./scope.js";
import type { TermSymbol, TypeSymbol } from "./table.js";

export function namedOriginal({ syntax }: ImportLink, name: string): string | undefined {
  for (const selector of syntax.selectors) {
    if (selector.kind === "named" && (selector.rename ?? selector.name) === name) {
      return selector.name;
    }
  }
  return undefined;
}

export function wildcardOriginal(
  { syntax: { selectors } }: ImportLink,
  name: string,
): string | undefined {
  const isOffered = selectors.some(({ kind }) => kind !== "named");
  const isHidden = selectors.some((s) => s.kind === "named" && s.name === name && s.rename);
  return isOffered && !isHidden ? name : undefined;
}

/** `*` leaves out givens, and `given` takes only what is implicit. */
export function takesAllLike({ syntax }: ImportLink, symbol: TermSymbol | TypeSymbol): boolean {
  const has = (modifier: string): boolean =>
    "modifiers" in symbol && symbol.modifiers.has(modifier);
  return syntax.selectors.some(({ kind }) =>
    kind === "wildcard" ? !has(givenModifier) : kind === "givens" && has("implicit"),
  );
}
