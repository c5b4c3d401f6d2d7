import type { Position } from "@proofbridge/core";
import type { Expression, Import, ImportSelector, Name, Statement } from "../ast.js";
import * as Parsed from "../generated/ScalaParser.js";
import { limits, tooDeep } from "../limits.js";
import { isExpression } from "../statements.js";
import { kinds, type Token } from "../tokens/token.js";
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
import { buildExpression } from "./expressions.js";
import { checkLanguageImport } from "./language-imports.js";
import { refusePlaceholders } from "./placeholders.js";
import { buildInfixType, buildPath } from "./types.js";

const markerKeywords = kinds("if while for match try new throw given val this extension");

/** A block that was written without braces: none is made for a lone expression. */
export function blockOf(position: Position, statements: readonly Statement[]): Expression {
  const [first] = statements;
  if (statements.length === 1 && isExpression(first)) return first;
  const last = statements.at(-1)?.extent?.last;
  const extent = first?.extent && last && { first: first.extent.first, last };
  return { kind: "block", position: first?.position ?? position, extent, statements };
}

/** A `package` clause with no body takes the rest of the block as one. */
export function buildStatements(builder: Builder, block: Parsed.BlockContext): Statement[] {
  const enclosing: { before: Statement[]; position: Position; path: Name[] }[] = [];
  let statements: Statement[] = [];
  for (const context of block.children) {
    if (!(context instanceof Parsed.StatementContext)) {
      checkEndMarker(builder, firstToken(context), statements.at(-1));
      continue;
    }
    const position = positionOf(context);
    const clause = context.packageClause();
    const path = clause?.path();
    const pending = builder.placeholders.length;
    if (path && !clause?.body()) {
      const depth = enclosing.push({ before: statements, position, path: buildPath(path) });
      if (depth > limits.nesting) builder.problems.fatal(position, tooDeep);
      statements = [];
    } else {
      const extent = extentOf(context);
      for (const statement of buildStatement(builder, context)) {
        statements.push(statement.extent ? statement : { ...statement, extent });
      }
    }
    refusePlaceholders(builder, pending);
  }
  return enclosing.reduceRight<Statement[]>(
    (body, { before, position, path }) => [
      ...before,
      { kind: "package", position, path, statements: body },
    ],
    statements,
  );
}

/** An `end x` that ends no `x` is a postfix call in Scala 2, so it must not be dropped. */
function checkEndMarker(builder: Builder, marker: Token, ended: Statement | undefined): void {
  if (marker.kind !== "END" || markerKeywords.has(marker.text)) return;
  const name =
    ended?.kind === "package" ? ended.path.at(-1)?.name : ended && "name" in ended && ended.name;
  if (name !== marker.text) {
    builder.problems.error(
      marker.position,
      `this end marker does not follow a definition of '${marker.text}'`,
    );
  }
}

function buildStatement(builder: Builder, context: Parsed.StatementContext): readonly Statement[] {
  const definition = context.definition();
  if (definition) return definitionsOf(builder, definition);
  const importClause = context.importClause();
  if (importClause) {
    const isExport = firstToken(importClause).kind === "export";
    return importClause.importPath().map((path) => buildImport(builder, path, isExport));
  }
  return [
    optional(builder, context.extension(), buildExtension) ??
      optional(builder, context.packageClause(), buildPackage) ??
      buildExpression(builder, context),
  ];
}

export function buildMembers(
  builder: Builder,
  body: Parsed.BodyContext | null,
  isEnum = false,
): Statement[] {
  const members = body ? buildStatements(builder, body.block()) : [];
  // Its body would take in all the members after it.
  const lambda = body
    ?.block()
    .statement()
    .find((statement) => statement.arrow());
  if (lambda)
    builder.problems.error(positionOf(lambda), "a lambda among members needs parentheses");
  const stray = members.find(
    (member) => member.kind === "classDefinition" && member.form === "enumCase",
  );
  if (stray && !isEnum)
    builder.problems.error(stray.position, "this 'case' is not inside a match or an enum");
  return members;
}

function buildPackage(builder: Builder, context: Parsed.PackageClauseContext): Statement {
  const path = context.path();
  if (!path) return buildPackageObject(builder, context);
  const statements = buildMembers(builder, context.body());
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
  const path = qualifier.map(nameOf);
  const selectors = each(builder, group?.importSelector() ?? steps.slice(-1), buildSelector);
  const built: Import = {
    kind: "import",
    position: positionOf(context),
    path,
    selectors,
    isExport,
  };
  checkLanguageImport(builder, built);
  return built;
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
