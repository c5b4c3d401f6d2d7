import { expect, it } from "vitest";
import * as ir from "../src/index.js";
import { dataType, defineFunction, int, position, shape } from "./support/index.js";

function run(
  expr: ir.Expr,
  functions: ir.FunctionDefinition[] = [],
  options?: ir.EvaluatorOptions,
) {
  return new ir.Evaluator(ir.definitionsOf({ datatypes: [], functions }), options).evaluate(expr);
}

const word = (n: number) => ir.numberLiteral(n, ir.int32Type);

it.each([
  ["divide", int(-7), int(2), -3n],
  ["remainder", int(-7), int(2), -1n],
  ["modulo", int(-7), int(2), 1n],
  ["divide", word(-(2 ** 31)), word(-1), -(2n ** 31n)],
  ["add", word(2 ** 31 - 1), word(1), -(2n ** 31n)],
  ["shiftLeft", word(5), word(32), 5n],
  ["shiftRight", word(-8), word(33), -4n],
  ["shiftRightUnsigned", word(-1), word(-1), 1n],
] as const)("computes %s as the JVM does", (operator, left, right, value) => {
  expect(run(ir.operation(operator, left, right))).toEqual({ status: "value", value });
});

it("is strict in unused values and lazy in connectives", () => {
  const failing = ir.equals(ir.operation("divide", int(1), int(0)), int(0));
  const unused = ir.letIn(ir.freshVariable("unused", ir.booleanType), failing, int(1));
  expect(run(unused)).toMatchObject({ status: "failure", kind: "division by zero" });
  expect(run(ir.predicate("or", ir.trueLiteral, failing))).toEqual({
    status: "value",
    value: true,
  });
});

it("checks contracts", () => {
  const result = ir.freshVariable("result", ir.integerType);
  const f = defineFunction("f", { n: ir.integerType }, ir.integerType, (_, n) => ({
    precondition: ir.predicate("greater", n, int(0)),
    body: n,
    postcondition: { result, condition: ir.predicate("less", result, int(2)), position },
  }));
  expect([0, 1, 2].map((n) => run(ir.call(f, [], [int(n)]), [f]))).toMatchObject([
    { kind: "precondition" },
    { value: 1n },
    { kind: "postcondition" },
  ]);
});

it("tells a loop from running out of fuel", () => {
  const [same, growing] = [0, 1].map((step) =>
    defineFunction("f", { n: ir.integerType }, ir.integerType, (self, n) => ({
      body: self(ir.operation("add", n, int(step))),
    })),
  );
  const statusOf = (f: ir.FunctionDefinition) =>
    run(ir.call(f, [], [int(0)]), [f], { detectLoops: true, fuel: 100 }).status;
  expect([statusOf(same), statusOf(growing)]).toEqual(["loop", "exhausted"]);
});

it("runs a quantifier only where its range is bounded or a small value settles it", () => {
  const i = ir.freshVariable("i", ir.integerType);
  const below = (n: number) => ir.predicate("less", i, int(n));
  const forall = (body: ir.Expr) => run(ir.quantify("forall", [i], body));
  const inRange = ir.and([ir.predicate("lessOrEqual", int(0), i), below(50)]);
  expect(forall(ir.implies(inRange, below(50)))).toMatchObject({ value: true });
  expect(forall(ir.implies(inRange, below(49)))).toMatchObject({ value: false });
  expect(forall(below(1))).toMatchObject({ value: false });
  expect(forall(below(50)).status).toBe("unrunnable");
});

it("compares vast trees that share their parts, and gives up on keying them", () => {
  const shapeType = dataType(shape);
  const [dot, , stack] = shape.constructors.map(({ id }) => id);
  const doubled = (depth: number, tree: ir.Expr = ir.construct(dot, shapeType, [])): ir.Expr => {
    if (depth === 0) return tree;
    const half = ir.freshVariable("half", shapeType);
    return ir.letIn(
      half,
      tree,
      doubled(depth - 1, ir.construct(stack, shapeType, [half, int(0), half])),
    );
  };
  const evaluator = new ir.Evaluator(ir.definitionsOf({ datatypes: [shape], functions: [] }));
  const vast = doubled(60);
  expect(evaluator.evaluate(ir.equals(vast, vast))).toEqual({ status: "value", value: true });
  const singleton = ir.primitive("setOf", [vast], { kind: "set", element: shapeType });
  expect(evaluator.evaluate(singleton).status).toBe("exhausted");
});
