import { expect, it } from "vitest";
import * as ir from "../src/index.js";
import { consId, list, nilId } from "./support/index.js";

const definitions = ir.definitionsOf({ datatypes: [list], functions: [] });
const any = ir.wildcard;
const nil: ir.Pattern = { kind: "constructor", constructorId: nilId, parts: [] };
const cons = (...parts: ir.Pattern[]): ir.Pattern => ({
  kind: "constructor",
  constructorId: consId,
  parts,
});
const flag = (value: boolean): ir.Pattern => ({
  kind: "literal",
  literal: ir.booleanLiteral(value),
});

function listPattern(random: ir.Random, depth: number): ir.Pattern {
  if (depth === 0 || random.below(2) === 0) return random.pick([any, nil]);
  return cons(random.pick([any, flag(true), flag(false)]), listPattern(random, depth - 1));
}

function listsUpTo(length: number): ir.Pattern[] {
  if (length === 0) return [nil];
  const tails = listsUpTo(length - 1);
  return [nil, ...[true, false].flatMap((head) => tails.map((tail) => cons(flag(head), tail)))];
}

it("finds a row useful exactly where enumeration finds values for it", () => {
  const lists = listsUpTo(3);
  const pairs = lists.flatMap((left) => lists.map((right) => [left, right]));
  const fits = (row: ir.PatternRow, values: ir.PatternRow) =>
    row.every((pattern, index) => !ir.areDisjoint(pattern, values[index]));
  const answers = Array.from({ length: 300 }, (_, seed) => {
    const random = new ir.Random(seed * 7919);
    const [row, ...earlier] = Array.from({ length: 2 + (seed % 7) }, () => [
      listPattern(random, 2),
      listPattern(random, 2),
    ]);
    const expected = pairs.some((v) => fits(row, v) && !earlier.some((other) => fits(other, v)));
    expect(ir.isUseful(row, earlier, definitions), `seed ${seed}`).toBe(expected);
    return expected;
  });
  expect(new Set(answers).size).toBe(2);
});

it("claims no coverage from a guard, from numbers, or once its rows are spent", () => {
  const covers = (...cases: Omit<ir.Case, "body">[]) =>
    ir.isExhaustive(
      cases.map((c) => ({ ...c, body: ir.trueLiteral })),
      definitions,
    );
  expect(covers({ pattern: nil }, { pattern: cons(any, any) })).toBe(true);
  expect(covers({ pattern: nil }, { pattern: cons(any, any), guard: ir.trueLiteral })).toBe(false);
  expect(covers({ pattern: { kind: "literal", literal: ir.numberLiteral(0) } })).toBe(false);
  expect(ir.isUseful([any], [[nil], [cons(any, any)]], definitions, 2)).toBe(true);
});

it("counts the disjoint cases of overlapping rows", () => {
  const rows = [
    [nil, any],
    [any, nil],
    [any, any],
  ];
  expect(ir.disjointCases(rows, definitions, 32)).toBe(3);
});
