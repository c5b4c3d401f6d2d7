import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { formatPosition, installationPath } from "@proofbridge/core";
import { indexFile, libraryPrefix, treeFileOf } from "./library.js";
import { parseScala } from "./syntax/parse.js";
import { indexLibrary } from "./typer/index.js";

function withoutExtents(key: string, value: unknown): unknown {
  return key === "extent" ? undefined : value;
}

/** Parses the library and the prelude. Gives the text of each file that a run will read instead. */
export function prepareLibrary(): Map<string, string> {
  const assets = installationPath("packages", "frontend-scala", "assets");
  const names = readdirSync(assets, { recursive: true, encoding: "utf8" }).filter((name) =>
    /^(library|prelude)\b.*\.scala$/.test(name),
  );
  const units = names.sort().map((name) => {
    const path = libraryPrefix + name.replaceAll(sep, "/");
    const { unit, diagnostics } = parseScala({
      path,
      text: readFileSync(join(assets, name), "utf8"),
    });
    if (unit) return unit;
    const lines = diagnostics.map(
      ({ position, message }) => `${position ? formatPosition(position) : path}: ${message}`,
    );
    throw new Error(lines.join("\n"));
  });
  return new Map([
    [indexFile, JSON.stringify(indexLibrary(units))],
    ...units.map((unit): [string, string] => [
      treeFileOf(unit.file),
      JSON.stringify(unit, withoutExtents),
    ]),
  ]);
}
