import { expect, it } from "vitest";
import * as ir from "../src/index.js";
import { consId, int, length, list, listOf } from "./support/index.js";

const definitions = ir.definitionsOf({ datatypes: [list], functions: [length] });
const x = ir.freshVariable("x", ir.integerType);

it.each<[string, ir.Expr]>([
  ["an unbound variable", x],
  ["operands of two types", ir.operation("add", int(1), ir.numberLiteral(1, ir.int32Type))],
  ["a literal out of range", { kind: "literal", type: ir.int8Type, value: "128" }],
  ["branches of two types", ir.ifThenElse(ir.trueLiteral, int(1), ir.trueLiteral)],
  ["a wrong type argument", ir.call(length, [ir.booleanType], [listOf(ir.integerType, [])])],
  ["a test for another type's constructor", ir.isConstructor(int(1), consId)],
])("refuses %s", (_, expr) => {
  expect(ir.checkExpression(expr, definitions)).toHaveLength(1);
});

it("substitutes without capture", () => {
  const y = ir.freshVariable("y", ir.integerType);
  const result = ir.substitute(ir.lambda([y], ir.operation("add", x, y)), ir.bindings([x], [y]));
  expect(ir.freeVariables(result)).toEqual([y]);
});

it("orders components with callees first, on a chain too long for the call stack", () => {
  const last = 100_000;
  const components = ir.stronglyConnected([0], (n) => [n === last ? last - 2 : n + 1]);
  expect(components[0]).toEqual([last - 2, last - 1, last]);
  expect(components).toHaveLength(last - 1);
});

it("keeps names where it can, and avoids reserved and outer ones", () => {
  const names = new ir.NameTable({ spell: (name) => name, isReserved: (name) => name === "let" });
  const [first, second, keyword] = ["x", "x", "let"].map((name) => ir.freshId(name));
  expect(names.nameOf(first)).toBe("x");
  expect([first, second, keyword].map((id) => names.scope().nameOf(id))).toEqual([
    "x",
    "x1",
    "let1",
  ]);
});

it("prepares no program that fails the checker, and does not blame the user", () => {
  const program = { datatypes: [list], functions: [{ ...length, body: x }] };
  expect(() => ir.prepare(program)).toThrow(
    /not well formed:\n {2}length: ill-typed or out of scope/,
  );
  expect(() => ir.prepare(program)).not.toThrow(ir.Refusal);
  expect(() => ir.prepare({ datatypes: [], functions: [length] })).toThrow(/no datatype List/);
});
