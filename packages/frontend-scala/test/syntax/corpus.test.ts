import { join, sep } from "node:path";
import { expect, it } from "vitest";
import { parseScala } from "../../src/syntax/parse.js";
import { librarySources, sourcesIn } from "./corpus.js";

const {
  PROOFBRIDGE_LEON: leon,
  PROOFBRIDGE_STAINLESS: stainless,
  PROOFBRIDGE_SCALA3: scala3,
} = process.env;

function expectAllParse(sources) {
  expect(sources.length).toBeGreaterThan(0);
  expect(sources.flatMap((source) => parseScala(source).diagnostics)).toEqual([]);
}

it("parses our library", () => expectAllParse(librarySources));

it
  .skipIf(!leon)
  .each([
    "library",
    "src/test/resources/regression/verification",
    "src/test/resources/regression/termination",
    "src/test/resources/regression/frontends/passing",
  ])("parses Leon's %s", (folder) => expectAllParse(sourcesIn(join(leon, folder))));

it.skipIf(!stainless).each(["library", "benchmarks/verification", "benchmarks/imperative"])(
  "parses Stainless's %s",
  (folder) => expectAllParse(sourcesIn(join(stainless, "frontends", folder))),
);

const isExperimental = /\bexperimental\b|-experimental/;
const syntaxError = /^(?!.*not supported)/;

it.skipIf(!scala3)(
  "parses the compiler's tests/run, or names what is not supported",
  () => {
    const programs = sourcesIn(scala3).filter(
      ({ path, text }) => !path.includes(sep) && !isExperimental.test(text),
    );
    expect(programs.length).toBeGreaterThan(1000);
    const failures = programs.flatMap((source) =>
      parseScala(source)
        .diagnostics.filter(
          ({ severity, message }) => severity === "error" && syntaxError.test(message),
        )
        .slice(0, 1)
        .map(({ position, message }) => `${source.path}:${position.line}: ${message}`),
    );
    expect(failures).toEqual([]);
  },
  120_000,
);
