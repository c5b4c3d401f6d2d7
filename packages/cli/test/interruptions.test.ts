import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { Session } from "../src/index.js";
import { oneProofOneBug, runJson, start } from "./support/command.js";
import { scratch } from "./support/scratch.js";

/** A project with a `z3` of its own on PATH, which notes its process id and then misbehaves. */
function withFaultySolver(behaviour) {
  const folder = scratch({
    "A.scala": oneProofOneBug,
    "bin/z3": `#!/bin/sh\n[ "$1" = --version ] && echo 4.8.12 && exit\necho $$ >> pids\n${behaviour}\n`,
  });
  chmodSync(join(folder, "bin", "z3"), 0o755);
  const pids = () => readFileSync(join(folder, "pids"), "utf8").trim().split("\n").map(Number);
  return { folder, pids, environment: { PATH: `${join(folder, "bin")}:${process.env.PATH}` } };
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

describe.skipIf(process.platform === "win32")("a solver process", () => {
  it.each([
    ["crashes", "kill -SEGV $$"],
    ["hangs", "exec sleep 60"],
    ["runs out of memory", `echo '(error "out of memory")'; exit 101`],
    ["prints rubbish", "echo 'unsat )('; echo end-of-reply; exec sleep 60"],
  ])("that %s costs only its own obligation", async (_, behaviour) => {
    const { folder, pids, environment } = withFaultySolver(behaviour);
    const report = await runJson(folder, "A.scala --solvers=smt-z3 --timeout=1", environment);
    expect(report).toMatchObject({
      code: 2,
      obligations: [{ status: "unknown" }, { status: "unknown" }],
    });
    expect(pids().filter(isRunning)).toEqual([]);
  });

  it.each([
    ["SIGINT", 130],
    ["SIGTERM", 143],
  ])("does not outlive %s, and nor does a partial file", async (signal, expected) => {
    const { folder, pids, environment } = withFaultySolver("exec sleep 60");
    const words = ["A.scala", "--solvers=smt-z3", "--timeout=60", "--isabelle:dump=out"];
    const { child, ended } = start(folder, words, environment);
    await vi.waitFor(pids, 60_000);
    child.kill(signal);
    expect(await ended).toMatchObject({ code: expected, stdout: "" });
    await vi.waitFor(() => expect(pids().filter(isRunning)).toEqual([]), 10_000);
    expect(readdirSync(folder)).toEqual(["A.scala", "bin", "pids"]);
  });
});

it("a session stops a job that is too busy to listen, and runs the next", async () => {
  const files = [
    scratch({
      "A.scala": "object A { def f(n: Int): Int = if (n == 0) 1 else f(n - 1) + f(n - 1) }",
    }),
  ];
  const session = new Session();
  const stop = new AbortController();
  const onProgress = ({ activity }) => activity.startsWith("evaluating") && stop.abort("enough");
  const endless = { command: "eval", files, expr: "A.f(99)", timeout: 1000 };
  await expect(session.run(endless, { signal: stop.signal, onProgress })).rejects.toBe("enough");
  const { evaluations } = await session.run({ command: "eval", files, expr: "A.f(3)" });
  expect(evaluations).toMatchObject([{ value: "8" }]);
  await session.close();
});
