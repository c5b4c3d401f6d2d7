import * as ir from "@proofbridge/core";
import { defineFunction } from "@proofbridge/core/testing";
import { expect, it } from "vitest";
import { catalogue, catalogueSource } from "../../src/catalogue/catalogue.js";
import { catalogueTheory } from "../../src/catalogue/lemmas.js";
import { findIsabelle } from "../../src/index.js";
import { build } from "../../src/isabelle/build.js";
import { commandsOf } from "../../src/reader/commands.js";
import {
  applied,
  instantiated,
  showHolType,
  typeNames,
  unknownsFor,
} from "../../src/reader/hol-type.js";
import { MappingReader } from "../../src/reader/index.js";
import { schemeOf } from "../../src/reader/infer.js";

const truth = defineFunction("truth", {}, ir.booleanType, () => ({ body: ir.trueLiteral }));

function read(term: string) {
  const reader = new MappingReader({ datatypes: [], functions: [truth] });
  return { reading: reader.equate(truth, term), reader };
}

it("has well over a hundred constants", () => {
  expect(
    new Set(
      catalogue()
        .constants()
        .map(({ name }) => name),
    ).size,
  ).toBeGreaterThan(130);
});

it("translates every definition to well-typed IR", () => {
  const defined = catalogue()
    .constants()
    .flatMap((c) => (c.specification ? [c] : c.instances));
  const unread = defined.flatMap((constant) => {
    const scheme = schemeOf(constant);
    const types = new Map(
      [...unknownsFor(scheme).keys()].map((name) => [name, applied(typeNames.int)]),
    );
    const { reading, reader } = read(
      `(${constant.name} :: ${showHolType(instantiated(scheme, types))}) = ${constant.name}`,
    );
    // Equality of functions on sets ranges over infinite sets; such constants are tried below.
    if (reading.status !== "read")
      return /ranges over/.test(reading.reason) ? [] : [`${constant.name}: ${reading.reason}`];
    return [
      ...ir.checkProgram(reader.program),
      ...ir.checkExpression(reading.result.right, reader.definitions),
    ];
  });
  expect(unread).toEqual([]);
});

const facts = commandsOf(catalogueSource()).flatMap(({ keyword, words }) =>
  keyword === "lemma" ? [words[0].text] : [],
);

it.each(facts)("evaluates %s to true", (fact) => {
  const { reading, reader } = read(fact);
  const evaluator = new ir.Evaluator(reader.definitions);
  expect(reading.status === "read" ? evaluator.evaluate(reading.result.right) : reading).toEqual({
    status: "value",
    value: true,
  });
});

it.skipIf(!process.env.ISABELLE_HOME)(
  "is proved by a real Isabelle",
  { timeout: 900_000 },
  async () => {
    const files = [{ path: "Catalogue.thy", text: catalogueTheory() }];
    const job = { files, theories: ["Catalogue"], needsBase: false, patience: 600, onEvent() {} };
    expect(await build(await findIsabelle(), job, {})).toEqual([]);
  },
);
