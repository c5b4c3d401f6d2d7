import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { findSources } from "@proofbridge/cli/tooling";
import { Refusal } from "@proofbridge/core";
import { compileScala, decodeSource } from "@proofbridge/frontend-scala";
import { type Reading, readingOf } from "@proofbridge/frontend-scala/scalac";

export interface Program {
  readonly name: string;
  /** Gives nothing if we refuse the program. */
  read(): Reading | undefined;
}

function filesIn(paths: readonly string[]): readonly string[] {
  const { files, problems } = findSources(paths);
  if (problems.length > 0) throw new Refusal(problems);
  return files;
}

export function programOf(name: string, paths: readonly string[], scala?: 2 | 3): Program {
  const read = (): Reading | undefined => {
    try {
      const sources = filesIn(paths).map((path) => decodeSource(path, readFileSync(path)));
      return compileScala(sources, { scala }).program && readingOf(sources, { scala });
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  };
  return { name, read };
}

/** Each file is a program of its own. */
export function programsIn(paths: readonly string[], scala?: 2 | 3): Program[] {
  return filesIn(paths).map((file) => programOf(file, [file], scala));
}

/** After a line of headings, each line has a name first, and paths between spaces last. */
export function projectsIn(table: string, root: string, scala?: 2 | 3): Program[] {
  const lines = readFileSync(table, "utf8").trim().split(/\r?\n/).slice(1);
  return lines.map((line) => {
    const cells = line.split("\t");
    const paths = cells[cells.length - 1].split(" ").map((path) => resolve(root, path));
    return programOf(cells[0], paths, scala);
  });
}
