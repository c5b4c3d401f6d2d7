import { join } from "node:path";
import { definitionsOf } from "@proofbridge/core";
import { afterAll, describe, expect, it } from "vitest";
import { startSolvers, verify, type VerifyOptions } from "../src/index.js";
import { compileFile, scalaFilesIn } from "./support.js";

const folder = join(import.meta.dirname, "programs");
const solvers = startSolvers();
afterAll(() => solvers.close());

async function linesOf(file: string, options: Partial<VerifyOptions> = {}): Promise<string[]> {
  // The falsehoods use up their time; the others are given enough for a busy machine.
  const timeout = file.startsWith("falsehoods") ? 3 : 20;
  const { program, verdicts } = await verify(compileFile(folder, file), {
    solvers,
    timeout,
    ...options,
  });
  return verdicts.map(({ obligation: { owner, kind }, status, assumes }) => {
    const name = definitionsOf(program).functionOf(owner).qualifiedName.split(".").at(-1);
    return [`${name} ${kind}: ${status}`, ...assumes].join("\n  assumes ");
  });
}

it.each(scalaFilesIn(folder))("gives %s the verdicts beside it", async (file) => {
  const lines = await linesOf(file);
  expect(lines.filter((line) => /^absurd\w* postcondition: valid/.test(line))).toEqual([]);
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(
    join(folder, file.replace(/scala$/, "txt")),
  );
});

describe("options", () => {
  it("lists the contract of a function that --functions leaves out", async () => {
    expect(await linesOf("falsehoods/FalseContract.scala", { functions: ["absurd"] })).toEqual([
      "absurd postcondition: valid\n  assumes the contract of FalseContract.zero, which --functions leaves out",
    ]);
  });

  it("checks the termination of a function that --functions leaves out", async () => {
    const lines = await linesOf("falsehoods/LoopThroughLambda.scala", { functions: ["_bsurd"] });
    expect(lines).toEqual(["absurd postcondition: unknown"]);
  });

  it("refuses a pattern that matches nothing", async () => {
    await expect(linesOf("trust/Assumptions.scala", { functions: ["irect"] })).rejects.toThrow(
      /no function/,
    );
  });

  it("lists termination when it is off", async () => {
    const [line] = await linesOf("falsehoods/RecursionInContract.scala", { termination: false });
    expect(line).toContain(
      "the termination of RecursionInContract.absurd, as --termination is off",
    );
  });

  it("calls nothing valid on trust under --strict-trust", async () => {
    const lines = await linesOf("trust/Assumptions.scala", { strictTrust: true });
    expect(lines.filter((line) => line.includes(": valid"))).toEqual([
      "viaBundledLibrary postcondition: valid",
    ]);
  });

  it("leaves all open once it is stopped", async () => {
    const lines = await linesOf("trust/Assumptions.scala", { signal: AbortSignal.abort() });
    expect(new Set(lines.map((line) => line.split(": ")[1]))).toEqual(new Set(["unknown"]));
  });
});
