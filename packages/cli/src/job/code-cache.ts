import { statSync } from "node:fs";
import { installationPath } from "@proofbridge/core";

/**
 * Where the job's compiled code is kept for this build of Node. V8's own check lets the code of a
 * nearby release pass, and then crashes on it.
 */
export function codeCachePath(): string {
  const { version, platform, arch, execPath } = process;
  const size = statSync(execPath, { throwIfNoEntry: false })?.size;
  return installationPath("dist", "code-cache", [version, platform, arch, size].join("-"));
}
