import { expect, test } from "vitest";
import * as ir from "../src/index.js";
import { equationsOf } from "../src/theory/equations.js";
import { tidy } from "../src/theory/tidy.js";
import { comparableTypes, Generator } from "./support/index.js";

const seeds = Array.from({ length: 400 }, (_, seed) => seed);

function isPlain(pattern: ir.Pattern): boolean {
  if (pattern.kind === "wildcard") return pattern.binder !== undefined;
  return pattern.kind !== "literal" && !pattern.binder && pattern.parts.every(isPlain);
}

function expectSameValue(original, changed, definitions, seed) {
  expect(ir.checkExpression(changed, definitions), `seed ${seed}`).toEqual([]);
  const [before, after] = [original, changed].map((e) => new ir.Evaluator(definitions).evaluate(e));
  if (before.status !== "value") return 0;
  expect(after.status === "value" && ir.valueKey(after.value), `seed ${seed}`).toBe(
    ir.valueKey(before.value),
  );
  return 1;
}

test("tidying keeps the value and leaves only matches that are plain", () => {
  let [compared, matches] = [0, 0];
  for (const seed of seeds) {
    const generator = new Generator(seed);
    const expr = generator.expression(generator.random.pick(comparableTypes), [], 4);
    const definitions = ir.definitionsOf(generator.program);
    const tidied = tidy(expr, definitions);
    compared += expectSameValue(expr, tidied, definitions, seed);
    ir.forEachNode(tidied, (node) => {
      expect(node.kind).not.toBe("assert");
      if (node.kind !== "match") return;
      matches++;
      const rows = node.cases.map(({ pattern }) => [pattern]);
      node.cases.forEach(({ pattern, guard }, index) => {
        expect(
          !guard && isPlain(pattern) && ir.isUseful([pattern], rows.slice(0, index), definitions),
        ).toBe(true);
      });
    });
  }
  expect(compared).toBeGreaterThan(100);
  expect(matches).toBeGreaterThan(10);
});

test("the first equation that fits gives the body's value", () => {
  let split = 0;
  for (const seed of Array.from({ length: 3000 }, (_, seed) => seed)) {
    const generator = new Generator(seed);
    const definition = generator.addFunction(2);
    const definitions = ir.definitionsOf(generator.program);
    const equations = equationsOf(definition, definition.body, definitions);
    if (equations.length === 1) continue;
    split++;
    const values = definition.parameters.map(({ type }) => generator.expression(type, [], 1));
    const cases = equations.map(({ patterns, body }) => ({
      pattern: { kind: "tuple", parts: patterns },
      body,
    }));
    const byEquations = {
      kind: "match",
      scrutinee: ir.tuple(values),
      cases,
      type: definition.resultType,
    };
    const direct = definition.parameters.reduceRight(
      (rest, p, i) => ir.letIn(p, values[i], rest),
      definition.body,
    );
    expectSameValue(direct, byEquations, definitions, seed);
  }
  expect(split).toBeGreaterThan(0);
});
