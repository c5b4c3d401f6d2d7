import { join } from "node:path";
import { expect, test } from "vitest";
import { typeProgram } from "../../src/typer/index.js";
import { mutate, seededRandom } from "./mutants.js";
import { showDefinition } from "./show-tree.js";
import { library, parse, scalaFiles } from "./support.js";

test("a mutated program is refused at a position, or typed completely", () => {
  const units = scalaFiles(join(import.meta.dirname, "accepted")).map((path) => parse(path));
  const random = seededRandom(1);
  const outcomes = new Set<string>();
  for (let round = 0; round < 200; round++) {
    const mutant = mutate(units[random(units.length)], random);
    const { definitions, diagnostics } = typeProgram([mutant], library);
    expect(diagnostics.filter(({ position }) => position?.file !== mutant.file)).toEqual([]);
    if (diagnostics.length === 0) expect(() => definitions.map(showDefinition)).not.toThrow();
    outcomes.add(diagnostics.length === 0 ? "typed" : "refused");
  }
  expect(outcomes).toEqual(new Set(["typed", "refused"]));
});
