import * as ir from "@proofbridge/core";
import { defineFunction, position } from "@proofbridge/core/testing";
import { expect, it } from "vitest";
import { MappingReader } from "../../src/reader/index.js";
import { parseTerm } from "../../src/reader/parse-term.js";

it.each([
  ["a + b * c ^ d ^ e - f", "(a + (b * (c ^ (d ^ e)))) - f"],
  ["x # xs @ ys", "x # (xs @ ys)"],
  ["~ a = b & c | d --> e", "(((~ (a = b)) & c) | d) --> e"],
  ["- f x div 2", "(- (f x)) div 2"],
  ["λx y. x ≤ y ∧ x ∈ A", "%x. %y. x <= y & x : A"],
  ["\\<forall>x. x \\<noteq> y", "ALL x. x ~= y"],
  ["op + a", "(+) a"],
  ["[a, b]", "a # b # []"],
  ["(a, b, c)", "(a, (b, c))"],
  ["case x of A => p | q | B y => r", "case x of A => (p | q) | B y => r"],
])("reads %s as %s", (text, spelledOut) => {
  expect(parseTerm(text)).toEqual(parseTerm(spelledOut));
});

it.each(["a < b < c", "a = if b then c else d", "a + b # c", "(a", "%x x", ""])(
  "refuses `%s`, as Isabelle does",
  (text) => {
    expect(() => parseTerm(text)).toThrow(/brackets|expected/);
  },
);

const termPieces =
  `% x y xs . ( ) [ ] { } , :: 'a int list => = + - # @ | & 0 1 _ if then else let in ; case of None
  Some rev map hd op ALL : := |-> .. \\< \\<bar> λ " o nat Suc`.split(/\s+/);
const scriptPieces =
  `fun definition datatype where and | = :: ( ) " " g x 'a (* *) \\<open> \\<close> consts : t
  "g_x_=_x" "g_=_g" "int_=>_int"`
    .split(/\s+/)
    .map((piece) => piece.replaceAll("_", " "));

it("answers any text with a reading, and never with a fault", () => {
  const random = new ir.Random(5);
  const soup = (pieces: string[]) =>
    Array.from({ length: 1 + random.below(9) }, () => random.pick(pieces)).join(" ");
  const seen = new Set<string>();
  for (let run = 0; run < 6000; run++) {
    const source = run % 2 === 0 ? soup(scriptPieces) : "";
    const term = run % 2 === 0 ? random.pick(["g", "x", "%y. y"]) : `%x. ${soup(termPieces)}`;
    const annotations = [{ name: "isabelle.script", arguments: { name: "S", source }, position }];
    const f = defineFunction("f", { n: ir.integerType }, ir.integerType, (_, n) => ({
      body: n,
      annotations,
    }));
    const read = () =>
      seen.add(new MappingReader({ datatypes: [], functions: [f] }).equate(f, term).status);
    expect(read, `${term} with ${source}`).not.toThrow();
  }
  expect([...seen].sort()).toEqual(["malformed", "read", "unreadable"]);
});

it.each([
  ["brackets", `${"(".repeat(5000)}n${")".repeat(5000)}`],
  ["doubling", `%n. ${"max 0 (".repeat(40)}n${")".repeat(40)}`],
  ["a growing type", `%n. let ${Array.from({ length: 40 }, () => "n = (n, n)").join("; ")} in 0`],
])("gives up on a term with too much of %s", (_, term) => {
  const f = defineFunction("f", { n: ir.integerType }, ir.integerType, (_, n) => ({ body: n }));
  const reading = new MappingReader({ datatypes: [], functions: [f] }).equate(f, term);
  expect(reading).toMatchObject({ reason: expect.stringMatching(/too (deeply|large)/) });
});
