import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Diagnostic, errorAt } from "@proofbridge/core";
import { describeSystemError } from "./system-error.js";

export interface SourcePaths {
  /** Each file once, spelled as the user reached it. */
  readonly files: readonly string[];
  readonly problems: readonly Diagnostic[];
}

export function isSearched(name: string): boolean {
  return !name.startsWith(".") && name !== "node_modules";
}

/** Takes files as they are, and searches folders for `*.scala`, leaving out what is hidden. */
export function findSources(paths: readonly string[]): SourcePaths {
  const files: string[] = [];
  const problems: Diagnostic[] = [];
  /** For each real path, whether it is or holds a source. Links may lead to one twice. */
  const seen = new Map<string, boolean>();

  function complain(message: string): true {
    problems.push(errorAt(undefined, message));
    return true;
  }

  /** Says whether the path gave a file or a problem. */
  function visit(path: string, named: boolean): boolean {
    const wanted = named || path.endsWith(".scala");
    try {
      const stats = statSync(path, { throwIfNoEntry: wanted });
      if (!stats?.isDirectory() && !wanted) return false;
      const real = realpathSync(path);
      const known = seen.get(real);
      if (known !== undefined) return known;
      seen.set(real, true);
      if (stats?.isFile()) return files.push(path) > 0;
      if (!stats?.isDirectory()) return complain(`${path} is neither a file nor a folder`);
      const found = readdirSync(path)
        .filter(isSearched)
        .sort()
        .map((name) => visit(join(path, name), false))
        .includes(true);
      seen.set(real, found);
      return found;
    } catch (error) {
      return complain(`cannot read ${path}: ${describeSystemError(error)}`);
    }
  }

  if (paths.length === 0) complain("name at least one Scala file, or a folder of them");
  for (const path of paths) {
    if (!visit(path, true)) complain(`the folder ${path} holds no .scala file`);
  }
  return { files, problems };
}
