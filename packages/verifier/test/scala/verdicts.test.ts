import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { startSolvers, verify } from "../../src/index.js";
import { compileFile, scalaFilesIn } from "../support.js";

const folder = join(import.meta.dirname, "programs");
const solvers = startSolvers();
afterAll(() => solvers.close());

/** A comment at the end of a line names the kind of obligation that fails there. */
function failuresMarkedIn(file: string): string[] {
  return readFileSync(join(folder, file), "utf8")
    .split("\n")
    .flatMap((line, index) => {
      const kind = /\S \/\/ (.+)$/.exec(line)?.[1];
      return kind ? [`${index + 1}: invalid ${kind}`] : [];
    });
}

it.each(scalaFilesIn(folder))(
  "finds in %s the marked failures, and proves the rest",
  async (file) => {
    const { verdicts } = await verify(compileFile(folder, file), {
      solvers,
      timeout: 20,
      termination: false,
    });
    const open = verdicts
      .filter(({ status }) => status !== "valid")
      .map(({ status, obligation }) => `${obligation.position.line}: ${status} ${obligation.kind}`);
    expect(open).toEqual(failuresMarkedIn(file));
  },
);

it("does not let an instance prove a law from a theorem that assumes it", async () => {
  const { verdicts } = await verify(compileFile(import.meta.dirname, "CircularLaw.scala"), {
    solvers,
    timeout: 3,
  });
  const law = verdicts.find(
    ({ obligation }) => obligation.kind === "postcondition" && obligation.position.line === 14,
  );
  expect(law?.status).toBe("unknown");
});

it("leaves open an override's `require` on which Leon and Stainless disagree", async () => {
  const program = compileFile(import.meta.dirname, "AmbiguousOverride.scala");
  const open = (await verify(program, { solvers })).verdicts.filter((v) => v.status !== "valid");
  expect(open).toMatchObject([{ status: "unknown", reason: expect.stringContaining("seal it") }]);
});
