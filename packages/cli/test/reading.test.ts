import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { describeCauses } from "./support/causes.js";
import { sharedSession } from "./support/command.js";

const run = sharedSession();

/** The folder gives the outcome, and the text beside each program its cause. */
describe.each([
  ["valid", ["success"], 60],
  ["invalid", ["invalid"], 60],
  ["never-valid", ["invalid", "unknown", "refused"], 3],
])("%s", (name, outcomes, timeout) => {
  const folder = join(import.meta.dirname, "reading", name);
  it.each(readdirSync(folder).filter((file) => file.endsWith(".scala")))("%s", async (file) => {
    const path = join(folder, file);
    const report = await run(path, { timeout });
    const causes = describeCauses(report, path);
    expect(outcomes, causes).toContain(report.outcome);
    if (report.outcome === "success") expect(report.obligations).not.toEqual([]);
    await expect(causes).toMatchFileSnapshot(path.replace(/scala$/, "txt"));
  });
});
