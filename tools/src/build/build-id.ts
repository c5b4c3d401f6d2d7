import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** The files at or below a path, in a fixed order. */
function filesIn(path: string): string[] {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/** A hash of all that can change a verdict. It keys the verdict cache and the compiled code. */
export function buildId(): string {
  const folders = readdirSync("packages")
    .sort()
    .flatMap((name) => [`packages/${name}/src`, `packages/${name}/assets`]);
  const hash = createHash("sha256");
  for (const file of [...folders, "package.json", "package-lock.json"].flatMap(filesIn)) {
    hash.update(`${file}\0`).update(readFileSync(file)).update("\0");
  }
  return hash.digest("hex");
}
