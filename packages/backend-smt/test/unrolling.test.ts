import * as ir from "@proofbridge/core";
import { describe, expect, test } from "vitest";
import { ensuring, listOf, lists, m, n, size, types } from "./programs.js";
import { define, kinds, problemOf, solverFor } from "./support.js";

const { integerType: int, booleanType: bool, numberLiteral: number, equals, predicate } = ir;
const { operation, freshVariable: fresh, ifThenElse: ite, implies, not } = ir;
const ys = fresh("ys", listOf(bool));

describe.for(kinds)("$kind", ({ kind, missing }) => {
  const solve = solverFor(kind);
  const check = test.skipIf(missing);
  const statusOf = async (claim, program = {}, more = {}) =>
    (await solve(problemOf(claim, program), more)).status;

  check("proves from a callee's postcondition", async () => {
    const claim = predicate("greater", ir.call(size, [bool], [ys]), number(-1));
    expect(await statusOf(claim, lists)).toBe("valid");
  });

  check("unrolls to a deep counterexample, unless the rounds are bounded", async () => {
    const problem = problemOf(not(equals(ir.call(size, [bool], [ys]), number(12))), lists);
    expect(await solve(problem)).toMatchObject({ status: "invalid", confirmed: true });
    expect(await solve(problem, { rounds: 3 })).toMatchObject({ status: "unknown" });
    expect(await solve(problem, { rounds: 20, proofOnly: true })).toMatchObject({
      status: "unknown",
    });
  });

  check("assumes a contract only under its precondition and on its path", async () => {
    const positive = predicate("greater", n, number(0));
    const guarded = define("guarded", [n], int, () => ({
      precondition: positive,
      postcondition: ensuring(positive),
      body: n,
    }));
    const absurd = define("absurd", [n], int, () => ({ postcondition: ensuring(ir.falseLiteral) }));
    const program = { functions: [guarded, absurd] };
    const isPositive = predicate("greater", m, number(0));
    const after = (callee) => ir.letIn(fresh("unused", int), ir.call(callee, [], [m]), isPositive);
    expect(await solve(problemOf(after(guarded), program))).toMatchObject({
      status: "unknown",
      reason: expect.stringContaining("another check fails first"),
    });
    expect(await statusOf(ite(isPositive, after(absurd), ir.falseLiteral), program)).toBe(
      "invalid",
    );
  });

  check("sees an opaque body only through unfold, but refutes with it", async () => {
    const hidden = define("hidden", [n], int, () => ({
      body: operation("add", n, n),
      opaque: true,
    }));
    const program = { functions: [hidden] };
    const site = ir.call(hidden, [], [m]);
    const doubles = equals(site, operation("multiply", number(2), m));
    const unfold = ir.primitive("unfold", [site], ir.unitType);
    expect(await statusOf(doubles, program)).toBe("unknown");
    expect(await statusOf(ir.letIn(fresh("u", ir.unitType), unfold, doubles), program)).toBe(
      "valid",
    );
    expect(await statusOf(not(equals(site, number(2468))), program)).toBe("invalid");
  });

  check("gives lambdas as counterexamples", async () => {
    const f = fresh("f", { kind: "function", parameters: [int], result: int });
    const claim = equals(ir.apply(f, [number(1)]), ir.apply(f, [number(2)]));
    const outcome = await solve(problemOf(claim));
    expect(outcome).toMatchObject({ confirmed: true, model: [{ value: { kind: "lambda" } }] });
  });

  check("gives a lambda that meets a quantified premise at all points", async () => {
    const f = fresh("f", { kind: "function", parameters: [int], result: int });
    const isPositive = (x) => predicate("greater", x, number(0));
    const premise = ir.quantify(
      "forall",
      [n],
      implies(isPositive(n), isPositive(ir.apply(f, [n]))),
    );
    expect(await statusOf(implies(premise, isPositive(ir.apply(f, [number(1)]))))).toBe("valid");
    const outcome = await solve(problemOf(implies(premise, isPositive(ir.apply(f, [number(0)])))));
    if (kind === "smt-cvc5") return expect(outcome.status).not.toBe("valid");
    expect(outcome).toMatchObject({ status: "invalid", confirmed: false });
    const at = (x) =>
      new ir.Evaluator(types).evaluate(isPositive(ir.apply(outcome.model[0].value, [number(x)])))
        .value;
    expect([0, 1, 2, 1000].map(at)).toEqual([false, true, true, true]);
  });

  check("finds a strictly monotonic function", async () => {
    const f = fresh("f", { kind: "function", parameters: [int], result: int });
    const keepsOrder = implies(
      predicate("less", n, m),
      predicate("less", ir.apply(f, [n]), ir.apply(f, [m])),
    );
    const claim = implies(
      ir.quantify("forall", [n, m], keepsOrder),
      equals(ir.apply(f, [number(0)]), number(0)),
    );
    expect(await statusOf(claim)).toMatch(kind === "smt-cvc5" ? /invalid|unknown/ : /invalid/);
  });

  check("keeps the counts of a bag natural", async () => {
    const type = { kind: "bag", element: int };
    const [a, b] = [fresh("a", type), fresh("b", type)];
    const isEmpty = (bag) => equals(bag, ir.primitive("bagOf", [], type));
    expect(await statusOf(implies(isEmpty(operation("bagUnion", a, b)), isEmpty(a)))).toBe("valid");
    expect(await statusOf(isEmpty(operation("bagDifference", a, b)))).toBe("invalid");
  });

  check("does not take sets for infinite under a quantifier", async () => {
    const set = fresh("set", { kind: "set", element: int });
    const member = predicate("setContains", set, n);
    const noneIsFull = ir.quantify("forall", [set], ir.quantify("exists", [n], not(member)));
    const brief = { rounds: 2, deadline: performance.now() + 3000 };
    expect(await statusOf(not(noneIsFull), {}, brief)).not.toBe("valid");
    expect(await statusOf(noneIsFull, {}, { rounds: 2 })).not.toBe("invalid");
  });

  check("counts the elements of a set", async () => {
    const set = fresh("set", { kind: "set", element: int });
    const count = (of) => ir.primitive("setSize", [of], int);
    const grows = equals(
      count(operation("setInsert", set, n)),
      operation("add", count(set), number(1)),
    );
    expect(await statusOf(implies(not(predicate("setContains", set, n)), grows))).toBe("valid");
    expect(await statusOf(grows)).toBe("invalid");
    expect(await statusOf(not(equals(count(set), number(4))))).toBe("invalid");
  });
});
