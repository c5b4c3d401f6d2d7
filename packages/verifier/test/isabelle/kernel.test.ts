import { join } from "node:path";
import { exportIsabelle } from "@proofbridge/backend-hol";
import { expect } from "vitest";
import {
  buildErrors,
  buildErrorsOfAll,
  programFolder,
  prove,
  requestForFile,
  requestForText,
  scalaFilesIn,
  testWithIsabelle,
} from "./support.js";

const program = (name) => requestForFile(join(programFolder, `${name}.scala`));

function inline(name: string, body: string) {
  const imports = "import leon.annotation._\nimport leon.collection._\nimport leon.lang._";
  return { ...requestForText(name, `${imports}\nobject ${name} {\n${body}\n}`), timeout: 4 };
}

testWithIsabelle("an export builds as it is", async () => {
  expect(await buildErrors(exportIsabelle(program("Names"), "auto").files)).toBe("");
});

testWithIsabelle("the golden theories load", async () => {
  const exports = scalaFilesIn(programFolder).map((path) =>
    exportIsabelle(requestForFile(path), "auto"),
  );
  expect(await buildErrorsOfAll(exports.map(({ files }) => files))).toBe("");
});

testWithIsabelle("true claims are proved, and the dump replays the proofs", async () => {
  const results = await prove(
    ["Trees", "Recursion", "Values", "Names", "Annotated"].map((name) => ({
      ...program(name),
      timeout: 60,
    })),
  );
  expect(results.flatMap(({ unproved }) => unproved)).toEqual([]);
  expect(results.flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
  const verdicts = results.flatMap((result) => result.verdicts);
  expect(
    verdicts.filter(({ contracts }) => contracts.length > 0).map(({ label }) => label),
  ).toEqual(["trusting: postcondition"]);
  const dumps = results.map(({ dump }) => dump);
  expect(
    dumps
      .flat()
      .filter(({ path, text }) => /_(Def|Obl)/.test(path) && /\b(attempt|oops)\b/.test(text)),
  ).toEqual([]);
  expect(await buildErrorsOfAll(dumps)).toBe("");
});

testWithIsabelle("false claims are not proved, and their dump builds", async () => {
  const [{ verdicts, diagnostics, dump }] = await prove([{ ...program("Unsound"), timeout: 3 }]);
  const claims = verdicts.filter(({ label }) => label.endsWith("postcondition"));
  expect(claims.map(({ reason }) => reason)).toEqual(
    Array(8).fill(expect.stringMatching(/no proof/)),
  );
  expect(diagnostics.map(({ message }) => message)).toContainEqual(
    expect.stringMatching(/mapping of Unsound.same is left out/),
  );
  expect(await buildErrorsOfAll([dump])).toBe("");
});

testWithIsabelle("annotations that fail or cheat are reported", async () => {
  const script = (name, source, method) => `
    @isabelle.script(name = "${name}", source = """${source}""")
    @isabelle.proof(method = "${method}")
    def absurd(n: BigInt): Boolean = (n < n).holds
    def honest(n: BigInt): Boolean = (n <= n).holds`;
  const [skipping, axiomatic, failing, hinted, mistyped] = await prove([
    inline("A", script("Skips", 'lemma cheat: "P" sorry', "(rule cheat)")),
    inline(
      "B",
      script(
        "Posits",
        'typedef one = "{()}" by auto axiomatization where cheat: "P"',
        "(rule cheat)",
      ),
    ),
    inline("C", script("Fails", 'lemma cheat: "P" by simp', "simp")),
    inline(
      "D",
      `@isabelle.proof(method = "(no such method") def recovers(n: BigInt): Boolean = (n <= n).holds
       @isabelle.proof(method = "eval") def evaluated: Boolean = (BigInt(1) < 2).holds
       @isabelle.function(term = "%x. (x ) \\" ") def garbled(n: BigInt): BigInt = n`,
    ),
    inline(
      "E",
      `@isabelle.typ(name = "Option.option") sealed abstract class Only[T]
       @isabelle.constructor(name = "Option.option.Some") case class Just[T](x: T) extends Only[T]
       def f(o: Only[BigInt]): Boolean = o.isInstanceOf[Just[BigInt]].holds`,
    ),
  ]);
  const messages = ({ diagnostics }) =>
    diagnostics.map((d) => `${d.severity} ${d.position?.line}: ${d.message}`).join("\n");

  expect(skipping.verdicts.map(({ assumes }) => assumes)).toEqual([
    ["a sorry in the script Skips"],
    [],
  ]);
  expect(axiomatic.verdicts[0].assumes).toEqual(["the axiom Posits.cheat in the script Posits"]);
  expect(messages(failing)).toMatch(/^error 6: the script Fails fails in Isabelle/);
  expect(failing.unproved).toHaveLength(2);
  expect(hinted.verdicts).toMatchObject([
    { status: "valid" },
    { reason: expect.stringMatching(/oracle/) },
  ]);
  expect(messages(hinted)).toMatch(
    /warning 7: the mapping of D.garbled is left out[^]*warning 5: @isabelle.proof/,
  );
  expect(messages(mistyped)).toMatch(/^error \d: Isabelle refuses this type mapping/);
  expect(mistyped.unproved).toHaveLength(1);
});

testWithIsabelle("what a run that is not strict assumes is listed", async () => {
  const request = inline(
    "Lenient",
    `def twice(xs: List[BigInt]): Boolean = (xs.reverse.reverse == xs).holds
     def plain(n: BigInt): Boolean = (n <= n).holds`,
  );
  const [{ verdicts, dump }] = await prove([request], { strict: false });
  expect(verdicts[0].assumes).toContain(
    "the mapping of leon.collection.List.reverse (--isabelle:strict=off)",
  );
  expect(verdicts[1].assumes).toEqual([]);
  expect(await buildErrorsOfAll([dump])).toBe("");
});
