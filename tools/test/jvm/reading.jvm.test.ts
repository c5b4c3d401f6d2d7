import { execFile } from "node:child_process";
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, relative } from "node:path";
import { installationPath } from "@proofbridge/core";
import { judge, libraryReading, readingOf } from "@proofbridge/frontend-scala/scalac";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { compilerClassPath, hasMaven, javaCommand } from "../../src/jvm/scalac.js";
import { Batch } from "../../src/reading/batch.js";
import { programsIn } from "../../src/reading/programs.js";
import { bothTexts, misreadings } from "../support/misreadings.js";

const timeout = 20 * 60_000;
const folders = [
  "examples",
  ...["assumptions", "cases", "reading"].map((name) => `packages/cli/test/${name}`),
  ...["lowering/runs", "scalac", "typer/accepted", "typer/elaborated"].map(
    (name) => `packages/frontend-scala/test/${name}`,
  ),
];

describe.skipIf(!(await hasMaven()))("scalac's reading", { timeout }, () => {
  let batch: Batch;
  let classPath: string;
  beforeAll(async () => {
    classPath = await compilerClassPath("3");
    vi.stubEnv("PROOFBRIDGE_SCALAC", classPath);
    vi.stubEnv("PROOFBRIDGE_CACHE", installationPath("node_modules", ".cache", "proofbridge-jvm"));
    batch = await Batch.start();
  }, timeout);
  afterAll(() => {
    batch?.close();
    vi.unstubAllEnvs();
  });

  it("is ours for the library", async () => {
    const reading = libraryReading();
    const judgement = judge(reading, await batch.compile(reading));
    expect(judgement).toEqual({ status: "confirmed", compared: expect.anything() });
    expect(judgement.compared.symbols).toBeGreaterThan(5000);
  });

  it.each(folders)("is ours for the programs in %s", async (folder) => {
    const objections = {};
    let confirmed = 0;
    for (const { name, read } of programsIn([installationPath(folder)])) {
      const reading = read();
      const judgement = reading && judge(reading, await batch.compile(reading));
      if (judgement?.status === "confirmed") confirmed++;
      else if (judgement) objections[relative(installationPath(), name)] = judgement.diagnostics;
    }
    expect(objections).toEqual({});
    expect(confirmed).toBeGreaterThan(0);
  });

  it.each(Object.entries(misreadings))("shows %s", async (_, [marked, words]) => {
    const [text, misread] = bothTexts(marked);
    const result = await batch.compile({ files: [{ path: "A.scala", text, scala: 3 }] });
    const judgement = judge(readingOf([{ path: "A.scala", text: misread }]), result);
    expect(judgement.status, result.output).toBe("disputed");
    expect(judgement.diagnostics.map(({ message }) => message).join("\n")).toMatch(words);
  });

  it("confirms nothing of a program without definitions", async () => {
    const reading = readingOf([{ path: "A.scala", text: "import leon.lang._\n" }]);
    expect(judge(reading, await batch.compile(reading)).status).toBe("empty");
  });

  /** Runs the command on the files. With a `script`, scalac is a command that does that first. */
  async function check(files: Record<string, string>, words: string[], script?: string) {
    const cwd = mkdtempSync(join(tmpdir(), "proofbridge-"));
    onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const env = { ...process.env };
    if (script !== undefined) {
      const java = javaCommand(classPath, "dotty.tools.dotc.Main", []).map((word) => `'${word}'`);
      mkdirSync(join(cwd, "bin"));
      writeFileSync(join(cwd, "bin/scalac"), `#!/bin/sh\n${script}\n${java.join(" ")} "$@"\n`);
      chmodSync(join(cwd, "bin/scalac"), 0o755);
      Object.assign(env, { PROOFBRIDGE_SCALAC: "", PATH: join(cwd, "bin") + delimiter + env.PATH });
    }
    const line = [installationPath("bin", "proofbridge.js"), ...words, "--check-reading", "."];
    return new Promise<{ code: unknown; stdout: string }>((resolve) =>
      execFile(process.execPath, line, { cwd, env }, (error, stdout) =>
        resolve({ code: error?.code ?? 0, stdout }),
      ),
    );
  }

  it("is reported, for files of both versions and with any name", async () => {
    const files = {
      "-d $(x) @'y.scala":
        "object A {\n  def f() { var n = 0; if (n > 0)\n    n = 1\n    n = 2 }\n}\n",
      "B.scala": "object B:\n  def g: Int =\n    A.f()\n    1\n",
    };
    const { code, stdout } = await check(files, ["eval"], "");
    expect(stdout).toMatch(/^The reading is confirmed by scalac 3.3.3: 5 definitions, /);
    expect(code).toBe(0);
  });

  it("refuses a program that scalac rejects, at its position", async () => {
    const text = "object A {\r\n  /* 𝔸 */ import stainless.math.BitVectors._\r\n}\r\n";
    const { code, stdout } = await check({ "A.scala": text }, ["eval", "--json"]);
    expect(JSON.parse(stdout).diagnostics).toEqual([
      {
        severity: "error",
        message: "scalac rejects this: value BitVectors is not a member of stainless.math",
        position: { file: "A.scala", line: 2, column: 33 },
      },
    ]);
    expect(code).toBe(3);
  });

  it("is a fault where it is not ours, and nothing is verified", async () => {
    const files = { "A.scala": "object A {\n  def f: Long = { 1234 }.ensuring(_ > 0)\n}\n" };
    const alter = `case "$1" in @*) folder=$(dirname "\${1#@}")
      sed s/1234/4321/ "$folder/Scala3_0.scala" > "$folder/x"; mv "$folder/x" "$folder/Scala3_0.scala"; esac`;
    const { code, stdout } = await check(files, ["verify", "--json"], alter);
    expect(JSON.parse(stdout)).toEqual({
      format: 1,
      outcome: "fault",
      obligations: [],
      diagnostics: [
        {
          severity: "error",
          message: expect.stringMatching(/it has the \w+ 4321, where proofbridge has the \w+ 1234/),
          position: { file: "A.scala", line: 2, column: 19 },
        },
      ],
    });
    expect(code).toBe(4);
  });
});
