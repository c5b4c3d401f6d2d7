import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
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
