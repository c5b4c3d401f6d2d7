import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { cachePath, installationPath } from "@proofbridge/core";
import { defaultJobs } from "@proofbridge/verifier";
import { afterEach, describe, expect, it, vi } from "vitest";
import { verify } from "../src/index.js";

const example = installationPath("examples", "Absolute.scala");
afterEach(() => vi.unstubAllEnvs());

describe.runIf(process.platform === "linux")("with too little address space for Z3", () => {
  function limited(...words) {
    const command = [process.execPath, installationPath("bin", "proofbridge.js"), ...words];
    const shell = [
      "-c",
      'ulimit -v 8000000 && exec "$@"',
      "sh",
      ...command,
      "--json",
      "--no-cache",
    ];
    const { status, stdout } = spawnSync("sh", shell, { encoding: "utf8" });
    return { status, ...JSON.parse(stdout) };
  }

  it("verify names the cause", () => {
    expect(limited("verify", example)).toMatchObject({
      status: 3,
      diagnostics: [{ message: expect.stringMatching(/Z3 cannot start.*ulimit -v/) }],
    });
  });

  it("doctor does not call it found", () => {
    expect(limited("doctor").provers[0]).toMatchObject({
      name: "z3",
      found: false,
      advice: expect.stringContaining("cannot start"),
    });
  });
});

it("starts no more workers than the memory holds", () => {
  const gibibytes = 2 ** 30;
  expect(defaultJobs(64, 9 * gibibytes)).toBe(4);
  expect(defaultJobs(2, 64 * gibibytes)).toBe(2);
  expect(defaultJobs(8, gibibytes)).toBe(1);
});

it("leaves the V8 flags of a process that uses the library", async () => {
  const flags = cachedDataVersionTag();
  expect((await verify({ files: [example], cache: false })).outcome).toBe("invalid");
  expect(cachedDataVersionTag()).toBe(flags);
});

it("takes XDG_CACHE_HOME only if it is absolute", () => {
  vi.stubEnv("PROOFBRIDGE_CACHE", "");
  vi.stubEnv("XDG_CACHE_HOME", "");
  const usual = cachePath();
  vi.stubEnv("XDG_CACHE_HOME", "relative");
  expect(cachePath()).toBe(usual);
  vi.stubEnv("XDG_CACHE_HOME", installationPath());
  expect(cachePath()).toBe(join(installationPath(), "proofbridge"));
});

it("gives notice of the packages that a bundled file has inlined", () => {
  const notices = readFileSync(installationPath("dist", "THIRD-PARTY-NOTICES.txt"), "utf8");
  expect(notices).toMatch(/^prettier \d/m);
  expect(notices).toMatch(/^emoji-regex@[^]*Mathias Bynens/m);
});

it("pins z3-solver, whose internals it uses", () => {
  const { dependencies } = JSON.parse(readFileSync(installationPath("package.json"), "utf8"));
  expect(dependencies["z3-solver"]).toMatch(/^\d+\.\d+\.\d+$/);
});
