import { describe, expect, it } from "vitest";
import * as ir from "../src/index.js";
import { comparableTypes, Generator } from "./support/index.js";

function outcomeOf(expr: ir.Expr, definitions: ir.Definitions): string {
  const result = new ir.Evaluator(definitions).evaluate(expr);
  if (result.status === "value") return ir.valueKey(result.value);
  return result.status === "failure" ? `failure: ${result.kind}` : result.status;
}

const samples = Array.from({ length: 600 }, (_, seed) => {
  const generator = new Generator(seed);
  generator.addFunction();
  generator.addFunction();
  const expr = generator.expression(generator.random.pick(comparableTypes), [], 4);
  const { program } = generator;
  const definitions = ir.definitionsOf(program);
  return { seed, expr, program, definitions, outcome: outcomeOf(expr, definitions) };
});

it("generates well-typed programs, most of which give a value", () => {
  for (const { expr, program, definitions } of samples) {
    expect([...ir.checkProgram(program), ...ir.checkExpression(expr, definitions)]).toEqual([]);
  }
  const failures = samples.filter(({ outcome }) => outcome.startsWith("failure")).length;
  expect(failures).toBeGreaterThan(20);
  expect(failures).toBeLessThan(samples.length / 2);
});

const passes: Record<string, (expr: ir.Expr, definitions: ir.Definitions) => ir.Expr> = {
  compileMatches: ir.compileMatches,
  simplify: ir.simplify,
  "simplify after compileMatches": (expr, definitions) =>
    ir.simplify(ir.compileMatches(expr, definitions)),
  "renaming binders": (expr) => ir.substitute(expr, new Map()),
  "a round trip through JSON": (expr) => JSON.parse(JSON.stringify(expr)),
};

describe.each(Object.entries(passes))("%s", (_, pass) => {
  it("keeps types, values and failures", () => {
    for (const { seed, expr, definitions, outcome } of samples) {
      const changed = pass(expr, definitions);
      expect(ir.checkExpression(changed, definitions), `seed ${seed}`).toEqual([]);
      expect(outcomeOf(changed, definitions), `seed ${seed}`).toBe(outcome);
    }
  });
});

it("leaves no match after compileMatches", () => {
  for (const { expr, definitions } of samples) {
    expect(ir.someNode(ir.compileMatches(expr, definitions), ({ kind }) => kind === "match")).toBe(
      false,
    );
  }
});

it("keys expressions up to bound names, and tells apart those with different values", () => {
  const outcomes = new Map<string, string>();
  for (const { expr, outcome } of samples) {
    const key = ir.exprKey(expr);
    expect(ir.exprKey(ir.substitute(expr, new Map()))).toBe(key);
    expect(outcomes.get(key) ?? outcome).toBe(outcome);
    outcomes.set(key, outcome);
  }
});

it("turns values back into expressions with the same value", () => {
  for (const { expr, definitions, outcome } of samples) {
    const result = new ir.Evaluator(definitions).evaluate(expr);
    if (result.status !== "value") continue;
    const closed = ir.valueToExpr(result.value, expr.type, definitions);
    expect(ir.checkExpression(closed, definitions)).toEqual([]);
    expect(outcomeOf(closed, definitions)).toBe(outcome);
  }
});
