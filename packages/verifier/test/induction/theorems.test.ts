import { readdirSync } from "node:fs";
import { join } from "node:path";
import { createSmtSolver } from "@proofbridge/backend-smt";
import { afterAll, describe, expect, it } from "vitest";
import { proveByInduction } from "../../src/induction/index.js";
import { compileFile } from "../support.js";
import { budget, problemsIn, theoremFiles } from "./support.js";

const z3 = createSmtSolver("z3", { jobs: 1 });
afterAll(() => z3.close());

describe.each(theoremFiles())("%s", (_, problems) => {
  it.each([...problems])("proves %s", async (_, problem) => {
    expect((await proveByInduction(problem, z3, budget())).status).toBe("valid");
  });
});

const tip = process.env.PROOFBRIDGE_TIP;

it.skipIf(!tip)("proves every IsaPlanner problem", { timeout: 600_000 }, async () => {
  const folder = join(tip!, "isaplanner");
  const open: string[] = [];
  for (const file of readdirSync(folder)) {
    const problem = problemsIn(compileFile(folder, file)).get("theorem")!;
    if ((await proveByInduction(problem, z3, budget())).status !== "valid") open.push(file);
  }
  expect(open).toEqual([]);
});
