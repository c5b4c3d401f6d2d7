import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { installationPath } from "@proofbridge/core";
import { afterAll, onTestFinished } from "vitest";
import { Session } from "../../src/index.js";

/** Starts the built command in a folder, which also holds its cache. */
export function start(folder, words, environment = {}) {
  const child = spawn(process.execPath, [installationPath("bin", "proofbridge.js"), ...words], {
    cwd: folder,
    env: { PATH: process.env.PATH, PROOFBRIDGE_CACHE: join(folder, ".cache"), ...environment },
  });
  onTestFinished(() => void child.kill());
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  }
  const ended = once(child, "close").then(([code]) => ({ code, ...output }));
  return { child, output, ended };
}

export function run(folder, line, environment = {}) {
  return start(folder, typeof line === "string" ? line.split(" ") : line, environment).ended;
}

export async function runJson(folder, line, environment = {}) {
  const { code, stdout } = await run(folder, `${line} --json`, environment);
  return { code, ...JSON.parse(stdout) };
}

/** Runs jobs for a whole test file in one session, which spares each the start of Z3. */
export function sharedSession() {
  const session = new Session();
  afterAll(() => session.close());
  return (file, options = {}) =>
    session.run({ command: "verify", files: [file], cache: false, ...options });
}

export const oneProofOneBug = `import leon.lang._
object A {
  def good(x: BigInt): BigInt = (x * x) ensuring (_ >= 0)
  def bad(x: BigInt): Boolean = (x != 42).holds
}
`;
