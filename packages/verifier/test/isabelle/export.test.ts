import { basename } from "node:path";
import { exportIsabelle } from "@proofbridge/backend-hol";
import { compileLibrary } from "@proofbridge/frontend-scala";
import { describe, expect, test } from "vitest";
import {
  programFolder,
  requestFor,
  requestForFile,
  requestForText,
  scalaFilesIn,
} from "./support.js";

const isGenerated = ({ path }) => /^(?!Proofbridge).*\.thy$/.test(path);

function exported(body: string, proofs = "auto", changes = {}) {
  const imports = "import leon.annotation._\nimport leon.collection._\nimport leon.lang._";
  const request = requestForText("P", `${imports}\nobject P {\n${body}\n}`);
  const { files, diagnostics } = exportIsabelle({ ...request, ...changes }, proofs);
  const textOf = (path) => files.find((file) => file.path === path).text;
  const [definitions, obligations] = ["P_Definitions.thy", "P_Obligations.thy"].map(textOf);
  return { paths: files.map(({ path }) => path), definitions, obligations, diagnostics };
}

// A real Isabelle has accepted these. After a change, run kernel.test.ts before committing them.
test.each(scalaFilesIn(programFolder).map((path) => [basename(path), path]))(
  "the theories of %s are the golden ones",
  async (_, path) => {
    for (const file of exportIsabelle(requestForFile(path), "auto").files.filter(isGenerated)) {
      await expect(file.text).toMatchFileSnapshot(`golden/${file.path}`);
    }
  },
);

test("the whole library is exported, in 100 columns and with nothing assumed", () => {
  const { files, diagnostics } = exportIsabelle(
    requestFor(compileLibrary().program, "Library", "library"),
    "auto",
  );
  expect(diagnostics).toEqual([]);
  const lines = files.flatMap(({ text }) => text.split("\n"));
  expect(lines.filter((line) => line.length > 100)).toEqual([]);
  expect(lines.filter((line) => /\b(sorry|axiomatization|oracle)\b|\P{ASCII}/u.test(line))).toEqual(
    [],
  );
});

test("only what the program reaches is emitted", () => {
  const { paths, definitions } = exported("def twice(n: BigInt): BigInt = n + n");
  expect(paths.filter((path) => path.startsWith("Proofbridge"))).toEqual(["Proofbridge.thy"]);
  expect(definitions).not.toMatch(/list|HOL-Library/);
});

test("without proofs every lemma ends in oops, and the definitions are the same", () => {
  const program = "def longer(xs: List[BigInt]): Boolean = ((xs ++ xs).size >= xs.size).holds";
  const [none, auto] = ["none", "auto"].map((proofs) => exported(program, proofs));
  expect(none.obligations.match(/^lemma|oops$|attempt/gm)).toEqual(["lemma", "oops"]);
  expect(none.definitions).toBe(auto.definitions);
});

test("without mappings the library's types are datatypes of their own", () => {
  const { definitions } = exported("def n(xs: List[BigInt]) = xs.size", "auto", {
    mappings: new Set(),
  });
  expect(definitions).toMatch(/^datatype 't list' =/m);
  expect(definitions).not.toMatch(/mapp(ed|ing)_/);
});

describe("what HOL cannot express is left out, and the rest stays", () => {
  test.each([
    [
      /polymorphic recursion/,
      `def nest[A](x: A, n: BigInt): BigInt = if (n <= 0) 0 else nest((x, x), n - 1)
       def lost: Boolean = (nest(true, 0) == 0).holds`,
    ],
    [
      /same type parameters/,
      `case class One[A](next: Option[Two[A, A]])
       case class Two[A, B](one: One[B])
       def lost(x: One[BigInt]): Boolean = (x == x).holds`,
    ],
    [
      /recurse through a set/,
      `case class Box[A](all: Set[A])
       case class Knot(box: Box[Knot])
       def lost(x: Knot): Boolean = (x == x).holds`,
    ],
    [
      /may be infinite/,
      `def all[A](p: A => Boolean): Boolean = forall((x: A) => p(x))
       def lost: Boolean = all((s: Set[BigInt]) => s.size >= 0).holds`,
    ],
  ])("%s", (message, body) => {
    const { diagnostics, obligations } = exported(
      `${body}\ndef kept(n: BigInt): Boolean = (n == n).holds`,
    );
    expect(diagnostics).toMatchObject([
      { severity: "warning", message: expect.stringMatching(message) },
    ]);
    expect(obligations).toMatch(/^lemma kept_postcondition/m);
    expect(obligations).not.toMatch(/^lemma lost/m);
  });
});

describe("a faulty annotation is an error at its position", () => {
  test.each([
    [`@isabelle.proof(method = "(cases <var ys>)")`, /no variable ys; candidates: xs/],
    [
      `@isabelle.proof(method = "(simp add: <const g>_def)")`,
      /g is ambiguous; candidates: P.A.g, P.B.g/,
    ],
    [
      `@isabelle.proof(method = "(induct rule: [[leon_induct h]])")`,
      /h is unknown; candidates: .*P.f/,
    ],
    [`@isabelle.proof(method = "simp› sorry text ‹")`, /unclosed cartouche/],
    [`@isabelle.function(term = "")`, /is empty/],
    [`@isabelle.script(name = "../Up", source = "")`, /cannot be named/],
    [`@isabelle.script(name = "List", source = "")`, /Isabelle uses that name/],
  ])("%s", (annotation, message) => {
    const { diagnostics } = exported(`${annotation}
      def f(xs: List[BigInt]): Boolean = (xs == xs).holds
      object A { def g: Boolean = true }
      object B { def g: Boolean = true }`);
    expect(diagnostics).toMatchObject([
      { severity: "error", message: expect.stringMatching(message), position: { line: 5 } },
    ]);
  });
});

test("a hint quotes operators, qualified names and renamed variables", () => {
  const { obligations } = exported(`
    @isabelle.proof(method = "(induct <var rev> rule: [[leon_induct ++]], unfold <const List.size>.simps)")
    def f(rev: List[BigInt]): Boolean = ((rev ++ rev).size >= 0).holds`);
  expect(obligations).toContain(
    "(induct rev' rule: List_plus_plus.induct, unfold List_size.simps)",
  );
});

test("a script is left out unless its function is reached", () => {
  const body = `@isabelle.script(name = "Aside", source = "") def f: Boolean = true`;
  expect(exported(body).paths).toContain("Aside.thy");
  expect(exported(body, "auto", { roots: [] }).paths).not.toContain("Aside.thy");
});

test("long literals and matches are ordinary input", () => {
  const numbers = Array.from({ length: 400 }, (_, n) => n);
  const { definitions } = exported(`
    def all: List[BigInt] = List[BigInt](${numbers.join(", ")})
    def next(n: Int): Int = n match { ${numbers.map((n) => `case ${n} => ${n + 1}`).join("\n")} }`);
  expect(Math.max(...definitions.split("\n").map((line) => line.length))).toBeLessThanOrEqual(100);
  expect(definitions).toMatch(/^ {1,8}else if n = 399 then 400$/m);
});
