import type { Position } from "@proofbridge/core";
import type { Expression, Import, ImportSelector, Statement } from "../ast.js";
import type * as Parsed from "../generated/ScalaParser.js";
import { limits, tooDeep } from "../limits.js";
import { isExpression } from "../statements.js";
import {
  type Builder,
  each,
  extentOf,
  firstToken,
  hasToken,
  nameOf,
  optional,
  positionOf,
} from "./builder.js";
import { buildExtension, buildPackageObject } from "./definitions.js";
import { definitionsOf } from "./early.js";
import { buildExpression, buildLambdaHead } from "./expressions.js";
import { refusePlaceholders } from "./placeholders.js";
import { buildInfixType, buildPath } from "./types.js";

/** A block that was written without braces: none is made for a lone expression. */
export function blockOf(position: Position, statements: readonly Statement[]): Expression {
  const [first] = statements;
  if (statements.length === 1 && isExpression(first)) return first;
  const last = statements.at(-1)?.extent?.last;
  const extent = first?.extent && last && { first: first.extent.first, last };
  return { kind: "block", position: first?.position ?? position, extent, statements };
}

/** `x =>` and `package p` are parsed as statements, and take the rest of the block as their body. */
export function buildStatements(
  builder: Builder,
  contexts: readonly Parsed.StatementContext[],
): Statement[] {
  const enclosing: { before: Statement[]; wrap: (body: Statement[]) => Statement }[] = [];
  let statements: Statement[] = [];
  const enclose = (position: Position, wrap: (body: Statement[]) => Statement): void => {
    if (enclosing.push({ before: statements, wrap }) > limits.nesting)
      builder.problems.fatal(position, tooDeep);
    statements = [];
  };

  for (const context of contexts) {
    const position = positionOf(context);
    const clause = context.packageClause();
    const path = clause?.path();
    const pending = builder.placeholders.length;
    if (context.arrow()) {
      const lambda = buildLambdaHead(builder, context);
      enclose(position, (body) => lambda(blockOf(position, body)));
    } else if (path && !clause?.braces()) {
      enclose(position, (body) => ({
        kind: "package",
        position,
        path: buildPath(path),
        statements: body,
      }));
    } else {
      const extent = extentOf(context);
      for (const statement of buildStatement(builder, context)) {
        statements.push(statement.extent ? statement : { ...statement, extent });
      }
    }
    refusePlaceholders(builder, pending);
  }
  return enclosing.reduceRight((body, { before, wrap }) => [...before, wrap(body)], statements);
}

function buildStatement(builder: Builder, context: Parsed.StatementContext): readonly Statement[] {
  const definition = context.definition();
  if (definition) return definitionsOf(builder, definition);
  const importClause = context.importClause();
  if (importClause) {
    const isExport = firstToken(importClause).kind === "export";
    return importClause.importPath().map((path) => buildImport(builder, path, isExport));
  }
  const statement =
    optional(builder, context.extension(), buildExtension) ??
    optional(builder, context.packageClause(), buildPackage) ??
    buildExpression(builder, context);
  // Indented lines after an arrow share a scope with any that follow them further left.
  const isIndented = statement.kind === "block" && firstToken(context).virtual;
  return isIndented ? statement.statements : [statement];
}

/** The statements of a body in which cases make no sense. */
export function statementsIn(
  builder: Builder,
  context: Parsed.BracesContext | null,
): Parsed.StatementContext[] {
  const [clause] = context?.caseClause() ?? [];
  if (clause)
    builder.problems.error(positionOf(clause), "this 'case' is not inside a match or an enum");
  return context?.block()?.statement() ?? [];
}

function buildPackage(builder: Builder, context: Parsed.PackageClauseContext): Statement {
  const path = context.path();
  if (!path) return buildPackageObject(builder, context);
  const statements = buildStatements(builder, statementsIn(builder, context.braces()));
  return { kind: "package", position: positionOf(context), path: buildPath(path), statements };
}

function buildImport(
  builder: Builder,
  context: Parsed.ImportPathContext,
  isExport: boolean,
): Import {
  const steps = context.importSelector();
  const [group] = context.importGroup();
  const qualifier = group ? steps : steps.slice(0, -1);
  const stray =
    qualifier.find(
      (step) => step.children.length > 1 || ["_", "given"].includes(firstToken(step).kind),
    ) ?? (group && group !== context.children.at(-1) ? group : undefined);
  if (stray)
    builder.problems.error(positionOf(stray), "this can only stand at the end of an import");
  return {
    kind: "import",
    position: positionOf(context),
    path: qualifier.map(nameOf),
    selectors: each(builder, group?.importSelector() ?? steps.slice(-1), buildSelector),
    isExport,
  };
}

function buildSelector(builder: Builder, context: Parsed.ImportSelectorContext): ImportSelector {
  const { kind, text, position, backquoted } = firstToken(context);
  if (kind === "given") {
    return {
      kind: "givens",
      position,
      type: optional(builder, context.infixType(), buildInfixType),
    };
  }
  if (kind === "_" || (text === "*" && !backquoted)) return { kind: "wildcard", position };
  const isRenamed = hasToken(context, "=>") || hasToken(context, "as");
  return {
    kind: "named",
    position,
    name: text,
    rename: isRenamed ? nameOf(context.children[2]).name : undefined,
  };
}
