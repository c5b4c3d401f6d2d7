/** When our type and scalac's agree. */
import { isNumber, isWidening } from "../terms/numbers.js";
import { type Entity, standardName, type TermType } from "../terms/term.js";

export type SameEntity = (ours: Entity, theirs: Entity) => boolean;

/**
 * - `written`: the same type.
 * - `inferred`: one may also be a subclass of the other, or `Nothing`, and scalac may have `Any` as a
 *   type argument. All that such a difference could decide is compared by itself.
 * - `boxed`: that, and number types are all alike.
 */
export type Strictness = "written" | "inferred" | "boxed";

/** scalac keeps numbers of several types in a union, where we widen them to one. */
export function isMixture(type: TermType | undefined): boolean {
  if (!type || !("parts" in type)) return false;
  const isOfNumbers = type.kind === "union" && type.parts.some(isNumber);
  return isOfNumbers || type.parts.some(isMixture);
}

export function typesAgree(
  ours: TermType,
  theirs: TermType,
  strictness: Strictness,
  same: SameEntity,
): boolean {
  const agree = (a: TermType, b: TermType): boolean => typesAgree(a, b, strictness, same);
  if (ours.kind === "open" || theirs.kind === "open") return true;
  const isLoose = strictness !== "written";
  if (isLoose && (ours.kind === "nothing" || theirs.kind === "nothing")) return true;
  if (theirs.kind === "intersection") return theirs.parts.some((part) => agree(ours, part));
  if (theirs.kind === "union") {
    const holds = (part: TermType): boolean =>
      isWidening(part, ours) || typesAgree(ours, part, "inferred", same);
    return ours.kind === "any" || theirs.parts.every(holds);
  }
  if (ours.kind === "parameter" && theirs.kind === "parameter") return ours.name === theirs.name;
  if (ours.kind !== "class" || theirs.kind !== "class") return ours.kind === theirs.kind;
  if (strictness === "boxed" && isNumber(ours) && isNumber(theirs)) return true;
  const argumentsAgree = (): boolean =>
    ours.parts.length !== theirs.parts.length ||
    ours.parts.every(
      (part, i) => (isLoose && theirs.parts[i].kind === "any") || agree(part, theirs.parts[i]),
    );
  if (same(ours.symbol, theirs.symbol)) return argumentsAgree();
  const isRelated =
    ours.symbol.inherited().some((ancestor) => same(ancestor, theirs.symbol)) ||
    theirs.symbol.inherited().some((ancestor) => same(ours.symbol, ancestor));
  return isLoose && isRelated;
}

export function showTermType(type: TermType): string {
  switch (type.kind) {
    case "class": {
      const parts = type.parts.map(showTermType).join(", ");
      if (/^Tuple\d/.test(standardName(type) ?? "")) return `(${parts})`;
      const name = type.symbol.path ?? type.symbol.name;
      return parts === "" ? name : `${name}[${parts}]`;
    }
    case "union":
    case "intersection":
      return type.parts.map(showTermType).join(type.kind === "union" ? " | " : " & ");
    case "parameter":
      return type.name;
    case "any":
      return type.name ?? "Any";
    case "nothing":
      return "Nothing";
    case "open":
      return "?";
  }
}
