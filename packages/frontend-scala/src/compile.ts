import {
  type Diagnostic,
  hasErrors,
  type Id,
  type Program,
  type SourceFile,
} from "@proofbridge/core";
import { preparedLibrary } from "./library.js";
import { type Dialect, lowerProgram } from "./lowering/index.js";
import type { CompilationUnit, Expression, Statement } from "./syntax/ast.js";
import { type ParsedFile, parseScala, parseScalaExpression } from "./syntax/parse.js";
import { typeLibrary, typeProgram } from "./typer/index.js";
import type { TypedProgram } from "./typer/program.js";

export interface CompileOptions {
  /** A Scala expression to add as a function without parameters. Its file is named `--expr`. */
  readonly expression?: string;
}

export interface Compilation {
  /** The user's definitions and the library's that they reach. Absent if there is an error. */
  readonly program?: Program;
  readonly diagnostics: Diagnostic[];
  /** The function that was made of the expression. */
  readonly expression?: Id;
}

/** The first names of the imports at the top of a file, its packages and its classes and objects. */
function importedRoots(statements: readonly Statement[]): string[] {
  return statements.flatMap((statement) => {
    if (statement.kind === "import") return statement.path.slice(0, 2).map(({ name }) => name);
    if (statement.kind === "package") return importedRoots(statement.statements);
    return statement.kind === "classDefinition" ? importedRoots(statement.template.body) : [];
  });
}

function dialectOf(units: readonly CompilationUnit[]): Dialect {
  const roots = new Set(units.flatMap((unit) => importedRoots(unit.statements)));
  return roots.has("stainless") ? "stainless" : roots.has("leon") ? "leon" : "plain";
}

function lowerTyped(typed: TypedProgram, dialect: Dialect, files: readonly string[]): Compilation {
  if (hasErrors(typed.diagnostics)) return { diagnostics: [...typed.diagnostics] };
  const lowered = lowerProgram(typed, { dialect, files });
  // Lowering has more of the library checked, which can add to the type checker's diagnostics.
  const diagnostics = [...typed.diagnostics, ...lowered.diagnostics];
  return hasErrors(diagnostics) ? { diagnostics } : { ...lowered, diagnostics };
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

/** Compiles the files as one program. Each stage reports all that it finds; the first to fail is the last. */
export function compileScala(
  sources: readonly SourceFile[],
  options: CompileOptions = {},
): Compilation {
  const parsed = sources.map((source) => parseScala(source));
  const text = options.expression;
  const given = text === undefined ? undefined : parseScalaExpression({ path: "--expr", text });
  const syntactic = [
    ...parsed.flatMap(({ diagnostics }) => diagnostics),
    ...(given?.diagnostics ?? []),
  ];
  if (hasErrors(syntactic)) return { diagnostics: syntactic };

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
  const files = units.map(({ file }) => file);
  const compiled = lowerTyped(typed, dialectOf(units), files);
  return {
    ...compiled,
    diagnostics: [...warnings, ...(given?.diagnostics ?? []), ...compiled.diagnostics],
  };
}

/** The whole of the bundled library, whose definitions keep the origin `library`. */
export function compileLibrary(): Compilation {
  const typed = typeLibrary(preparedLibrary());
  return lowerTyped(typed, "stainless", [
    ...new Set(typed.definitions.map(({ position }) => position.file)),
  ]);
}
