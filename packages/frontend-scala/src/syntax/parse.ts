import { type Diagnostic, errorAt, Refusal, type SourceFile, warningAt } from "@proofbridge/core";
import type { CompilationUnit, Expression, ScalaVersion, Statement } from "./ast.js";
import { tooDeep } from "./limits.js";
import { Problems } from "./problems.js";
import { Recognizer } from "./recognizer.js";
import { pairBrackets } from "./tokens/brackets.js";
import { Layout } from "./tokens/layout.js";
import { scan } from "./tokens/scanner.js";
import { Builder } from "./tree/builder.js";
import { earlyBuilding } from "./tree/early.js";
import { buildExpression } from "./tree/expressions.js";
import { refusePlaceholders } from "./tree/placeholders.js";
import { buildStatements } from "./tree/statements.js";
import { VersionClues } from "./versions/clues.js";

interface Reading<Tree> {
  readonly tree?: Tree;
  readonly scala: ScalaVersion;
  readonly diagnostics: Diagnostic[];
  readonly clues: VersionClues;
  /** The line up to which the text fits the grammar. */
  readonly progress: number;
  /** Whether the reading stopped at valid Scala that we do not support. */
  readonly hasDeclined?: boolean;
}

/** Runs one of the grammar's start rules, and gives the step that builds the syntax tree. */
type Rule<Tree> = (parser: Recognizer) => (builder: Builder) => Tree;

export interface ParsedFile {
  /** Absent if there is an error. */
  readonly unit?: CompilationUnit;
  readonly diagnostics: Diagnostic[];
  /** Whether it was read as Scala 3 by default, and Scala 2 might read it otherwise. */
  readonly isDoubtful: boolean;
}

const wholeFile: Rule<Statement[]> = (parser) => {
  const block = parser.compilationUnit().block();
  return (builder) => buildStatements(builder, block);
};

const soleExpression: Rule<Expression> = (parser) => {
  const expression = parser.soleExpression().expression();
  return (builder) => buildExpression(builder, expression);
};

/** Without a version, takes the one that the syntax calls for, which is 3 if both fit. */
export function parseScala(source: SourceFile, version?: ScalaVersion): ParsedFile {
  const { tree, scala, diagnostics, clues } = readAs(source, version, wholeFile);
  // To scalac a lone carriage return is a space, but old Mac files mean it as a line's end.
  if (!tree && source.text.includes("\r") && !source.text.includes("\n")) {
    return parseScala({ ...source, text: source.text.replaceAll("\r", "\n") }, version);
  }
  return {
    unit: tree && { file: source.path, scala, statements: tree },
    diagnostics,
    isDoubtful: version === undefined && scala === 3 && clues.isDoubtful && !clues.needsScala3,
  };
}

export function parseScalaExpression(
  source: SourceFile,
  version?: ScalaVersion,
): { expression?: Expression; diagnostics: Diagnostic[] } {
  const { tree, diagnostics } = readAs(source, version, soleExpression);
  return { expression: tree, diagnostics };
}

function readAs<Tree>(
  source: SourceFile,
  version: ScalaVersion | undefined,
  rule: Rule<Tree>,
): Reading<Tree> {
  const first = read(source, version ?? 3, rule);
  const objections = first.scala === 3 ? first.clues.objections : [];
  if (version !== undefined) {
    if (objections.length === 0) return first;
    const errors = objections.map(({ position, message }) => errorAt(position, message));
    return { ...first, tree: undefined, diagnostics: [...errors, ...first.diagnostics] };
  }
  if (first.tree ? objections.length === 0 : first.hasDeclined && objections.length === 0)
    return first;

  // Scala 3 rejects the text. Where Scala 2 does too, the reading that got further is the one meant.
  const classic = first.tree && first.clues.needsScala3 ? undefined : read(source, 2, rule);
  if (classic?.tree || (classic && classic.progress > first.progress)) return classic;
  if (!first.tree) return first;
  const { position, message } = objections[0];
  const mixed = warningAt(
    position,
    `${message}; the rest of the file is not Scala 2, so it is read as Scala 3`,
  );
  return { ...first, diagnostics: [mixed, ...first.diagnostics] };
}

function read<Tree>(source: SourceFile, scala: ScalaVersion, rule: Rule<Tree>): Reading<Tree> {
  const dialect = scala === 2 ? "scala2" : "scala3";
  const problems = new Problems();
  const clues = new VersionClues();
  const { diagnostics } = problems;
  let progress: number | undefined;
  try {
    const tokens = scan(source, dialect, problems, clues);
    problems.stopOnErrors();
    pairBrackets(tokens, problems);
    const builder = new Builder(problems, dialect, clues, source.text);
    const layout = new Layout(tokens, dialect, problems, clues);
    const build = rule(new Recognizer(layout, earlyBuilding(builder)));
    problems.stopOnErrors();
    progress = Infinity;
    const tree = build(builder);
    refusePlaceholders(builder, 0);
    problems.stopOnErrors();
    return { tree, scala, diagnostics, clues, progress };
  } catch (error) {
    const isTooDeep = isStackOverflow(error);
    if (isTooDeep) diagnostics.push(errorAt({ file: source.path, line: 1, column: 1 }, tooDeep));
    else if (!(error instanceof Refusal)) throw error;
    progress ??= diagnostics.find(({ severity }) => severity === "error")?.position?.line ?? 0;
    return { scala, diagnostics, clues, progress, hasDeclined: isTooDeep || problems.hasDeclined };
  }
}

/** A caller's thread may have less stack than the limit on nesting needs. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && /call stack/i.test(error.message);
}
