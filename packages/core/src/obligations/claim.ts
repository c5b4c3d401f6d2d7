import { wildcard } from "../analysis/patterns.js";
import { implies, letIn, trueLiteral } from "../ir/build.js";
import type { Expr, Pattern } from "../ir/expression.js";
import { booleanType } from "../ir/type.js";
import type { Goal, PathStep } from "./obligation.js";

/** `inside` where the scrutinee fits the pattern, and `otherwise` elsewhere. */
export function whenMatches(
  scrutinee: Expr,
  pattern: Pattern,
  inside: Expr,
  otherwise: Expr,
): Expr {
  const cases = [
    { pattern, body: inside },
    { pattern: wildcard, body: otherwise },
  ];
  return { kind: "match", scrutinee, cases, type: booleanType };
}

/** The Boolean expression that says that the path implies the conclusion. */
export function underPath(path: readonly PathStep[], conclusion: Expr): Expr {
  return path.reduceRight((rest, step) => {
    if (step.kind === "assume") return implies(step.condition, rest);
    if (step.kind === "bind") return letIn(step.variable, step.value, rest);
    return whenMatches(step.scrutinee, step.pattern, rest, trueLiteral);
  }, conclusion);
}

/** A goal as one Boolean expression over its variables. */
export function claimOf(goal: Goal): Expr {
  return underPath(goal.path, goal.conclusion);
}

/** The expression that a step evaluates. */
export function stepExpression(step: PathStep): Expr {
  return step.kind === "assume"
    ? step.condition
    : step.kind === "bind"
      ? step.value
      : step.scrutinee;
}

/** The expressions of a goal, in the order in which they are evaluated. */
export function goalExpressions(goal: Goal): Expr[] {
  return [...goal.path.map(stepExpression), goal.conclusion];
}
