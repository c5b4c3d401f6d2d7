import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { installationPath } from "@proofbridge/core";
import { describe, expect, it, onTestFinished } from "vitest";
import { commandFor, expectationOf } from "../src/conformance/expectation.js";
import { scoreProgram } from "../src/conformance/run.js";

it.each([
  ["suite/valid/MicroTests/A.scala", "valid", "verify"],
  ["valid/suite/invalid/A.scala", "invalid", "verify"],
  ["termination/looping/A.scala", "never-valid", "verify"],
  ["frontends/error/simple/A.scala", "rejected", "verify"],
  ["cases/mappings/refuted/A.scala", "invalid", "mappings"],
  ["somewhere/A.scala", undefined, "verify"],
])("expects of %s that it is %s under %s", (path, expectation, command) => {
  expect([expectationOf(`/${path}`), commandFor(`/${path}`)]).toEqual([expectation, command]);
});

describe("a program that does not end", () => {
  const stuck = {
    run: (_, { signal }) => new Promise((_, reject) => signal.addEventListener("abort", reject)),
  };
  const score = (limits) => scoreProgram(stuck, {}, { file: "A", expectation: "valid" }, limits);

  it("has crashed if it falls silent", async () => {
    expect(await score({ silentSeconds: 0.01 })).toMatchObject({ score: "crashed", cause: "hung" });
  });

  it("is undecided if it only runs out of time", async () => {
    expect(await score({ silentSeconds: 60, fileSeconds: 0.01 })).toMatchObject({
      score: "undecided",
    });
  });
});

it.each([
  [undefined, "wrong"],
  ["termination", "right"],
])("counting the kind %s, a false contract in a valid folder is %s", async (kind, score) => {
  const position = { file: "A", line: 1, column: 1 };
  const obligations = [
    { kind: "termination", status: "valid", position },
    { kind: "postcondition", status: "invalid", position },
  ];
  const session = { run: async () => ({ outcome: "invalid", obligations, diagnostics: [] }) };
  const program = { file: "A", expectation: "valid" };
  expect(await scoreProgram(session, {}, program, { silentSeconds: 60, kind })).toMatchObject({
    score,
  });
});

it("scores a folder, and reruns only what was not right", () => {
  const root = mkdtempSync(join(tmpdir(), "proofbridge-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const place = (path, original) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    copyFileSync(installationPath("packages/cli/test/cases", original), join(root, path));
  };
  const saved = join(root, "results.json");
  const conformance = (...words) => {
    const main = ["--import=tsx", "tools/src/conformance/main.ts", "--save", saved, ...words];
    const { status } = spawnSync(process.execPath, main, { cwd: installationPath() });
    return [status, ...JSON.parse(readFileSync(saved, "utf8")).map(({ score }) => score)];
  };
  place("invalid/A.scala", "invalid/ShiftIsNotZero.scala");
  place("invalid/B.scala", "valid/ShiftCounts.scala");
  place("valid/C.scala", "rejected/TypeError.scala");
  expect(conformance(root, "--timeout=30")).toEqual([1, "right", "wrong", "refused"]);

  place("invalid/A.scala", "rejected/TypeError.scala");
  place("invalid/B.scala", "invalid/ShiftIsNotZero.scala");
  expect(conformance("--rerun", saved)).toEqual([0, "right", "right", "refused"]);
});
