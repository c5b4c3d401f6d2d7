/** Rewrites that keep the meaning, and are made only where the other reading calls for them. */
import { isOperation, projection, stringOf, withResults } from "../terms/build.js";
import { isBundled, type Term } from "../terms/term.js";

/** A match that only takes one element of a tuple, as scalac has it for `val (a, b) = (1, 2)`. */
function asProjection(term: Term): Term {
  if (term.kind !== "match" || term.parts.length !== 2) return term;
  const [pattern, body, more] = term.parts[1].parts;
  if (more || body.kind !== "local" || pattern.kind !== "tuple pattern") return term;
  const index = pattern.parts.findIndex(({ symbol }) => symbol === body.symbol);
  if (index < 0 || !isIrrefutable(pattern)) return term;
  return projection(term.parts[0], index, body.type ?? { kind: "open" }, term.position);
}

function isIrrefutable({ kind, parts }: Term): boolean {
  return ["wildcard", "binder", "tuple pattern"].includes(kind) && parts.every(isIrrefutable);
}

/** Scala 3.3 tests the elements against a generator's tuple, and a library's filter keeps them all. */
function isIdleFilter({ kind, text, symbol, parts }: Term): boolean {
  const name = kind === "standard" ? text : symbol && isBundled(symbol) && symbol.name;
  const test = parts.at(1)?.parts.at(1);
  if (name !== "withFilter" || test?.kind !== "match" || test.parts[0].kind !== "local")
    return false;
  const [pattern, answer, more] = test.parts[1].parts;
  return !more && isIrrefutable(pattern) && answer.kind === "literal" && answer.text === "true";
}

/** As much of an `@extern` body as we have read, which is its first statements. */
function cutTo(ours: Term, theirs: Term): Term {
  const all = theirs.kind === "block" ? theirs.parts : [theirs];
  const parts = [...all.slice(0, ours.parts.length - 1), ...ours.parts.slice(-1)];
  const definitions = theirs.definitions?.map((term) => ({ ...term, isOptional: true }));
  return { kind: "block", parts, definitions, position: theirs.position };
}

export function aligned(ours: Term, theirs: Term): [ours: Term, theirs: Term] {
  if (ours.kind === "block" && ours.parts.at(-1)?.kind === "unread")
    return [ours, cutTo(ours, theirs)];
  if (theirs.kind === "projection") return [asProjection(ours), theirs];
  if (isIdleFilter(theirs) && !isIdleFilter(ours)) return aligned(ours, theirs.parts[0]);
  if (!isOperation(theirs, "stringOf") || isOperation(ours, "stringOf")) return [ours, theirs];
  // Where the types of branches differ, we make the text in each.
  const inside = withResults(theirs.parts[0], stringOf);
  return [ours, inside ? { ...inside, type: theirs.type } : theirs];
}
