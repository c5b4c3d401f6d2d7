import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { sharedSession } from "./support/command.js";

const run = sharedSession();
const root = join(import.meta.dirname, "together");

function verdictsOf({ obligations }) {
  return obligations.map((o) => JSON.stringify([o.function, o.kind, o.status, o.assumes]));
}

it.each(readdirSync(root))("the files of %s get the verdicts that they get alone", async (name) => {
  const folder = join(root, name);
  const options = { strictTrust: true, timeout: 30 };
  const alone = await Promise.all(readdirSync(folder).map((f) => run(join(folder, f), options)));
  const together = await run(folder, options);
  expect(verdictsOf(together).sort()).toEqual(alone.flatMap(verdictsOf).sort());
  expect(together.outcome).toBe("invalid");
});
