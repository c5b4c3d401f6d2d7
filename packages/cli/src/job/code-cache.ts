import { statSync } from "node:fs";
import { installationPath } from "@proofbridge/core";

/** A hash of the product's source, put in by the bundler. */
declare const BUILD_ID: string;

/**
 * Where the compiled code is kept for this bundle and this build of Node. V8's own check passes the
 * code of any source of the same length, and that of a nearby release, on which it then crashes.
 */
export function codeCachePath(): string {
  const { version, platform, arch, execPath } = process;
  const size = statSync(execPath, { throwIfNoEntry: false })?.size;
  const name = [version, platform, arch, size, BUILD_ID.slice(0, 16)].join("-");
  return installationPath("dist", "code-cache", name);
}
