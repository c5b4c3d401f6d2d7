// The entry of the job's thread. It runs the bundle from V8's compiled code, where the build has
// saved that with the same Node.
import { isAscii } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";
import { workerData } from "node:worker_threads";
import { installationPath } from "@proofbridge/core";
import { codeCachePath } from "./code-cache.js";

const filename = installationPath("dist", "job.cjs");
const compiled = codeCachePath();

const bytes = readFileSync(filename);
// Latin-1 needs no decoding.
const source = bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
const script = new Script(`(function (require, __filename) {${source}\n})`, {
  filename,
  cachedData: existsSync(compiled) ? readFileSync(compiled) : undefined,
});
script.runInThisContext()(createRequire(filename), filename);

// The build asks for the code once some jobs have had it compiled.
workerData.codePort?.once("message", () =>
  workerData.codePort.postMessage({ path: compiled, code: script.createCachedData() }),
);
