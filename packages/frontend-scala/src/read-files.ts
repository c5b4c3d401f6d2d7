import {
  type Diagnostic,
  hasErrors,
  type Position,
  type SourceFile,
  warningAt,
} from "@proofbridge/core";
import { preparedLibrary } from "./library.js";
import type { CompilationUnit, Expression, ScalaVersion } from "./syntax/ast.js";
import { parseScala, parseScalaExpression } from "./syntax/parse.js";
import { firstDifference } from "./syntax/versions/difference.js";
import { typeProgram } from "./typer/index.js";
import type { TypedProgram } from "./typer/program.js";

export interface ReadingOptions {
  /** A Scala expression to add as a function without parameters. Its file is named `--expr`. */
  readonly expression?: string;
  /** The language version of all the files. Without it, each file's text decides. */
  readonly scala?: ScalaVersion;
}

export interface ReadFiles {
  readonly units: readonly CompilationUnit[];
  /** The parser's. */
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if there is a syntax error. */
  readonly typed?: TypedProgram;
}

/** Scala 2's reading of a file whose syntax fits both versions, where that is another program. */
interface Rival {
  readonly unit: CompilationUnit;
  readonly position: Position;
}

/** What comes of a block that ends too early or too late, or of a line joined to the one before. */
const certainErrors = [
  /^not found: \w+ [^;]+$/,
  /^type mismatch: expected (?:BigInt|Int|Long|Boolean|String), found Unit$/,
  /^a value of type (?:Unit|BigInt|Int|Long|Boolean) takes no arguments$/,
  /^- is not a (?:supported )?member of Unit$/,
];

const differs = "Scala 2 and Scala 3 read the layout here differently";

/** Parses the files and checks their types, as one program. */
export function readFiles(sources: readonly SourceFile[], options: ReadingOptions): ReadFiles {
  const parsed = sources.map((source) => parseScala(source, options.scala));
  const text = options.expression;
  const given =
    text === undefined ? undefined : parseScalaExpression({ path: "--expr", text }, options.scala);
  const diagnostics = [
    ...parsed.flatMap(({ diagnostics }) => diagnostics),
    ...(given?.diagnostics ?? []),
  ];
  if (hasErrors(diagnostics)) return { units: [], diagnostics };

  const units = parsed.flatMap(({ unit }) => unit ?? []);
  const rivals = units.map((unit, index) =>
    parsed[index].isDoubtful ? rivalOf(unit, sources[index]) : undefined,
  );
  const chosen = chooseReadings(units, rivals, given?.expression);
  return { ...chosen, diagnostics: [...diagnostics, ...chosen.diagnostics] };
}

function rivalOf(modern: CompilationUnit, source: SourceFile): Rival | undefined {
  const { unit } = parseScala(source, 2);
  const position = unit && firstDifference(modern, unit);
  return position && { unit, position };
}

/**
 * Scala 3's reading stands unless its errors prove that scalac 3 rejects the file, and Scala 2's
 * has none. Either way the user is told, if Scala 2's reading works.
 */
function chooseReadings(
  units: readonly CompilationUnit[],
  rivals: readonly (Rival | undefined)[],
  expression: Expression | undefined,
): ReadFiles {
  const type = (all: readonly CompilationUnit[]): TypedProgram =>
    typeProgram(all, preparedLibrary(), expression);
  const modern = type(units);
  if (!rivals.some(Boolean)) return { units, typed: modern, diagnostics: [] };

  const classic = type(units.map((unit, index) => rivals[index]?.unit ?? unit));
  const diagnostics: Diagnostic[] = [];
  const chosen = units.map((unit, index) => {
    const rival = rivals[index];
    if (!rival || errorsIn(unit, classic).length > 0) return unit;
    const proof = errorsIn(unit, modern).find(isCertain);
    const outcome = proof
      ? `the file is read as Scala 2, since as Scala 3 it has an error at line ${proof.position?.line} (${proof.message})`
      : "the file is read as Scala 3";
    diagnostics.push(
      warningAt(
        rival.position,
        `${differs}; ${outcome}: add braces, or choose with --scala=2 or --scala=3`,
      ),
    );
    return proof ? rival.unit : unit;
  });
  if (chosen.every((unit, index) => unit === units[index]))
    return { units, typed: modern, diagnostics };
  const isAllClassic = chosen.every(
    (unit, index) => unit === (rivals[index]?.unit ?? units[index]),
  );
  return { units: chosen, typed: isAllClassic ? classic : type(chosen), diagnostics };
}

function errorsIn({ file }: CompilationUnit, { diagnostics }: TypedProgram): Diagnostic[] {
  return diagnostics.filter(
    ({ severity, position }) => severity === "error" && position?.file === file,
  );
}

/** Whether scalac must find the error too. Most of ours may come of what we do not model. */
function isCertain({ message }: Diagnostic): boolean {
  return certainErrors.some((pattern) => pattern.test(message));
}
