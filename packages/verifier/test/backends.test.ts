import { expect, it } from "vitest";
import { detectProvers } from "../src/backends/detect.js";
import { loadBackend } from "../src/backends/load.js";
import { backends, solverNames, testerNames } from "../src/backends/registry.js";

it.each(backends)("$name does what its description says", async (description) => {
  const { name, solvers, provesBatches = false } = description;
  const backend = await loadBackend[name]();
  expect(backend.findBatchProver !== undefined).toBe(provesBatches);
  expect(solvers.includes(name)).toBe(provesBatches);
});

it("looks for every prover that --solvers can name", async () => {
  const found = await detectProvers({}, {});
  const provers = solverNames.filter((name) => !testerNames.includes(name));
  expect(found.map(({ name }) => name)).toEqual(provers);
});
