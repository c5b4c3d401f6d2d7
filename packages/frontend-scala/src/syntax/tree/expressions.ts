import type { Case, Expression, LambdaParameter, TypeTree } from "../ast.js";
import * as Parsed from "../generated/ScalaParser.js";
import { type Builder, each, firstToken, optional, positionOf, required } from "./builder.js";
import { buildFor } from "./comprehensions.js";
import { buildInfixExpression } from "./operands.js";
import { buildPattern } from "./patterns.js";
import {
  bindPlaceholders,
  collectPlaceholders,
  isLatestPlaceholder,
  typePlaceholder,
} from "./placeholders.js";
import { blockOf, buildStatements } from "./statements.js";
import { buildAnnotation, buildInfixType, buildType, unsupported } from "./types.js";

/** A statement holds an expression in nearly the same way. */
type Parts = Parsed.ExpressionContext | Parsed.StatementContext;

export function buildExpression(builder: Builder, context: Parts): Expression {
  const before = builder.placeholders.length;
  return bindPlaceholders(builder, before, buildUnbound(builder, context));
}

function buildUnbound(builder: Builder, context: Parts): Expression {
  const position = positionOf(context);
  const infix = context.infixExpression();
  if (!infix) {
    const control = context.control();
    if (control) return buildControl(builder, control);
    return unsupported(position, "polymorphic functions");
  }
  if (context.children.length === 1) return buildInfixExpression(builder, infix);
  const right = context.expression();
  if (!right) return buildAscribed(builder, context);
  if (context.arrow()) return buildLambdaHead(builder, context)(buildExpression(builder, right));

  const target = buildInfixExpression(builder, infix);
  if (!["identifier", "select", "apply"].includes(target.kind)) {
    builder.problems.error(position, "this cannot be assigned to; to compare, write '=='");
  }
  return { kind: "assign", position, target, value: buildExpression(builder, right) };
}

function buildAscribed(builder: Builder, context: Parts): Expression {
  const expression = buildInfixExpression(builder, required(context.infixExpression()));
  const { position } = expression;
  const type: TypeTree | undefined =
    context instanceof Parsed.StatementContext
      ? optional(builder, context.infixType(), buildInfixType)
      : optional(builder, context.anyType(), buildType);
  if (type) {
    if (isLatestPlaceholder(builder, expression)) typePlaceholder(builder, type);
    return { kind: "ascription", position, expression, type };
  }
  builder.checkChain(context.children);
  return each(builder, context.annotation(), buildAnnotation).reduce<Expression>(
    (inner, annotation) => ({ kind: "annotated", position, expression: inner, annotation }),
    expression,
  );
}

/** Reads what stands before an arrow, parsed as an expression, as parameters. */
export function buildLambdaParameters(builder: Builder, context: Parts): LambdaParameter[] {
  const [head] = collectPlaceholders(builder, () => buildAscribed(builder, context));
  if (head.kind === "literal" && head.value.type === "unit") return [];
  return (head.kind === "tuple" ? head.elements : [head]).flatMap((element) => {
    const type = element.kind === "ascription" ? element.type : undefined;
    const named = element.kind === "ascription" ? element.expression : element;
    const { position } = named;
    if (named.kind === "identifier") return [{ name: named.name, position, type }];
    if (named.kind === "this") return [{ name: "this", position, type }];
    const advice = "to match a pattern, write { case ... => ... }";
    builder.problems.error(position, `expected a parameter before '=>'; ${advice}`);
    return [];
  });
}

export function buildLambdaHead(
  builder: Builder,
  context: Parts,
): (body: Expression) => Expression {
  const position = positionOf(context);
  const parameters = buildLambdaParameters(builder, context);
  const contextual =
    context.IMPLICIT_LAMBDA() !== null || firstToken(required(context.arrow())).kind === "?=>";
  return (body) => ({ kind: "lambda", position, parameters, body, contextual });
}

function buildControl(builder: Builder, context: Parsed.ControlContext): Expression {
  if (context instanceof Parsed.ForContext) return buildFor(builder, context);
  const position = positionOf(context);
  if (context instanceof Parsed.TryContext) {
    const [body, finalizer] = each(builder, context.expression(), buildExpression);
    const handler = optional(builder, context.handler(), buildHandler);
    return { kind: "try", position, body, handler, finalizer };
  }
  const parts = context.getRuleContexts(Parsed.ExpressionContext);
  const [first, second, third] = each(builder, parts, buildExpression);
  if (context instanceof Parsed.IfContext) {
    return { kind: "if", position, condition: first, whenTrue: second, whenFalse: third };
  }
  if (context instanceof Parsed.WhileContext) {
    return { kind: "while", position, condition: first, body: second };
  }
  if (context instanceof Parsed.DoWhileContext) {
    return { kind: "doWhile", position, body: first, condition: second };
  }
  return {
    kind: context instanceof Parsed.ThrowContext ? "throw" : "return",
    position,
    value: first,
  };
}

function buildHandler(builder: Builder, context: Parsed.HandlerContext): Expression {
  const position = positionOf(context);
  const pattern = optional(builder, context.pattern(), buildPattern);
  const guard = optional(builder, context.guard(), buildGuard);
  const body = buildExpression(builder, context.expression());
  return pattern
    ? { kind: "caseLambda", position, cases: [{ pattern, guard, body, position }] }
    : body;
}

export function buildGuard(builder: Builder, context: Parsed.GuardContext): Expression {
  return buildInfixExpression(builder, context.infixExpression());
}

export function buildCase(builder: Builder, context: Parsed.CaseClauseContext): Case {
  const position = positionOf(context);
  return {
    pattern: buildPattern(builder, context.pattern()),
    guard: optional(builder, context.guard(), buildGuard),
    body: blockOf(position, buildStatements(builder, context.block().statement())),
    position,
  };
}
