import { on, once } from "node:events";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { MessageChannel, Worker } from "node:worker_threads";
import type { Job } from "@proofbridge/cli";

const files = ["packages/cli/test/cases/valid/GuardKnowsItsPattern.scala", "examples/Stack.scala"];

/** V8 compiles a function when it is first called. These call what most runs need. */
const warmUp: readonly Job[] = [
  { command: "export", files, to: "isabelle", out: "unused" },
  { command: "export", files, to: "smtlib", out: "unused" },
  { command: "verify", files, cache: "memory", timeout: 3 },
];

/** Saves the job's compiled code, which spares every run from compiling it again. */
export async function writeCodeCache(): Promise<void> {
  const { port1: ours, port2: codePort } = new MessageChannel();
  const thread = new Worker("./dist/start.cjs", {
    workerData: { codePort },
    transferList: [codePort],
    execArgv: [],
  });
  for (const job of warmUp) {
    thread.postMessage({ kind: "run", job });
    for await (const [message] of on(thread, "message")) if (message.kind === "result") break;
  }
  ours.postMessage("now");
  const [{ path, code }] = await once(ours, "message");
  rmSync(dirname(path), { recursive: true, force: true });
  mkdirSync(dirname(path));
  writeFileSync(path, code);
  await thread.terminate();
}
