import { readFileSync } from "node:fs";
import { installationPath } from "@proofbridge/core";
import type { CompilationUnit } from "./syntax/ast.js";
import type { Library, LibraryIndex } from "./typer/program.js";

/** The build keeps the parsed library here: an index, and a syntax tree for each file. */
export function preparedLibraryPath(...segments: readonly string[]): string {
  return installationPath("dist", "library", ...segments);
}

export const indexFile = "index.json";

/** Positions in the library name its files so, whatever the place of the installation. */
export const libraryPrefix = "<proofbridge>/";

export function treeFileOf(path: string): string {
  return `${path.slice(libraryPrefix.length).replaceAll("/", ".")}.json`;
}

function readPrepared(file: string): unknown {
  return JSON.parse(readFileSync(preparedLibraryPath(file), "utf8"));
}

let library: Library | undefined;

/** Reads a file's tree when it is first asked for, and keeps it for later runs in this process. */
export function preparedLibrary(): Library {
  if (library) return library;
  const units = new Map<string, CompilationUnit>();
  const load = (path: string): CompilationUnit => {
    const unit = units.get(path) ?? (readPrepared(treeFileOf(path)) as CompilationUnit);
    units.set(path, unit);
    return unit;
  };
  return (library = { index: readPrepared(indexFile) as LibraryIndex, load });
}
