/** Has scalac confirm how a program was read. docs/reading.md says what is compared. */
import { readFileSync } from "node:fs";
import {
  type Diagnostic,
  errorAt,
  hasErrors,
  installationPath,
  type SourceFile,
} from "@proofbridge/core";
import { libraryPrefix, preparedLibrary } from "../library.js";
import { readFiles, type ReadingOptions } from "../read-files.js";
import { typeLibrary } from "../typer/index.js";
import type { TypedProgram } from "../typer/program.js";
import { type Compared, compareTerms } from "./comparison/compare.js";
import { isStandard } from "./ours/entities.js";
import { ourTerms } from "./ours/expressions.js";
import { scalacErrors } from "./positions.js";
import type { Term } from "./terms/term.js";
import { theirTerms } from "./theirs/expressions.js";
import type { ScalacResult, VersionedText } from "./workshop.js";

export { type Compiler, findCompiler } from "./command.js";
export type { Compared } from "./comparison/compare.js";
export { type ScalacResult, type VersionedText, Workshop } from "./workshop.js";

/** What our typer made of a program. */
export interface Reading {
  readonly files: readonly (SourceFile & VersionedText)[];
  readonly definitions: TypedProgram["definitions"];
}

export type Judgement =
  | { readonly status: "confirmed"; readonly compared: Readonly<Compared> }
  /** scalac `rejected` the program, or `disputed` our reading, or the program is `empty`. */
  | {
      readonly status: "rejected" | "disputed" | "empty";
      readonly diagnostics: readonly Diagnostic[];
    };

/** The program must be one that `compileScala` accepts, with the same options. */
export function readingOf(sources: readonly SourceFile[], options: ReadingOptions = {}): Reading {
  const { units, typed } = readFiles(sources, options);
  if (!typed || hasErrors(typed.diagnostics)) throw new Error("a refused program has no reading");
  const files = sources.map((source, index) => ({ ...source, scala: units[index].scala }));
  return { files, definitions: typed.definitions };
}

/** The bundled library as a program. The prelude has no counterpart in source. */
export function libraryReading(): Reading {
  const definitions = typeLibrary(preparedLibrary()).definitions.filter((d) => !isStandard(d));
  const paths = new Set(definitions.map(({ position }) => position.file));
  const files = [...paths].map((path): Reading["files"][number] => {
    const asset = ["packages", "frontend-scala", "assets", path.slice(libraryPrefix.length)];
    return { path, text: readFileSync(installationPath(...asset), "utf8"), scala: 3 };
  });
  return { files, definitions };
}

function objectsIn({ kind, text, symbol, parts, definitions = [] }: Term): string[] {
  const own = kind === "class" && text === "object" && symbol ? [symbol.name] : [];
  return [...own, ...[...parts, ...definitions].flatMap(objectsIn)];
}

export function judge({ files, definitions }: Reading, { output, dump }: ScalacResult): Judgement {
  if (!dump) return { status: "rejected", diagnostics: scalacErrors(output, files) };
  const ours = ourTerms(definitions);
  const theirs = theirTerms(dump, files, new Set(ours.flatMap(objectsIn)));
  const { compared, disagreements } = compareTerms(ours, theirs);
  if (disagreements.length > 0) return { status: "disputed", diagnostics: disagreements };
  if (compared.definitions > 0) return { status: "confirmed", compared };
  const diagnostics = [errorAt(undefined, "--check-reading found no definition to compare")];
  return { status: "empty", diagnostics };
}
