import { installationPath, prepare } from "@proofbridge/core";
import { findIsabelle, proveWithIsabelle } from "@proofbridge/backend-hol";
import { afterAll, describe, expect, it } from "vitest";
import { startSolvers } from "../../src/index.js";
import { checkMappings } from "../../src/mappings/index.js";
import { compileFile, compileText, scalaFilesIn } from "../support.js";

const folder = installationPath("packages/cli/test/cases/mappings");
const solvers = startSolvers();
afterAll(() => solvers.close());

describe.skipIf(!process.env.ISABELLE_HOME)("a real Isabelle", { timeout: 900_000 }, () => {
  it.each(scalaFilesIn(folder))(
    "accepts the mappings of %s only if we prove them",
    async (file) => {
      const source = compileFile(folder, file);
      const request = { ...prepare(source), obligations: [], name: "Case", timeout: 5 };
      const { mappings, diagnostics } = await proveWithIsabelle(
        await findIsabelle({}),
        request,
        {},
      );
      const own = [...source.datatypes, ...source.functions].filter(
        ({ origin, annotations }) =>
          origin === "user" && annotations.some(({ name }) => /typ|function/.test(name)),
      );
      const accepts =
        own.every(({ id }) => mappings.get(id)?.status === "valid") &&
        !diagnostics.some(({ severity }) => severity === "error");
      expect(accepts).toBe(file.startsWith("proved"));
    },
  );

  it("decides a mapping to a constant outside the catalogue", async () => {
    const program = compileText(`import leon.annotation._
      object Test {
        @isabelle.function(term = "%n. Bit_Operations.push_bit 1 n")
        def twice(n: BigInt): BigInt = n + n
      }`);
    expect((await checkMappings(program, { solvers })).mappings).toMatchObject([
      { status: "valid" },
    ]);
  });
});
