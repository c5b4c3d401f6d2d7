import { formatPosition } from "@proofbridge/core";
import { compileLibrary } from "@proofbridge/frontend-scala";
import { afterAll, expect, it } from "vitest";
import { startSolvers, verify } from "../src/index.js";

const solvers = startSolvers(["z3"]);
afterAll(() => solvers.close());

const { program, diagnostics } = compileLibrary();

it("leaves unverified only what no program can define", () => {
  expect(diagnostics).toEqual([]);
  const trusted = program.functions.filter(({ trusted }) => trusted);
  expect(trusted.map(({ qualifiedName }) => qualifiedName).sort()).toEqual([
    "leon.lang.Map.MapOps.keys",
    "leon.lang.Map.MapOps.keysPost",
    "leon.lang.Option.apply",
    "leon.lang.Set.SetOps.toList",
    "stainless.lang.Quantifiers.pickWitness",
    "stainless.lang.print",
  ]);
});

it("verifies the whole library, termination included", { timeout: 600_000 }, async () => {
  // As the user's own code, nothing of the library is taken to be proved already.
  const asUsers = (definition) =>
    definition.origin === "library" ? { ...definition, origin: "user" } : definition;
  const { verdicts } = await verify(
    { ...program, functions: program.functions.map(asUsers) },
    { solvers, termination: true, timeout: 60 },
  );

  const open = verdicts
    .filter(({ status }) => status !== "valid")
    .map(
      ({ obligation, status }) =>
        `${formatPosition(obligation.position)} ${obligation.kind} ${status}`,
    );
  expect(open).toEqual([]);
  expect(verdicts.length).toBeGreaterThan(500);
  expect(verdicts.some(({ obligation }) => obligation.kind === "termination")).toBe(true);
});
