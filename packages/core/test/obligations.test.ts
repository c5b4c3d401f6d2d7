import { describe, expect, it } from "vitest";
import * as ir from "../src/index.js";
import {
  dataType,
  defineDatatype,
  defineFunction,
  edgeLiterals,
  Generator,
  int,
  position,
} from "./support/index.js";

function statusAt(goal: ir.Goal, values: ir.Expr[], program: ir.Program) {
  const model = goal.variables.map((variable, index) => ({ variable, value: values[index] }));
  return ir.replay(goal, model, ir.definitionsOf(program)).status;
}

it("has an obligation that fails exactly where a generated function fails", () => {
  let failures = 0;
  for (let seed = 0; seed < 500; seed++) {
    const generator = new Generator(seed);
    const definition = generator.addFunction(4);
    // The obligations under a lambda are owed for arguments that the run may never give it.
    if (ir.partsOf(definition).some((part) => ir.someNode(part, ({ kind }) => kind === "lambda")))
      continue;
    const { program, obligationsOf } = ir.prepare(generator.program);
    const definitions = ir.definitionsOf(program);
    const obligations = obligationsOf(definition.id);
    for (const obligation of obligations) {
      expect(ir.checkExpression(ir.claimOf(obligation), definitions, obligation.variables)).toEqual(
        [],
      );
    }
    for (let run = 0; run < 4; run++) {
      const inputs = definition.parameters.map(({ type }) => generator.expression(type, [], 0));
      const result = new ir.Evaluator(definitions).evaluate(ir.call(definition, [], inputs));
      const expected =
        result.status === "failure" && result.kind !== "precondition" ? [result.kind] : [];
      const failed = obligations.filter((o) => statusAt(o, inputs, program) === "confirmed");
      expect(
        failed.map(({ kind }) => kind),
        `seed ${seed}`,
      ).toEqual(expected);
      failures += expected.length;
    }
  }
  expect(failures).toBeGreaterThan(50);
});

describe.each([ir.int32Type, ir.int64Type])("overflow on $width bits", (type) => {
  const exact = {
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    multiply: (a, b) => a * b,
    divide: (a, b) => (b === 0n ? 0n : a / b),
  };
  it.each(Object.keys(exact))("is owed by %s exactly where it wraps", (operator) => {
    const definition = defineFunction("f", { a: type, b: type }, type, (_, a, b) => ({
      body: ir.operation(operator as ir.Operator, a, b),
    }));
    const program = { datatypes: [], functions: [definition] };
    const overflow = (options) =>
      ir
        .prepare(program, options)
        .obligationsOf(definition.id)
        .filter(({ kind }) => kind === "arithmetic overflow");
    expect(overflow({})).toEqual([]);
    const [obligation] = overflow({ overflow: true });
    for (const a of edgeLiterals(type)) {
      for (const b of edgeLiterals(type)) {
        const value = exact[operator](ir.wholeNumberOf(a), ir.wholeNumberOf(b));
        const wraps = ir.wrap(value, type) !== value;
        expect(
          statusAt(obligation, [a, b], program) === "confirmed",
          `${a.value}, ${b.value}`,
        ).toBe(wraps);
      }
    }
  });
});

