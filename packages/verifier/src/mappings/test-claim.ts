import {
  type Definitions,
  Evaluator,
  type Expr,
  type Model,
  Sampler,
  trueLiteral,
  valueToExpr,
} from "@proofbridge/core";
import type { Claim } from "./claims.js";

const draws = 120;
const numbers = [0n, 1n, 2n, 3n, 5n, -1n, -2n, -7n];

/**
 * What random tests say of a claim; it takes a millisecond or so and no prover. `unspecified` means
 * that HOL left some value open.
 */
export function testClaim(
  { lemma }: Claim,
  definitions: Definitions,
): "agrees" | "differs" | "unspecified" {
  const evaluator = new Evaluator(definitions, { fuel: 2000, postconditions: "none" });
  const sampler = new Sampler(evaluator, numbers);
  const { parameters, precondition = trueLiteral, body = trueLiteral } = lemma;
  const [allows, holds] = [precondition, body].map((part) => evaluator.compile(part, parameters));
  for (let draw = 0; draw < draws; draw++) {
    const fields = sampler.draw(parameters, draw % 5);
    if (!fields) continue;
    const allowed = allows(fields);
    if (allowed.status !== "value" || !allowed.value || evaluator.skippedCheck) continue;
    const result = holds(fields);
    if (result.status === "value" && !result.value) return "differs";
    if (result.status === "unrunnable" && result.message.includes("undefined"))
      return "unspecified";
  }
  return "agrees";
}

/** What the function and the term give at a counterexample. */
export function valuesAt(
  { equation }: Claim,
  model: Model,
  definitions: Definitions,
): { scala: Expr; hol: Expr } | undefined {
  const evaluator = new Evaluator(definitions, { postconditions: "none" });
  const inputs = model.map(({ value }) => evaluator.evaluate(value));
  if (!inputs.every((input) => input.status === "value")) return undefined;
  const [scala, hol] = [equation.left, equation.right].map((side) => {
    const result = evaluator.compile(
      side,
      model.map(({ variable }) => variable),
    )(inputs.map(({ value }) => value));
    return result.status === "value"
      ? valueToExpr(result.value, side.type, definitions)
      : undefined;
  });
  return scala && hol && { scala, hol };
}
