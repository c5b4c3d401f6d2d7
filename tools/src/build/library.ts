import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { preparedLibraryPath, prepareLibrary } from "@proofbridge/frontend-scala";

/** Parses the Scala library once, so that a run reads only the trees of the files that it reaches. */
export function buildLibrary(): void {
  const files = prepareLibrary();
  rmSync(preparedLibraryPath(), { recursive: true, force: true });
  mkdirSync(preparedLibraryPath(), { recursive: true });
  for (const [name, text] of files) writeFileSync(preparedLibraryPath(name), text);
}
