import type { Expr } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import { exprKey } from "../ir/key.js";
import { transform } from "../ir/traverse.js";
import { sameType } from "../ir/type.js";
import { callsIn } from "./calls.js";
import type { Equation } from "./equations.js";
import { componentsOf } from "./tidy.js";

/** `f(a)(b)` as the call `f(a, b)`, which it is to a curried logic. */
function curried(expr: Expr): Expr {
  return transform(expr, (node) =>
    node.kind === "apply" && node.target.kind === "call"
      ? {
          ...node.target,
          arguments: [...node.target.arguments, ...node.arguments],
          type: node.type,
        }
      : node,
  );
}

/** `directly` allows no other type on the way down, where a prover's `size` might not count. */
function isPartOf(part: Expr, whole: Expr, directly: boolean): boolean {
  if (part.type.kind !== "data") return false;
  const key = exprKey(part);
  const holds = (outer: Expr): boolean =>
    (!directly || sameType(outer.type, part.type)) &&
    (componentsOf(outer)?.some((inner) => exprKey(inner) === key || holds(inner)) ?? false);
  return holds(whole);
}

/**
 * Whether the patterns alone show that the function ends: its calls of itself pass parts of its
 * arguments, in some lexicographic order. Only then is a prover sure to see it unaided.
 */
export function descendsLexicographically(id: Id, equations: readonly Equation[]): boolean {
  let calls = equations.flatMap((equation) =>
    callsIn([curried(equation.body)])
      .filter(({ callee }) => callee === id)
      .map((call) =>
        equation.arguments.map((pattern, index) => {
          const argument = call.arguments.at(index);
          if (!argument) return "unknown";
          if (isPartOf(argument, pattern, true)) return "smaller";
          return exprKey(argument) === exprKey(pattern) ? "same" : "unknown";
        }),
      ),
  );
  while (calls.length > 0) {
    const column = calls[0].findIndex(
      (_, index) =>
        calls.every((call) => call[index] !== "unknown") &&
        calls.some((call) => call[index] === "smaller"),
    );
    if (column < 0) return false;
    calls = calls.filter((call) => call[column] === "same");
  }
  return true;
}

/** Whether each call within a group passes a part of the pattern of the given parameter. */
export function descendsStructurally(
  group: ReadonlyMap<Id, { readonly parameter: number; readonly equations: readonly Equation[] }>,
): boolean {
  return [...group.values()].every(({ parameter, equations }) =>
    equations.every((equation) =>
      callsIn([equation.body]).every((call) => {
        const callee = group.get(call.callee);
        return (
          !callee ||
          isPartOf(call.arguments[callee.parameter], equation.arguments[parameter], false)
        );
      }),
    ),
  );
}
