import { expect, test } from "vitest";
import { layOut, printTerm, termText } from "../src/syntax/print-term.js";
import { application, atom, binder, chain, infix, minus, negation } from "../src/syntax/term.js";
import { asciiSymbols, fitsCartouche, identifierFor, inertProse } from "../src/syntax/text.js";

const [a, b, c, f] = ["a", "b", "c", "f"].map(atom);
const caseOf = (first, second) => ({
  kind: "case",
  scrutinee: a,
  branches: [
    [b, first],
    [c, second],
  ],
});

test.each([
  [infix(infix(a, "-", b), "-", c), "a - b - c"],
  [infix(a, "-", infix(b, "-", c)), "a - (b - c)"],
  [infix(a, "#", infix(b, "#", c)), "a # b # c"],
  [infix(infix(a, "+", b), "#", c), "(a + b) # c"],
  [infix(infix(a, "*", b), "+", c), "a * b + c"],
  [infix(infix(a, "=", b), "=", c), "(a = b) = c"],
  [negation(infix(a, "=", b)), "a \\<noteq> b"],
  [infix(negation(a), "=", b), "(\\<not> a) = b"],
  [minus(minus(a)), "- (- a)"],
  [application(f, minus(a), application(f, b)), "f (- a) (f b)"],
  [infix(a, "\\<and>", binder("\\<forall>", [b], b)), "a \\<and> (\\<forall>b. b)"],
  [application(f, { kind: "verbatim", text: "g o h" }), "f (g o h)"],
  [
    caseOf(a, { kind: "if", branches: [[a, b]], otherwise: caseOf(a, b) }),
    "case a of b \\<Rightarrow> a | c \\<Rightarrow> (if a then b else case a of b \\<Rightarrow> a | c \\<Rightarrow> b)",
  ],
])("brackets stand only where HOL needs them: %#", (term, text) => {
  expect(termText(term)).toBe(text);
});

test("a long chain is broken to fit", () => {
  const lines = layOut(printTerm(chain("#", Array(5000).fill(application(f, a))))).split("\n");
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(100);
});

test.each([
  ["größe", "grosse"],
  ["x__", "x"],
  ["++", "plus_plus"],
  ['a "b" c', "a_b_c"],
  ["_1", "x1"],
  ["数", "u6570"],
  ["", "x"],
])("the name %s becomes %s", (name, identifier) => {
  expect(identifierFor(name, "x")).toBe(identifier);
});

test("prose cannot end its cartouche or start an antiquotation", () => {
  expect(inertProse("\\<close> › @{term x} \\<^ML> (* größe \0")).toBe(
    "\\ <close> close @ {term x} \\ <^ML> ( * größe U+0000",
  );
});

test("code fits a cartouche only if its own are closed", () => {
  const fits = (code) => fitsCartouche(asciiSymbols(code));
  expect(["a ‹b ‹c›› λ", "› ‹", "‹", "\\<open"].map(fits)).toEqual([true, false, false, false]);
});
