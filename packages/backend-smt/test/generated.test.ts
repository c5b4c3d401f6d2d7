import * as ir from "@proofbridge/core";
import { comparableTypes, Generator } from "@proofbridge/core/testing";
import { describe, expect, test } from "vitest";
import { passes } from "../src/encoding/passes.js";
import { NeedsBits } from "../src/encoding/words.js";
import { problemOf, searcherFor } from "./support.js";

/** An expression over two variables, the premise that fixes them, and the evaluator's result. */
function sample(seed: number) {
  const generator = new Generator(seed);
  const anyType = () => generator.random.pick(comparableTypes);
  generator.addFunction();
  const variables = ["a", "b"].map((name) => ir.freshVariable(name, anyType()));
  const sources = variables.map(({ type }) => generator.expression(type, [], 1));
  const expr = generator.expression(anyType(), variables, 4);
  const { program } = generator;
  const definitions = ir.definitionsOf(program);
  const equation = (left, right) => {
    const result = new ir.Evaluator(definitions).evaluate(right);
    return (
      result.status === "value" &&
      ir.equals(left, ir.valueToExpr(result.value, left.type, definitions))
    );
  };
  const premises = variables.map((variable, index) => equation(variable, sources[index]));
  const claim = equation(
    expr,
    variables.reduce((body, v, i) => ir.letIn(v, sources[i], body), expr),
  );
  if (!claim || premises.includes(false)) return [];
  return [{ seed, program, definitions, premise: ir.and(premises), claim }];
}

const samples = Array.from({ length: 80 }, (_, seed) => sample(seed)).flat();

test.for(passes)("the pass to $name keeps expressions well typed", ({ run }) => {
  for (const { definitions, premise, claim } of samples) {
    const whole = ir.implies(premise, claim);
    const lowered = run(whole, { definitions, types: new Map() });
    expect(ir.checkExpression(ir.lambda(ir.freeVariables(whole), lowered), definitions)).toEqual(
      [],
    );
  }
});

describe.for(["bits", "integers"])("fixed-width numbers as %s", (words) => {
  const search = searcherFor(words);

  test("generated expressions have the evaluator's value, and no other", async () => {
    let proved = 0;
    for (const { seed, program, premise, claim } of samples) {
      const statusOf = (conclusion) =>
        search(problemOf(ir.implies(premise, conclusion), program), { rounds: 3 }).then(
          ({ status }) => status,
          (error) => (error instanceof NeedsBits ? "unknown" : Promise.reject(error)),
        );
      const status = await statusOf(claim);
      expect.soft(status, `seed ${seed}`).not.toBe("invalid");
      expect.soft(await statusOf(ir.not(claim)), `seed ${seed}`).not.toBe("valid");
      if (status === "valid") proved++;
    }
    expect(proved).toBeGreaterThan(0.85 * samples.length);
  });
});
