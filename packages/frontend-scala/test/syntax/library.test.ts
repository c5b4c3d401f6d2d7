import { expect, it } from "vitest";
import { compileLibrary } from "../../src/index.js";
import { parseScala } from "../../src/syntax/parse.js";
import { librarySources } from "./corpus.js";

const isMarked = ({ annotations = [] }, mark) =>
  annotations.some(({ type }) => type.path.at(-1).name === mark);

function pureFunctionsIn(statement) {
  if (statement.kind === "package") return statement.statements.flatMap(pureFunctionsIn);
  if (isMarked(statement, "ignore")) return [];
  if (statement.kind === "classDefinition") return statement.template.body.flatMap(pureFunctionsIn);
  return statement.kind === "functionDefinition" && !isMarked(statement, "intrinsic")
    ? [statement]
    : [];
}

// The verifier's test of the library can prove only what is in this program.
it("compiles every function of the library", () => {
  const compiled = compileLibrary().program.functions.map(({ position }) => position);
  const missing = librarySources
    .flatMap((source) => parseScala(source).unit.statements.flatMap(pureFunctionsIn))
    .filter(
      ({ position: { file, line } }) =>
        !compiled.some((at) => at.line === line && at.file.endsWith(file)),
    );
  expect(missing.map(({ name, position }) => `${position.file}: ${name}`)).toEqual([]);
});
