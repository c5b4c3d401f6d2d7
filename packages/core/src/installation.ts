import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";

/** A path below the root package, the same whether the code runs bundled or from source. */
export function installationPath(...segments: readonly string[]): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "bin", "proofbridge.js"))) {
    if (dirname(folder) === folder) throw new Error("the proofbridge installation is incomplete");
    folder = dirname(folder);
  }
  return join(folder, ...segments);
}

/** A path below the user's cache folder for the product. */
export function cachePath(...segments: readonly string[]): string {
  const { PROOFBRIDGE_CACHE, XDG_CACHE_HOME = "" } = process.env;
  // The XDG specification has a relative path ignored.
  const base = isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(homedir(), ".cache");
  const folder = PROOFBRIDGE_CACHE || join(base, "proofbridge");
  return join(folder, ...segments);
}
