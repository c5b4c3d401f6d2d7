import {
  call,
  equals,
  integerType,
  makeId,
  numberLiteral,
  operation,
  stringLiteral,
  variable,
} from "@proofbridge/core";
import { expect, it } from "vitest";
import { Fingerprints } from "../../src/cache/index.js";

/** `top` calls `middle`, which is mutually recursive with `leaf`, which builds a `Box`. */
function sample({ tag = "a", line = 1, step = 1, other = 1, bound = 0, swap = false } = {}) {
  const common = (name) => ({
    id: makeId(name, tag),
    qualifiedName: name,
    position: { file: `${tag}.scala`, line, column: 1 },
    documentation: `line ${line}`,
    annotations: [],
    origin: "user",
    typeParameters: [],
  });
  const [x, y] = ["1", "2"].map((n) => variable(makeId("x", tag + n), integerType));
  const define = (name, body) => ({
    ...common(name),
    parameters: [x, y],
    resultType: integerType,
    body,
  });
  const calling = (name, ...operands) => call(define(name), [], operands);
  const box = { kind: "data", id: makeId("Box", tag), arguments: [] };
  const boxed = { kind: "construct", type: box, constructorId: makeId("Full", tag), arguments: [] };
  return {
    datatypes: [
      {
        ...common("Box"),
        constructors: [{ ...common("Full"), fields: [] }],
        invariant: makeId("invariant", tag),
      },
    ],
    functions: [
      define("top", calling("middle", x, y)),
      define("middle", swap ? calling("leaf", y, x) : calling("leaf", x, y)),
      define("leaf", operation("add", calling("middle", x, boxed), numberLiteral(step))),
      define("invariant", equals(x, numberLiteral(bound))),
      define("unrelated", numberLiteral(other)),
    ],
  };
}

const topOf = (program) => new Fingerprints(program).of(program.functions[0].id);

it.each([{ tag: "b" }, { line: 9 }, { other: 2 }])("is kept by the change %o", (change) => {
  expect(topOf(sample(change))).toBe(topOf(sample()));
});

it.each([{ step: 2 }, { bound: 1 }, { swap: true }])("is dropped by the change %o", (change) => {
  expect(topOf(sample(change))).not.toBe(topOf(sample()));
});

it("does not depend on where a recursive group was entered", () => {
  const program = sample();
  const fingerprints = new Fingerprints(program);
  fingerprints.of(program.functions[2].id);
  expect(fingerprints.of(program.functions[0].id)).toBe(topOf(program));
});

it("tells apart two unknown functions that read the same", () => {
  const { body, ...unknown } = sample().functions[4];
  const [f, g] = ["1", "2"].map((tag) => ({ ...unknown, id: makeId("f", tag) }));
  const fingerprints = new Fingerprints({ datatypes: [], functions: [f, g] });
  expect(fingerprints.of([f.id, g.id])).not.toBe(fingerprints.of([f.id, f.id]));
  expect(fingerprints.of(f.id)).not.toBe(fingerprints.of(g.id));
});

it("takes a string that looks like an id as text", () => {
  const hash = (tag) => new Fingerprints(sample({ tag })).of(stringLiteral(`top#${tag}`));
  expect(hash("a")).not.toBe(hash("b"));
});
