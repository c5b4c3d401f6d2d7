import { type Diagnostic, hasErrors, type SourceFile } from "@proofbridge/core";
import { preparedLibrary } from "./library.js";
import type { CompilationUnit, Expression } from "./syntax/ast.js";
import { type ParsedFile, parseScala, parseScalaExpression } from "./syntax/parse.js";
import { typeProgram } from "./typer/index.js";
import type { TypedProgram } from "./typer/program.js";

export interface ReadingOptions {
  /** A Scala expression to add as a function without parameters. Its file is named `--expr`. */
  readonly expression?: string;
  /** The language version of all the files. Without it, each file's text decides. */
  readonly scala?: 2 | 3;
}

export interface ReadFiles {
  readonly units: readonly CompilationUnit[];
  /** The parser's. */
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if there is a syntax error. */
  readonly typed?: TypedProgram;
}

interface Reading {
  readonly units: readonly CompilationUnit[];
  /** The parser's. */
  readonly warnings: readonly Diagnostic[];
  readonly typed: TypedProgram;
  readonly errors: number;
}

function typeFiles(files: readonly ParsedFile[], expression?: Expression): Reading {
  const units = files.flatMap(({ unit }) => unit ?? []);
  const typed = typeProgram(units, preparedLibrary(), expression);
  const errors = typed.diagnostics.filter(({ severity }) => severity === "error").length;
  return { units, warnings: files.flatMap(({ diagnostics }) => diagnostics), typed, errors };
}

/** Parses the files and checks their types, as one program. */
export function readFiles(sources: readonly SourceFile[], options: ReadingOptions): ReadFiles {
  const parsed = sources.map((source) => parseScala(source));
  const text = options.expression;
  const given = text === undefined ? undefined : parseScalaExpression({ path: "--expr", text });
  const syntactic = [
    ...parsed.flatMap(({ diagnostics }) => diagnostics),
    ...(given?.diagnostics ?? []),
  ];
  if (hasErrors(syntactic)) return { units: [], diagnostics: syntactic };

  let reading = typeFiles(parsed, given?.expression);
  if (reading.errors > 0) {
    // Scala 2 gives indentation no meaning, so loosely indented code may fit only its reading.
    const classic = sources.map((source, index) => {
      const file = parseScala(source, "scala2");
      return file.unit ? file : parsed[index];
    });
    const other = typeFiles(classic, given?.expression);
    if (other.errors < reading.errors) reading = other;
  }
  const { units, typed, warnings } = reading;
  return { units, typed, diagnostics: [...warnings, ...(given?.diagnostics ?? [])] };
}
