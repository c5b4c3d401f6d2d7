import { type Diagnostic, errorAt, Refusal, type SourceFile } from "@proofbridge/core";
import type { CompilationUnit, Expression, Statement } from "./ast.js";
import { tooDeep } from "./limits.js";
import { Problems } from "./problems.js";
import { Recognizer } from "./recognizer.js";
import type { Dialect } from "./tokens/token.js";
import { tokenize } from "./tokens/tokenize.js";
import { Builder } from "./tree/builder.js";
import { earlyBuilding } from "./tree/early.js";
import { buildExpression } from "./tree/expressions.js";
import { refusePlaceholders } from "./tree/placeholders.js";
import { buildStatements } from "./tree/statements.js";

interface Reading<Tree> {
  readonly tree?: Tree;
  readonly dialect: Dialect;
  readonly diagnostics: Diagnostic[];
  /** The line up to which the text fits the grammar. */
  readonly progress: number;
}

/** Runs one of the grammar's start rules, and gives the step that builds the syntax tree. */
type Rule<Tree> = (parser: Recognizer) => (builder: Builder) => Tree;

export interface ParsedFile {
  /** Absent if there is an error. */
  readonly unit?: CompilationUnit;
  readonly diagnostics: Diagnostic[];
}

/** Without a dialect, takes the first that fits. */
export function parseScala(source: SourceFile, dialect?: Dialect): ParsedFile {
  const rule: Rule<Statement[]> = (parser) => {
    const statements = parser.compilationUnit().block().statement();
    return (builder) => buildStatements(builder, statements);
  };
  const reading = dialect ? read(source, dialect, rule) : readEitherDialect(source, rule);
  const { tree, diagnostics } = reading;
  const scala = reading.dialect === "scala2" ? 2 : 3;
  return { unit: tree && { file: source.path, scala, statements: tree }, diagnostics };
}

export function parseScalaExpression(source: SourceFile): {
  expression?: Expression;
  diagnostics: Diagnostic[];
} {
  const { tree, diagnostics } = readEitherDialect(source, (parser) => {
    const expression = parser.soleExpression().expression();
    return (builder) => buildExpression(builder, expression);
  });
  return { expression: tree, diagnostics };
}

/**
 * Reads Scala 3, which takes in nearly all of Scala 2, and failing that Scala 2. Where both fail,
 * the reading that got further is taken to be the one meant.
 */
function readEitherDialect<Tree>(source: SourceFile, rule: Rule<Tree>): Reading<Tree> {
  const modern = read(source, "scala3", rule);
  if (modern.tree) return modern;
  const classic = read(source, "scala2", rule);
  return classic.tree || classic.progress > modern.progress ? classic : modern;
}

function read<Tree>(source: SourceFile, dialect: Dialect, rule: Rule<Tree>): Reading<Tree> {
  const problems = new Problems();
  const { diagnostics } = problems;
  let progress: number | undefined;
  try {
    const builder = new Builder(problems, source.text);
    const tokens = tokenize(source, dialect, problems);
    const build = rule(new Recognizer(tokens, problems, earlyBuilding(builder)));
    problems.stopOnErrors();
    progress = Infinity;
    const tree = build(builder);
    refusePlaceholders(builder, 0);
    problems.stopOnErrors();
    return { tree, dialect, diagnostics, progress };
  } catch (error) {
    if (isStackOverflow(error)) {
      diagnostics.push(errorAt({ file: source.path, line: 1, column: 1 }, tooDeep));
    } else if (!(error instanceof Refusal)) throw error;
    progress ??= diagnostics.find(({ severity }) => severity === "error")?.position?.line ?? 0;
    return { dialect, diagnostics, progress };
  }
}

/** A caller's thread may have less stack than the limit on nesting needs. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && /call stack/i.test(error.message);
}
