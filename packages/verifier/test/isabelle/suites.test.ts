import { join } from "node:path";
import { exportIsabelle } from "@proofbridge/backend-hol";
import { installationPath } from "@proofbridge/core";
import { compileLibrary } from "@proofbridge/frontend-scala";
import { expect } from "vitest";
import {
  buildErrorsOfAll,
  prove,
  requestFor,
  requestsForFiles,
  scalaFilesIn,
  testWithIsabelle,
} from "./support.js";

const { PROOFBRIDGE_LEON: leon, PROOFBRIDGE_STAINLESS: stainless } = process.env;
const cases = (...folders) =>
  scalaFilesIn(...folders.map((f) => installationPath("packages/cli/test/cases", f)));
const inLeon = (...folders) =>
  scalaFilesIn(...folders.map((f) => join(leon, "src/test/resources/regression/verification", f)));
const inStainless = (...folders) =>
  scalaFilesIn(...folders.map((f) => join(stainless, "frontends/benchmarks", f)));
const library = () => requestFor(compileLibrary().program, "Library", "library");

async function expectToLoad(requests) {
  expect(requests.length).toBeGreaterThan(0);
  const exports = requests.map(
    (request) => exportIsabelle({ ...request, timeout: 3 }, "none").files,
  );
  expect(await buildErrorsOfAll(exports)).toBe("");
}

async function expectNoneValid(paths) {
  const results = await prove(
    requestsForFiles(paths).map((request) => ({ ...request, timeout: 2 })),
  );
  expect(results.length).toBeGreaterThan(0);
  expect(results.filter(({ unproved }) => unproved.length === 0).map(({ name }) => name)).toEqual(
    [],
  );
}

testWithIsabelle("the library and the cases load", () =>
  expectToLoad([
    library(),
    ...requestsForFiles(
      cases("valid", "invalid", "never-valid", "induction", "mappings/proved", "mappings/refuted"),
    ),
  ]),
);

testWithIsabelle(
  "Leon's programs load",
  () =>
    expectToLoad(
      requestsForFiles(inLeon("purescala/valid", "purescala/invalid", "isabelle/valid")),
    ),
  leon,
);

testWithIsabelle(
  "Stainless's programs load",
  () =>
    expectToLoad(
      requestsForFiles(
        inStainless(
          "verification/valid",
          "verification/invalid",
          "imperative/valid",
          "imperative/invalid",
        ),
      ),
    ),
  stainless,
);

testWithIsabelle(
  "Leon's programs for Isabelle are proved",
  async () => {
    const results = await prove(requestsForFiles(inLeon("isabelle/valid")));
    expect(results.map(({ unproved }) => unproved)).toEqual(Array(9).fill([]));
  },
  leon,
);

testWithIsabelle("no invalid case is proved", () => expectNoneValid(cases("invalid")));

testWithIsabelle(
  "no invalid program of Leon's is proved",
  () => expectNoneValid(inLeon("purescala/invalid")),
  leon,
);

testWithIsabelle("most of the library's obligations are proved", async () => {
  const [{ verdicts, unproved }] = await prove([library()]);
  expect(unproved.length / verdicts.length).toBeLessThanOrEqual(0.15);
});
