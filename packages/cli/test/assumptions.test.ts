import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { describeCauses } from "./support/causes.js";
import { sharedSession } from "./support/command.js";

const run = sharedSession();
const folder = join(import.meta.dirname, "assumptions");

describe.each(readdirSync(folder).filter((file) => file.endsWith(".scala")))("%s", (file) => {
  const path = join(folder, file);
  const options = { timeout: 30, functions: file.startsWith("Unselected") ? ["check"] : undefined };

  it("lists what it takes on trust", async () => {
    const causes = describeCauses(await run(path, options), path);
    await expect(causes).toMatchFileSnapshot(path.replace(/scala$/, "txt"));
  });

  it("does not pass under --strict-trust, from the cache either", async () => {
    for (let round = 0; round < 2; round++) {
      const { outcome } = await run(path, { ...options, strictTrust: true, cache: "memory" });
      expect(["unknown", "invalid"]).toContain(outcome);
    }
  });
});

it("lists a convention only for the verdicts that can reach it", async () => {
  const { obligations } = await run(join(folder, "ClosedByConvention.scala"));
  expect(obligations.map((o) => [o.function, o.assumes.length])).toEqual([
    ["ClosedByConvention.side", 1],
    ["ClosedByConvention.built", 0],
  ]);
});

it("lists a convention for a verdict that uses another's contract", async () => {
  const { obligations } = await run(join(folder, "ExternBehindContract.scala"));
  expect(obligations.at(-1)).toMatchObject({
    function: "ExternBehindContract.run",
    assumes: expect.arrayContaining([expect.stringContaining("the same result")]),
  });
});
