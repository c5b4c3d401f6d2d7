import { expect, it } from "vitest";
import * as ir from "../src/index.js";
import { defineFunction, int, length, list } from "./support/index.js";

const { integerType, ifThenElse, predicate } = ir;
const plus = (a: ir.Expr, n: number) => ir.operation("add", a, ir.numberLiteral(n, a.type));

function measureOf(definition: ir.FunctionDefinition): string | undefined {
  const { program } = ir.prepare({ datatypes: [list], functions: [definition] });
  expect(ir.checkProgram(program)).toEqual([]);
  const { termination } = ir.definitionsOf(program).functionOf(definition.id);
  if (termination?.kind !== "measure") return termination?.kind;
  return termination.components.map(ir.showExpr).join(", ");
}

it("sees structural recursion", () => {
  expect(measureOf(length)).toBe("structural");
});

it("counts up to a bound", () => {
  const upTo = defineFunction(
    "upTo",
    { i: integerType, n: integerType },
    integerType,
    (self, i, n) => ({
      body: ifThenElse(predicate("less", i, n), self(plus(i, 1), n), i),
    }),
  );
  expect(measureOf(upTo)).toBe("n - i");
});

it("needs the precondition where the test is an equation", () => {
  const down = (isGuarded: boolean) =>
    defineFunction("down", { n: integerType }, integerType, (self, n) => ({
      precondition: isGuarded ? predicate("greaterOrEqual", n, int(0)) : undefined,
      body: ifThenElse(ir.equals(n, int(0)), n, self(plus(n, -1))),
    }));
  expect(measureOf(down(true))).toBe("n");
  expect(measureOf(down(false))).toBeUndefined();
});

it("finds a lexicographic measure", () => {
  const isSpent = (n: ir.Expr) => predicate("lessOrEqual", n, int(0));
  const ackermann = defineFunction(
    "ackermann",
    { m: integerType, n: integerType },
    integerType,
    (self, m, n) => ({
      body: ifThenElse(
        isSpent(m),
        plus(n, 1),
        ifThenElse(isSpent(n), self(plus(m, -1), int(1)), self(plus(m, -1), self(m, plus(n, -1)))),
      ),
    }),
  );
  expect(measureOf(ackermann)).toBe("m, n");
});

it("owes that an Int counter does not wrap", () => {
  const { int32Type } = ir;
  const upTo = defineFunction("upTo", { i: int32Type, n: int32Type }, int32Type, (self, i, n) => ({
    body: ifThenElse(predicate("lessOrEqual", i, n), self(plus(i, 1), n), i),
  }));
  const { program, obligationsOf } = ir.prepare({ datatypes: [], functions: [upTo] });
  const [obligation] = obligationsOf(upTo.id);
  const at = (n: number) => {
    const model = upTo.parameters.map((variable) => ({
      variable,
      value: ir.numberLiteral(n, int32Type),
    }));
    return ir.replay(obligation, model, ir.definitionsOf(program)).status;
  };
  expect([at(5), at(2 ** 31 - 1)]).toEqual(["contradicted", "confirmed"]);
});

it("advises `decreases` where there is no measure, unless termination is off", () => {
  const spin = defineFunction("spin", { n: integerType }, integerType, (self, n) => ({
    body: self(n),
  }));
  const program = { datatypes: [], functions: [spin] };
  expect(ir.prepare(program).obligationsOf(spin.id)).toMatchObject([
    {
      kind: "termination",
      decided: { status: "unknown", reason: expect.stringContaining("decreases") },
    },
  ]);
  expect(ir.prepare(program, { termination: false }).obligationsOf(spin.id)).toEqual([]);
});
