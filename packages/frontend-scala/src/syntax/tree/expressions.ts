import type { Case, Expression, LambdaParameter, TypeTree } from "../ast.js";
import * as Parsed from "../generated/ScalaParser.js";
import {
  type Builder,
  each,
  firstToken,
  hasToken,
  optional,
  positionOf,
  required,
} from "./builder.js";
import { buildFor } from "./comprehensions.js";
import { buildBraces, buildInfixExpression } from "./operands.js";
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
  if (!infix) return buildControl(builder, required(context.control()));
  if (context.children.length === 1) return buildInfixExpression(builder, infix);
  if (context.arrow()) return buildLambda(builder, context);
  const right = context.expression();
  if (!right) return buildAscribed(builder, context);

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
    if (isLatestPlaceholder(builder, expression) && type.kind !== "wildcardType")
      typePlaceholder(builder, type);
    return { kind: "ascription", position, expression, type };
  }
  builder.checkChain(context.children);
  return each(builder, context.annotation(), buildAnnotation).reduce<Expression>(
    (inner, annotation) => ({ kind: "annotated", position, expression: inner, annotation }),
    expression,
  );
}

/** Reads what stands before an arrow, parsed as an expression, as parameters. */
function buildLambdaParameters(builder: Builder, buildHead: () => Expression): LambdaParameter[] {
  const [head] = collectPlaceholders(builder, buildHead);
  if (head.kind === "literal" && head.value.type === "unit") return [];
  return (head.kind === "tuple" ? head.elements : [head]).flatMap((element) => {
    const type = element.kind === "ascription" ? element.type : undefined;
    const named = element.kind === "ascription" ? element.expression : element;
    const { position } = named;
    if (named.kind === "identifier") return [{ name: named.name, position, type }];
    const advice = "to match a pattern, write { case ... => ... }";
    builder.problems.error(position, `expected a parameter before '=>'; ${advice}`);
    return [];
  });
}

function buildLambda(builder: Builder, context: Parts): Expression {
  const position = positionOf(context);
  const isImplicit = context.IMPLICIT_LAMBDA() !== null;
  if (hasToken(context, ":") && !isImplicit) {
    builder.clues.notScala3(
      position,
      "a lambda's parameter with a type needs parentheses in Scala 3",
    );
  }
  const parameters = buildLambdaParameters(builder, () => buildAscribed(builder, context));
  const body =
    context instanceof Parsed.StatementContext
      ? blockOf(position, buildStatements(builder, required(context.block())))
      : buildExpression(builder, required(context.expression()));
  if (firstToken(required(context.arrow())).kind === "?=>")
    return unsupported(position, "context functions");
  return { kind: "lambda", position, parameters, body, contextual: isImplicit };
}

/** The argument in `xs.map: x =>`. */
export function buildColonLambda(builder: Builder, context: Parsed.ColonLambdaContext): Expression {
  const head = context.infixExpression();
  const position = positionOf(context.children[1]);
  if (!head) return unsupported(position, "polymorphic functions");
  const parameters = buildLambdaParameters(builder, () => buildInfixExpression(builder, head));
  const body =
    optional(builder, context.braces(), buildBraces) ??
    buildExpression(builder, required(context.expression()));
  if (firstToken(context.arrow()).kind === "?=>") return unsupported(position, "context functions");
  return { kind: "lambda", position, parameters, body, contextual: false };
}

function buildControl(builder: Builder, context: Parsed.ControlContext): Expression {
  if (context instanceof Parsed.ForContext) return buildFor(builder, context);
  const position = positionOf(context);
  if (context instanceof Parsed.PolymorphicContext)
    return unsupported(position, "polymorphic functions");
  if (context instanceof Parsed.InlineContext) {
    const { kind } = buildExpression(builder, context.expression());
    if (kind === "if" || kind === "match") builder.clues.onlyScala3();
    else builder.problems.error(position, "expected an 'if' or a 'match' after 'inline'");
    return unsupported(position, kind === "if" ? "inline conditionals" : "inline matches");
  }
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
  const head = optional(builder, context.caseHead(), buildCaseHead);
  const body = buildExpression(builder, context.expression());
  return head ? { kind: "caseLambda", position, cases: [{ ...head, body }] } : body;
}

export function buildGuard(builder: Builder, context: Parsed.GuardContext): Expression {
  return buildInfixExpression(builder, context.infixExpression());
}

function buildCaseHead(builder: Builder, context: Parsed.CaseHeadContext): Omit<Case, "body"> {
  return {
    pattern: buildPattern(builder, context.pattern()),
    guard: optional(builder, context.guard(), buildGuard),
    position: positionOf(context),
  };
}

export function buildCase(builder: Builder, context: Parsed.CaseClauseContext): Case {
  const head = buildCaseHead(builder, context.caseHead());
  return { ...head, body: blockOf(head.position, buildStatements(builder, context.block())) };
}