describe("invariants", () => {
  const plain = defineDatatype("Positive", [], () => ({ Positive: { n: ir.integerType } }));
  const type = dataType(plain);
  const [{ id: constructorId }] = plain.constructors;
  const valueOf = (target: ir.Expr): ir.Expr => ({
    kind: "select",
    target,
    constructorId,
    index: 0,
    type: ir.integerType,
  });
  const inverse = (name: string) =>
    defineFunction(name, { p: type }, ir.integerType, (_, p) => ({
      body: ir.operation("divide", int(1), valueOf(p)),
    }));
  const [inner, outer] = [inverse("inner"), inverse("outer")];
  const invariant = defineFunction("invariant", { p: type }, ir.booleanType, (_, p) => ({
    body: ir.predicate("greaterOrEqual", ir.call(inner, [], [p]), int(0)),
  }));
  const make = defineFunction("make", { n: ir.integerType }, type, (_, n) => ({
    body: ir.construct(constructorId, type, [n]),
  }));
  const { program, obligationsOf } = ir.prepare({
    datatypes: [{ ...plain, invariant: invariant.id }],
    functions: [inner, invariant, outer, make],
  });
  const typeFacts = ({ id }: ir.FunctionDefinition) =>
    obligationsOf(id)[0].path.filter((step) => step.kind === "assume" && step.ofType);

  it("are assumed of parameters, except by what the invariant calls", () => {
    expect(ir.checkProgram(program)).toEqual([]);
    expect(typeFacts(outer)).toHaveLength(1);
    expect(typeFacts(inner)).toHaveLength(0);
  });

  it("are owed at a construction", () => {
    const [obligation] = obligationsOf(make.id);
    expect(obligation.kind).toBe("class invariant");
    expect(statusAt(obligation, [int(-1)], program)).toBe("confirmed");
    expect(statusAt(obligation, [int(1)], program)).toBe("contradicted");
  });

  it("rule out a model that breaks them", () => {
    const goal = { ...obligationsOf(outer.id)[0], conclusion: ir.falseLiteral };
    const at = (n: number) =>
      statusAt(goal, [ir.construct(constructorId, type, [int(n)])], program);
    expect([at(1), at(-1)]).toEqual(["confirmed", "contradicted"]);
  });
});

describe("datatypes", () => {
  const functionOf = (parameter: ir.Type, result: ir.Type): ir.Type => ({
    kind: "function",
    parameters: [parameter],
    result,
  });
  const prepare =
    (...datatypes: ir.DatatypeDefinition[]) =>
    () =>
      ir.prepare({ datatypes, functions: [] });
  const T = ir.freshId("T");
  const consumer = defineDatatype("Consumer", [T], () => ({
    Consumer: { f: functionOf(ir.parameterType(T), ir.unitType) },
  }));
  const box = defineDatatype("Box", [T], () => ({ Box: { content: ir.parameterType(T) } }));

  it("may not reach the left of an arrow, even through another datatype", () => {
    const knot = defineDatatype("Knot", [], (self) => ({ Knot: { c: dataType(consumer, self) } }));
    expect(prepare(consumer, knot)).toThrow(/Knot is not strictly positive/);
  });

  it("may recurse on the right of an arrow", () => {
    const tree = defineDatatype("Tree", [], (self) => ({
      Leaf: {},
      Node: { f: functionOf(ir.integerType, self) },
    }));
    expect(prepare(tree)).not.toThrow();
  });

  it("need a finite value, even through another datatype", () => {
    const endless = defineDatatype("Endless", [], (self) => ({
      Endless: { next: dataType(box, self) },
    }));
    expect(prepare(box, endless)).toThrow(/Endless has no finite value/);
  });
});

it("leaves equality of functions undecided, also through a type argument", () => {
  const T = ir.parameterType(ir.freshId("T"));
  const same = defineFunction("same", { a: T }, ir.booleanType, (_, a) => ({
    body: ir.equals(a, a),
  }));
  const result = ir.freshVariable("result", ir.booleanType);
  const claimAt = (type: ir.Type) => {
    const claim = defineFunction("claim", { x: type }, ir.booleanType, (_, x) => ({
      body: ir.call(same, [type], [x]),
      postcondition: { result, condition: result, position },
    }));
    return ir
      .prepare({ datatypes: [], functions: [same, claim] })
      .obligationsOf(claim.id)
      .at(-1);
  };
  expect(claimAt(ir.integerType).decided).toBeUndefined();
  expect(claimAt({ kind: "function", parameters: [], result: ir.unitType }).decided).toMatchObject({
    status: "unknown",
    reason: expect.stringContaining("by reference"),
  });
});
