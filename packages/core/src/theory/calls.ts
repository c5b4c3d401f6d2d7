import type { Call, Expr } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import { forEachNode } from "../ir/traverse.js";

/** The calls that are written. In a theory, a construction does not call its invariant. */
export function callsIn(exprs: readonly Expr[]): Call[] {
  const calls: Call[] = [];
  for (const expr of exprs) forEachNode(expr, (node) => node.kind === "call" && calls.push(node));
  return calls;
}

export function calleesAmong(exprs: readonly (Expr | undefined)[]): Id[] {
  return callsIn(exprs.filter((expr) => expr !== undefined)).map(({ callee }) => callee);
}
