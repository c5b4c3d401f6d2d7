/** The type that scalac gives to the variable of a pattern `x @ p`. Overloads and implicits go by it. */
import type * as Ast from "../../syntax/ast.js";
import type { Scope } from "../names/scope.js";
import type { Pattern } from "../tree.js";
import { classOf, type ScalaType, withDoubt } from "../types.js";

/** It is the intersection of what is known and what is tested, but a comparison tells nothing. */
export function boundType(
  written: Ast.Pattern,
  pattern: Pattern,
  known: ScalaType,
  { session: { solver } }: Scope,
): ScalaType {
  const holdsAll = (type: ScalaType): boolean => solver.probe(() => solver.conforms(known, type));
  if (written.kind === "stablePattern") return known;
  if (pattern.kind === "alternatives") {
    if (pattern.options.some(({ type }) => holdsAll(type))) return known;
    const union = pattern.options.map(({ type }) => type).reduce((a, b) => solver.join(a, b));
    return solver.conforms(union, known) ? union : withDoubt(known, { kind: "narrower" });
  }
  if (pattern.type.kind === "error" || pattern.type === known) return pattern.type;
  if (holdsAll(pattern.type)) return known;
  const tested = classOf(pattern.type)?.linearization ?? [];
  const also = classOf(known)?.linearization.filter((symbol) => !tested.includes(symbol)) ?? [];
  if (also.length > 0) return withDoubt(pattern.type, { kind: "join", also });
  return known.kind === "parameter" ? withDoubt(pattern.type, { kind: "narrower" }) : pattern.type;
}
