import {
  type Diagnostic,
  errorAt,
  type Position,
  Refusal,
  type SourceFile,
} from "@proofbridge/core";
import type { CompilationUnit, Expression } from "./ast.js";
import { tooDeep } from "./limits.js";
import { Problems } from "./problems.js";
import { Recognizer } from "./recognizer.js";
import type { Dialect } from "./tokens/token.js";
import { tokenize } from "./tokens/tokenize.js";
import { Builder } from "./tree/builder.js";
import { buildExpression } from "./tree/expressions.js";
import { refusePlaceholders } from "./tree/placeholders.js";
import { buildStatements } from "./tree/statements.js";

interface Reading<Tree> {
  readonly tree?: Tree;
  readonly diagnostics: Diagnostic[];
}

type Rule<Tree> = (parser: Recognizer, builder: Builder) => Tree;

/** Gives a unit only where there is no error. */
export function parseScala(source: SourceFile): {
  unit?: CompilationUnit;
  diagnostics: Diagnostic[];
} {
  const { tree, diagnostics } = readEitherDialect(source, (parser, builder) => {
    const parsed = parser.compilationUnit();
    builder.problems.stopOnErrors();
    return buildStatements(builder, parsed.block().statement());
  });
  return { unit: tree && { file: source.path, statements: tree }, diagnostics };
}

export function parseScalaExpression(source: SourceFile): {
  expression?: Expression;
  diagnostics: Diagnostic[];
} {
  const { tree, diagnostics } = readEitherDialect(source, (parser, builder) => {
    const parsed = parser.soleExpression();
    builder.problems.stopOnErrors();
    const expression = buildExpression(builder, parsed.expression());
    refusePlaceholders(builder, 0);
    return expression;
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
  return classic.tree || progressOf(classic) > progressOf(modern) ? classic : modern;
}

function progressOf({ diagnostics }: Reading<unknown>): number {
  return diagnostics.find(({ severity }) => severity === "error")?.position?.line ?? 0;
}

function read<Tree>(source: SourceFile, dialect: Dialect, rule: Rule<Tree>): Reading<Tree> {
  const problems = new Problems();
  try {
    const parser = new Recognizer(tokenize(source, dialect, problems), problems);
    const tree = rule(parser, new Builder(problems));
    problems.stopOnErrors();
    return { tree, diagnostics: problems.diagnostics };
  } catch (error) {
    if (error instanceof Refusal) return { diagnostics: [...error.diagnostics] };
    if (!isStackOverflow(error)) throw error;
    const start: Position = { file: source.path, line: 1, column: 1 };
    return { diagnostics: [errorAt(start, tooDeep)] };
  }
}

/** A caller's thread may have less stack than the limit on nesting needs. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && /call stack/i.test(error.message);
}
