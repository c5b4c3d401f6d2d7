import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, onTestFinished, vi } from "vitest";
import { runOnEveryChange } from "../src/command/watch.js";
import { start } from "./support/command.js";
import { scratch } from "./support/scratch.js";

function watching(path, work = async () => {}) {
  const stop = new AbortController();
  const runs = [];
  const ended = runOnEveryChange([path], stop.signal, (signal) => {
    runs.push(signal);
    return work(signal);
  });
  onTestFinished(() => (stop.abort(), ended));
  const rerunsAfter = async (change) => {
    const before = runs.length;
    change();
    await vi.waitFor(() => expect(runs.length).toBeGreaterThan(before), 20_000);
  };
  return { runs, rerunsAfter };
}

it("follows a file that is replaced, removed and written anew", async () => {
  const root = scratch({ "A.scala": "1", "A.tmp": "2" });
  const file = join(root, "A.scala");
  const { rerunsAfter } = watching(file);
  await rerunsAfter(() => renameSync(join(root, "A.tmp"), file));
  await rerunsAfter(() => rmSync(file));
  await rerunsAfter(() => writeFileSync(file, "3"));
});

it("follows new folders", async () => {
  const root = scratch({ "A.scala": "1" });
  const { rerunsAfter } = watching(root);
  mkdirSync(join(root, "new"));
  await rerunsAfter(() => writeFileSync(join(root, "new", "B.scala"), "1"));
  await rerunsAfter(() => writeFileSync(join(root, "new", "B.scala"), "22"));
});

it("ignores other files, such as its own export", async () => {
  const root = scratch({ "A.scala": "1" });
  const { runs } = watching(root);
  writeFileSync(join(root, "A.thy"), "theory");
  await sleep(300);
  expect(runs).toHaveLength(1);
});

it("aborts a run that a change has outdated", async () => {
  const root = scratch({ "A.scala": "1" });
  const { runs, rerunsAfter } = watching(root, (signal) => sleep(60_000, undefined, { signal }));
  await rerunsAfter(() => writeFileSync(join(root, "A.scala"), "22"));
  expect(runs[0].aborted).toBe(true);
});

it("keeps the command running while its folder is missing, removed and back again", async () => {
  const root = scratch({});
  const folder = join(root, "deep", "src");
  const { child, output } = start(root, ["eval", "deep/src", "--watch", "--expr", "A.n"]);
  const shows = (text) =>
    vi.waitFor(() => expect(output.stdout + output.stderr).toMatch(text), 60_000);
  await shows(/cannot read deep/);
  for (const n of [101, 202]) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "A.scala"), `object A { def n: Int = ${n} }`);
    await shows(String(n));
    output.stderr = "";
    if (n === 202) {
      rmSync(join(folder, "A.scala"));
      await shows(/holds no .scala file/);
    }
    rmSync(join(root, "deep"), { recursive: true });
    await shows(/cannot read deep/);
  }
  expect(child.exitCode).toBe(null);
});
