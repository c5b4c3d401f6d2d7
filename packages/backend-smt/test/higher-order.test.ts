import * as ir from "@proofbridge/core";
import { describe, expect, test } from "vitest";
import { cons, ensuring, listOf, lists, m, n, nil, res, types } from "./programs.js";
import { define, kinds, named, problemOf, solverFor } from "./support.js";

const { integerType: int, booleanType: bool, numberLiteral: number, equals, predicate } = ir;
const { operation, freshVariable: fresh, ifThenElse: ite, implies, not, apply, call } = ir;
const plus = (a, b) => operation("add", a, b);
const intToInt = { kind: "function", parameters: [int], result: int };

/** Builds `x => x + n` by a recursion, so that no closure is in sight where it is applied. */
const x = fresh("x", int);
const adder = define("adder", [n], intToInt, (self) => ({
  body: ite(
    predicate("lessOrEqual", n, number(0)),
    ir.lambda([x], x),
    ir.lambda([x], plus(apply(self(plus(n, number(-1))), [x]), number(1))),
  ),
}));

const xs = fresh("xs", listOf(int));
const has = define("has", [xs, n], bool, (self) => ({
  body: ir.and([
    not(ir.isConstructor(xs, nil.id)),
    ir.or([equals(ir.select(types, xs, cons.id, 0), n), self(ir.select(types, xs, cons.id, 1), n)]),
  ]),
}));

/** A datatype that holds itself within each of the given types. */
function nested(within) {
  const head = named("Tree");
  const type = { kind: "data", id: head.id, arguments: [] };
  const field = within(type);
  const leaf = { ...named("Leaf"), fields: [] };
  const node = { ...named("Node"), fields: [{ id: ir.freshId("parts"), type: field }] };
  const datatype = { ...head, origin: "user", typeParameters: [], constructors: [leaf, node] };
  const program = { datatypes: [datatype, ...lists.datatypes], functions: [] };
  const partsOf = (tree) => ir.select(ir.definitionsOf(program), tree, node.id, 0);
  return { type, field, node, program, partsOf };
}

describe.for(kinds)("$kind", ({ kind, missing }) => {
  const solve = solverFor(kind);
  const check = test.skipIf(missing);
  const statusOf = async (claim, program = {}) => (await solve(problemOf(claim, program))).status;

  check("follows a closure through a recursion", async () => {
    const program = { functions: [adder] };
    const added = apply(call(adder, [], [m]), [number(10)]);
    const isSmall = ir.and([predicate("less", m, number(4)), predicate("less", number(0), m)]);
    expect(await statusOf(implies(isSmall, equals(added, plus(m, number(10)))), program)).toBe(
      "valid",
    );
    expect(await statusOf(not(equals(added, number(15))), program)).toBe("invalid");
  });

  check("unrolls a call under a quantifier", async () => {
    const isPositive = (of) => predicate("greater", of, number(0));
    const premise = ir.and([
      ir.isConstructor(xs, cons.id),
      ir.quantify("forall", [x], implies(call(has, [], [xs, x]), isPositive(x))),
    ]);
    const claim = implies(premise, not(call(has, [], [xs, number(0)])));
    expect(await statusOf(claim, { ...lists, functions: [has] })).toBe("valid");
  });

  check("knows of a choice only its predicate", async () => {
    const choice = () => ({
      kind: "choose",
      type: int,
      variable: x,
      predicate: predicate("greater", x, n),
    });
    expect(await statusOf(predicate("greater", choice(), n))).toBe("valid");
    expect(await solve(problemOf(equals(choice(), choice())))).toMatchObject({
      status: "invalid",
      confirmed: false,
    });
  });

  check("knows of a function without a body its contract, and that it is a function", async () => {
    const above = define("above", [n], int, () => ({
      postcondition: ensuring(predicate("greater", res, n)),
    }));
    const program = { functions: [above] };
    const at = (operand) => call(above, [], [operand]);
    expect(await statusOf(predicate("greater", at(at(m)), plus(m, number(1))), program)).toBe(
      "valid",
    );
    expect(await statusOf(implies(equals(m, n), equals(at(m), at(n))), program)).toBe("valid");
    expect(await solve(problemOf(equals(at(m), plus(m, number(1))), program))).toMatchObject({
      status: "invalid",
      confirmed: false,
    });
  });

  check.for([
    ["list", listOf],
    ["tuple", (tree) => ({ kind: "tuple", elements: [int, tree] })],
    ["set", (element) => ({ kind: "set", element })],
    ["map", (value) => ({ kind: "map", key: int, value })],
  ])("handles a datatype that recurses through a %s", async ([, within]) => {
    const { type, field, node, program, partsOf } = nested(within);
    const [one, other] = [fresh("one", type), fresh("other", type)];
    const parts = fresh("parts", field);
    expect(
      await statusOf(equals(partsOf(ir.construct(node.id, type, [parts])), parts), program),
    ).toBe("valid");
    const areNodes = ir.and([one, other].map((tree) => ir.isConstructor(tree, node.id)));
    const sameParts = equals(partsOf(one), partsOf(other));
    expect(await statusOf(implies(areNodes, equals(sameParts, equals(one, other))), program)).toBe(
      "valid",
    );
    expect(await solve(problemOf(implies(areNodes, sameParts), program))).toMatchObject({
      confirmed: true,
    });
  });

  check("names a datatype whose instances never end", async () => {
    const A = ir.freshId("A");
    const head = named("Nest");
    const nestOf = (element) => ({ kind: "data", id: head.id, arguments: [element] });
    const deeper = { id: ir.freshId("deeper"), type: nestOf(listOf(ir.parameterType(A))) };
    const constructors = [
      { ...named("End"), fields: [] },
      { ...named("More"), fields: [deeper] },
    ];
    const datatypes = [
      ...lists.datatypes,
      { ...head, origin: "user", typeParameters: [A], constructors },
    ];
    const claim = equals(fresh("a", nestOf(int)), fresh("b", nestOf(int)));
    expect(await solve(problemOf(claim, { datatypes }))).toMatchObject({
      reason: expect.stringContaining("type arguments grow"),
    });
  });
});
