import { Refusal } from "@proofbridge/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { decodeSource } from "../../src/syntax/decode.js";
import { parseScala, parseScalaExpression } from "../../src/syntax/parse.js";
import { librarySources } from "./corpus.js";

const settings = { seed: 20_240_801, numRuns: Number(process.env.PROOFBRIDGE_FUZZ_RUNS ?? 1500) };

const word = fc.constantFrom(
  ...'a B _ 1 1.5 \'c\' "s" s"$a" `q` true + - * :: | ! = => ?=> <- <: : . , ; @ # ? \' " /* \\'.split(
    " ",
  ),
  ..."if then else while do for yield match case try catch finally return throw new this super".split(
    " ",
  ),
  ..."def val var type class object trait enum given extension using implicit inline private".split(
    " ",
  ),
  ..."import export package extends with as derives end forSome".split(" "),
  ...["\n", "\n  ", "\n    ", "\n\t", "\n\n"],
);

/** Brackets are balanced, or hardly any text would reach the parser. */
const { soup } = fc.letrec((tie) => ({
  soup: fc.array(tie("item"), { maxLength: 7 }).map((items) => items.join(" ")),
  item: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: word, weight: 5 },
    {
      arbitrary: fc
        .tuple(fc.constantFrom("()", "[]", "{}"), tie("soup"))
        .map(([pair, inside]) => pair[0] + inside + pair[1]),
      weight: 1,
    },
  ),
}));

const context = fc.constantFrom(
  "§",
  "val a = §",
  "def f(§) = a",
  "val a: § = b",
  "{ case § => }",
  "import §",
  "for (§) a",
  "enum A:\n  §",
);

const mutant = fc
  .tuple(
    fc.constantFrom(...librarySources.filter(({ text }) => text.length < 2000)),
    fc.nat(2000),
    fc.nat(12),
    soup,
  )
  .map(([{ text }, at, removed, inserted]) => {
    const start = at % text.length;
    return text.slice(0, start) + inserted + text.slice(start + removed);
  });

function expectTreeOrErrors(text) {
  const source = { path: "Fuzz.scala", text };
  for (const { unit, expression, diagnostics } of [
    parseScala(source),
    parseScalaExpression(source),
  ]) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    expect(errors.length === 0).toBe((unit ?? expression) !== undefined);
    for (const { position } of errors)
      expect(position.line).toBeLessThanOrEqual(text.split(/[\r\n]/).length);
  }
}

it("gives a tree or errors for any sequence of tokens", () => {
  const text = fc.tuple(context, soup).map(([around, inside]) => around.split("§").join(inside));
  fc.assert(fc.property(text, expectTreeOrErrors), settings);
});

it("gives a tree or errors for a damaged program", () => {
  fc.assert(fc.property(mutant, expectTreeOrErrors), {
    ...settings,
    numRuns: settings.numRuns / 5,
  });
});

it("reads or refuses any bytes", () => {
  const property = fc.property(fc.uint8Array({ maxLength: 12 }), (bytes) => {
    let text;
    try {
      text = decodeSource("Fuzz.scala", bytes).text;
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
      return;
    }
    expectTreeOrErrors(text);
  });
  fc.assert(property, settings);
});
