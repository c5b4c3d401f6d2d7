import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { Session } from "../src/index.js";
import { sharedSession } from "./support/command.js";
import { scratch } from "./support/scratch.js";

const run = sharedSession();
const folder = join(import.meta.dirname, "ends");

function expectEndedUnaided({ outcome, diagnostics }) {
  expect(outcome).not.toBe("fault");
  expect(diagnostics.filter(({ message }) => /did not end|out of memory/.test(message))).toEqual(
    [],
  );
}

describe.each(readdirSync(folder))("%s", (file) => {
  const path = join(folder, file);

  it("is verified or refused", async () => expectEndedUnaided(await run(path, { timeout: 3 })));

  it.each(["isabelle", "smtlib"])("is exported to %s or refused", async (to) => {
    expectEndedUnaided(await run(path, { command: "export", to, out: scratch({}) }));
  });
});

it("respells a name whose prefix Isabelle reserves", async () => {
  const out = scratch({});
  await run(join(folder, "NameHang.scala"), { command: "export", to: "isabelle", out });
  expect(readFileSync(join(out, "NameHang_Definitions.thy"), "utf8")).toContain(
    "definition isZero",
  );
});

describe("a step that never looks at the clock", () => {
  afterEach(() => vi.useRealTimers());

  it("ends in a refusal, and the session runs the next job", async () => {
    const text = "object A { def f(n: Int): Int = if (n == 0) 1 else f(n - 1) + f(n - 1) }";
    const files = [scratch({ "A.scala": text })];
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
    const session = new Session();
    const onProgress = ({ activity }) =>
      activity.startsWith("evaluating") && vi.advanceTimersByTime(3_000_000);
    const endless = { command: "eval", files, expr: "A.f(99)", timeout: 1000 };
    expect(await session.run(endless, { onProgress })).toMatchObject({
      outcome: "refused",
      diagnostics: [
        { message: expect.stringMatching(/evaluating A.f\(99\) did not end in 2020 s/) },
      ],
    });
    const { evaluations } = await session.run({ command: "eval", files, expr: "A.f(3)" });
    expect(evaluations).toMatchObject([{ value: "8" }]);
    await session.close();
  });
});
