import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as ir from "@proofbridge/core";
import { length, list } from "@proofbridge/core/testing";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { findIsabelle, proveWithIsabelle } from "../src/index.js";
import { failuresIn } from "../src/isabelle/build.js";
import { claim } from "./support.js";

// These stand-ins test how we find and supervise the command. They show nothing about proving.
const scratch = mkdtempSync(join(tmpdir(), "driver "));
afterAll(() => rmSync(scratch, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

function installation(version: string, onBuild = "exit 0"): string {
  const home = mkdtempSync(join(scratch, "home"));
  mkdirSync(join(home, "bin"));
  const script = `#!/bin/sh\ncase "$1" in version) echo ${version};; getenv) echo "${home}";; *) ${onBuild};; esac\n`;
  writeFileSync(join(home, "bin", "isabelle"), script);
  chmodSync(join(home, "bin", "isabelle"), 0o755);
  return home;
}

test("looks in the base, then in ISABELLE_HOME, then on PATH", async () => {
  const versions = async (options?) => (await findIsabelle(options))?.version;
  vi.stubEnv("PROOFBRIDGE_CACHE", scratch);
  vi.stubEnv("ISABELLE_HOME", "");
  vi.stubEnv("PATH", scratch);
  expect(await versions()).toBeUndefined();
  vi.stubEnv("PATH", join(installation("Isabelle2024"), "bin"));
  expect(await versions()).toBe("Isabelle2024");
  vi.stubEnv("ISABELLE_HOME", installation("Isabelle2025"));
  expect(await versions()).toBe("Isabelle2025");
  expect(await versions({ base: installation("Isabelle2025-1") })).toBe("Isabelle2025-1");
});

test("refuses a base without Isabelle, and an old Isabelle", async () => {
  await expect(findIsabelle({ base: scratch })).rejects.toThrow(/holds no bin\/isabelle/);
  await expect(findIsabelle({ base: installation("Isabelle2021-1") })).rejects.toThrow(/too old/);
});

async function outcomeWith(onBuild: string, options = {}) {
  const isabelle = await findIsabelle({ base: installation("Isabelle2024", onBuild) });
  const obligation = claim(length.id, ir.trueLiteral);
  const request = {
    program: { datatypes: [list], functions: [length] },
    obligations: [obligation],
    name: "T",
  };
  return (await proveWithIsabelle(isabelle, request, options)).outcomes.get(obligation);
}

test.each([
  ["succeeds without a word", "exit 0"],
  ["prints rubbish", "echo 'valid ***'; exit 1"],
  ["crashes", "kill -9 $$"],
])("a command that %s proves nothing", async (_, onBuild) => {
  expect(await outcomeWith(onBuild)).toMatchObject({
    status: "unknown",
    reason: expect.stringMatching(/did not get this far/),
  });
});

test("an abort stops the command", async () => {
  const outcome = await outcomeWith("exec sleep 600", { signal: AbortSignal.timeout(300) });
  expect(outcome.reason).toMatch(/interrupted/);
});

test("errors keep their theory and line", () => {
  const output = [
    "Running S ...",
    '*** Failed to finish proof (line 9 of "/tmp/a b/One.thy"):',
    "***  1. False",
    '*** At command "by" (line 9 of "/tmp/a b/One.thy")',
    '*** Undefined fact: "x"',
    '*** At command "declare" (line 4 of "/tmp/a b/Two.thy")',
    "Unfinished session(s): S",
  ];
  expect(failuresIn(output.join("\n"))).toEqual([
    { message: "Failed to finish proof:\n 1. False", place: { theory: "One", line: 9 } },
    { message: 'Undefined fact: "x"', place: { theory: "Two", line: 4 } },
  ]);
});
