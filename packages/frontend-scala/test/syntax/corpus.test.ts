import { join } from "node:path";
import { ParserATNSimulator, PredictionContextCache, PredictionMode, DFA } from "antlr4ng";
import { expect, it } from "vitest";
import { parseScala } from "../../src/syntax/parse.js";
import { Problems } from "../../src/syntax/problems.js";
import { Recognizer } from "../../src/syntax/recognizer.js";
import { tokenize } from "../../src/syntax/tokens/tokenize.js";
import { librarySources, sourcesIn } from "./corpus.js";

const { PROOFBRIDGE_LEON: leon, PROOFBRIDGE_STAINLESS: stainless } = process.env;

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

it("predicts as ANTLR's own SLL mode does", () => {
  const source = librarySources.find(({ path }) => path.endsWith("Either.scala"));
  const [greedy, stock] = [0, 1].map(() => {
    const problems = new Problems();
    return new Recognizer(tokenize(source, "scala3", problems), problems);
  });
  const automata = stock.atn.decisionToState.map((state, index) => new DFA(state, index));
  stock.interpreter = new ParserATNSimulator(
    stock,
    stock.atn,
    automata,
    new PredictionContextCache(),
  );
  stock.interpreter.predictionMode = PredictionMode.SLL;
  const shape = (tree) => tree.symbol?.tokenIndex ?? [tree.ruleIndex, ...tree.children.map(shape)];
  expect(shape(greedy.compilationUnit())).toEqual(shape(stock.compilationUnit()));
});
