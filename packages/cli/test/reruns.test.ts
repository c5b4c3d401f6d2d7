import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { runJson, start } from "./support/command.js";
import { contentsOf, scratch } from "./support/scratch.js";

const program = `import leon.lang._
object A {
  def step(x: BigInt): BigInt = x + 1
  def grows(x: BigInt): Boolean = (step(x) > x).holds
  def square(x: BigInt): Boolean = (x * x >= 0).holds
}
`;

const states = ({ obligations }) =>
  obligations.map(({ cached, status }) => (cached ? "cached" : status));

describe("the cache", () => {
  const verify = async (folder, flags = "") => states(await runJson(folder, `A.scala${flags}`));

  it("outlives moved lines and comments, but not a changed callee", async () => {
    const folder = scratch({ "A.scala": program });
    expect(await verify(folder)).toEqual(["valid", "valid"]);
    const moved = program.replace("object A {", "object A {\n  def added = 1\n  /** Adds one. */");
    writeFileSync(join(folder, "A.scala"), moved);
    expect(await verify(folder)).toEqual(["cached", "cached"]);
    writeFileSync(join(folder, "A.scala"), moved.replace("x + 1", "x - 1"));
    expect(await verify(folder)).toEqual(["invalid", "cached"]);
  });

  it("does not pass partial correctness off as total", async () => {
    const looping = program.replace("x + 1", "step(x) ensuring (_ > x)");
    const folder = scratch({ "A.scala": looping });
    expect((await runJson(folder, "A.scala --termination=off")).code).toBe(0);
    const { obligations } = await runJson(folder, "A.scala --timeout=2");
    expect(obligations.find((o) => o.function === "A.grows").status).not.toBe("valid");
  });

  it("serves two runs at once, and recovers from damage", async () => {
    const folder = scratch({ "A.scala": program });
    await Promise.all([verify(folder), verify(folder)]);
    expect(await verify(folder)).toEqual(["cached", "cached"]);
    for (const [path, text] of Object.entries(contentsOf(join(folder, ".cache")))) {
      writeFileSync(join(folder, ".cache", path), text.slice(0, -3));
    }
    expect(await verify(folder)).toEqual(["valid", "valid"]);
  });

  it("is done without where it cannot be written", async () => {
    const folder = scratch({ "A.scala": program, ".cache": "a file" });
    expect(await verify(folder)).toEqual(["valid", "valid"]);
  });
});

it("--watch checks only what changed, survives an error and ends on Ctrl-C", async () => {
  const folder = scratch({ "A.scala": program });
  const { child, output, ended } = start(folder, ["A.scala", "--watch", "--json", "--no-cache"]);
  const reports = () => output.stdout.split("\n").slice(0, -1);
  const reportAfter = async (text) => {
    const seen = reports().length;
    if (text) writeFileSync(join(folder, "A.scala"), text);
    await vi.waitFor(() => expect(reports().length).toBeGreaterThan(seen), 60_000);
    return JSON.parse(reports().at(-1));
  };
  expect(states(await reportAfter())).toEqual(["valid", "valid"]);
  expect((await reportAfter("object A {")).outcome).toBe("refused");
  expect(states(await reportAfter(program.replace("x + 1", "x + 2")))).toEqual(["valid", "cached"]);
  child.kill("SIGINT");
  expect((await ended).code).toBe(130);
  expect(existsSync(join(folder, ".cache"))).toBe(false);
});
