import type { Position } from "@proofbridge/core";
import { type ParseTree, TerminalNode } from "antlr4ng";
import type { Argument, Expression, Name, TypeTree } from "../ast.js";
import * as Parsed from "../generated/ScalaParser.js";
import { isNumber } from "../tokens/token.js";
import {
  type Builder,
  each,
  extentOf,
  firstToken,
  hasToken,
  nameOf,
  optional,
  positionOf,
  required,
} from "./builder.js";
import { buildInstance } from "./definitions.js";
import { buildCase, buildColonLambda, buildExpression } from "./expressions.js";
import { buildLiteral } from "./literals.js";
import { bindPlaceholders, newPlaceholder } from "./placeholders.js";
import { isRightAssociative, resolvePrecedence } from "./precedence.js";
import { blockOf, buildStatements } from "./statements.js";
import { buildTypeArguments, unsupported } from "./types.js";

type Operator = Name & { readonly typeArguments: readonly TypeTree[] };

function select(qualifier: Expression, { name, position }: Name): Expression {
  return { kind: "select", position: qualifier.position, qualifier, name, namePosition: position };
}

function apply(callee: Expression, argumentList: Argument[], using = false): Expression {
  return { kind: "apply", position: callee.position, callee, arguments: argumentList, using };
}

function typeApply(callee: Expression, typeArguments: readonly TypeTree[]): Expression {
  if (typeArguments.length === 0) return callee;
  return { kind: "typeApply", position: callee.position, callee, typeArguments };
}

function infixOf(
  builder: Builder,
  left: Expression,
  operator: Operator,
  right: Expression,
): Expression {
  const rightAssociative = isRightAssociative(operator.name);
  return {
    kind: "infix",
    position: left.position,
    left,
    operator: operator.name,
    operatorPosition: operator.position,
    typeArguments: operator.typeArguments,
    right,
    rightAssociative,
    groupedArgument: builder.grouped.has(rightAssociative ? left : right) || undefined,
  };
}

export function buildInfixExpression(
  builder: Builder,
  context: Parsed.InfixExpressionContext,
): Expression {
  let first = buildOperand(builder, context.children[0] as Parsed.OperandContext);
  if (context.children.length === 1) return first;
  builder.checkChain(context.children);
  const infix = (left: Expression, operator: Operator, right: Expression): Expression =>
    infixOf(builder, left, operator, right);
  let rest: [Operator, Expression][] = [];
  for (const operation of context.operation()) {
    const name = operation.name();
    const typeArguments = buildTypeArguments(builder, operation.typeArguments());
    const operand =
      optional(builder, operation.operand(), buildOperand) ??
      optional(builder, operation.colonLambda(), buildColonLambda);
    if (name && operand) {
      const { text, position } = firstToken(name);
      rest.push([{ name: text, position, typeArguments }, operand]);
      continue;
    }
    // A postfix operator or a `match` applies to all that stands before it.
    const whole = resolvePrecedence(builder, first, rest, infix);
    rest = [];
    first = name
      ? typeApply(select(whole, nameOf(name)), typeArguments)
      : buildMatch(builder, whole, required(operation.matchClause()));
    if (name && !builder.importsPostfix && /^[-+*/%&|^<>=:]+$/.test(nameOf(name).name)) {
      builder.problems.error(positionOf(name), `expected an operand after '${nameOf(name).name}'`);
    }
  }
  return resolvePrecedence(builder, first, rest, infix);
}

function buildMatch(
  builder: Builder,
  scrutinee: Expression,
  context: Parsed.MatchClauseContext,
): Expression {
  const cases = each(builder, context.caseClause(), buildCase);
  const keywordPosition = positionOf(context);
  return { kind: "match", position: scrutinee.position, scrutinee, cases, keywordPosition };
}

function buildOperand(builder: Builder, context: Parsed.OperandContext): Expression {
  const { kind, text, position } = firstToken(context);
  const sign = kind === "SIGN" ? (text as "-" | "+" | "!" | "~") : undefined;
  const primary = context.children[sign ? 1 : 0];
  const isNegativeNumber = sign === "-" && isNumber(firstToken(primary));
  let operand: Expression = isNegativeNumber
    ? { kind: "literal", position, value: buildLiteral(builder, firstToken(primary), true) }
    : buildPrimary(builder, primary);
  builder.checkChain(context.children);
  checkApplicable(builder, primary, context.children[sign ? 2 : 1]);
  for (let index = sign ? 2 : 1; index < context.children.length; index++) {
    operand = buildSuffix(builder, operand, context.children[index] as Parsed.SuffixContext);
  }
  if (operand.kind === "super")
    builder.problems.error(position, "expected '.' and a name after 'super'");
  return sign && !isNegativeNumber
    ? { kind: "prefix", position, operator: sign, operand }
    : operand;
}

/** A block takes no arguments, so a bracket after it must be meant to start a statement. */
function checkApplicable(
  builder: Builder,
  primary: ParseTree,
  suffix: ParseTree | undefined,
): void {
  if (!(primary instanceof Parsed.BracesContext) || !suffix) return;
  const { kind, text, position } = firstToken(suffix);
  if (kind === "(" || kind === "{") {
    builder.problems.error(position, `expected the end of the statement, but found '${text}'`);
  }
}

function buildPrimary(builder: Builder, tree: ParseTree): Expression {
  const token = firstToken(tree);
  const { kind, position } = token;
  if (tree instanceof TerminalNode) {
    if (kind === "NAME") return { kind: "identifier", position, name: token.text };
    if (kind === "LITERAL")
      return { kind: "literal", position, value: buildLiteral(builder, token) };
    return kind === "this" || kind === "super"
      ? { kind, position }
      : newPlaceholder(builder, position);
  }
  if (tree instanceof Parsed.BracesContext) return buildBraces(builder, tree);
  if (tree instanceof Parsed.ParenthesesContext) return buildParentheses(builder, tree);
  if (tree instanceof Parsed.InstanceContext) return buildInstance(builder, tree);
  return buildInterpolation(builder, tree as Parsed.InterpolationContext);
}

export function buildBraces(builder: Builder, context: Parsed.BracesContext): Expression {
  const { position, virtual } = firstToken(context);
  const block = context.block();
  if (!block) {
    return { kind: "caseLambda", position, cases: each(builder, context.caseClause(), buildCase) };
  }
  const statements = buildStatements(builder, block);
  if (virtual) return blockOf(position, statements);
  return { kind: "block", position, extent: extentOf(context), statements };
}

function buildParentheses(builder: Builder, context: Parsed.ParenthesesContext): Expression {
  const position = positionOf(context);
  const elements = context.argument().map((argument) => {
    const element = buildExpression(builder, argument.expression());
    if (!argument.SPLAT()) return element;
    const feature = "sequences spread outside a call's parentheses";
    const isPostfix = builder.importsPostfix && element.kind !== "ascription";
    return unsupported(positionOf(argument), isPostfix ? "postfix uses of '*'" : feature);
  });
  if (elements.length === 1) builder.grouped.add(elements[0]);
  return tupleOf(position, elements);
}

function tupleOf(position: Position, elements: readonly Expression[]): Expression {
  if (elements.length === 0) return { kind: "literal", position, value: { type: "unit" } };
  return elements.length === 1 ? elements[0] : { kind: "tuple", position, elements };
}

function buildInterpolation(builder: Builder, context: Parsed.InterpolationContext): Expression {
  const [interpolator, ...pieces] = context.children;
  const isText = (piece: ParseTree): boolean => firstToken(piece).kind.startsWith("STRING_");
  return {
    kind: "interpolation",
    position: positionOf(context),
    interpolator: firstToken(interpolator).text,
    parts: pieces.filter(isText).map((piece) => firstToken(piece).text),
    arguments: each(
      builder,
      pieces.filter((piece) => !isText(piece)),
      buildPrimary,
    ),
  };
}

function buildSuffix(
  builder: Builder,
  operand: Expression,
  context: Parsed.SuffixContext,
): Expression {
  const { position } = operand;
  const part = required(context.children.at(-1));
  if (part instanceof Parsed.NameContext) return select(operand, nameOf(part));
  if (part instanceof Parsed.ArgumentsContext) {
    return apply(operand, buildArguments(builder, part), hasToken(part, "using"));
  }
  if (part instanceof Parsed.BracesContext)
    return apply(operand, [{ value: buildBraces(builder, part) }]);
  if (part instanceof Parsed.ColonLambdaContext)
    return apply(operand, [{ value: buildColonLambda(builder, part) }]);
  if (part instanceof Parsed.MatchClauseContext) return buildMatch(builder, operand, part);
  if (part instanceof Parsed.TypeArgumentsContext) {
    if (operand.kind === "super") return { ...operand, parent: nameOf(part.anyType()[0]).name };
    return typeApply(operand, buildTypeArguments(builder, part));
  }
  const { kind } = firstToken(part);
  if (kind !== "this" && kind !== "super") return { kind: "eta", position, method: operand };
  if (operand.kind === "identifier") return { kind, position, qualifier: operand.name };
  builder.problems.error(positionOf(part), `only the name of a class can stand before '.${kind}'`);
  return operand;
}

export function buildArguments(builder: Builder, context: Parsed.ArgumentsContext): Argument[] {
  return context.argument().map((argument): Argument => {
    const parsed = argument.expression();
    const isNamed =
      parsed.children.length === 3 &&
      hasToken(parsed, "=") &&
      firstToken(parsed).kind === "NAME" &&
      parsed.infixExpression()?.stop === parsed.start;
    const before = builder.placeholders.length;
    const name = isNamed ? nameOf(parsed) : undefined;
    const value = buildExpression(builder, isNamed ? required(parsed.expression()) : parsed);
    // `f(x = _)` passes a function that assigns to `x`.
    if (name && builder.placeholders.length > before) {
      const { position } = name;
      const target: Expression = { kind: "identifier", ...name };
      return {
        value: bindPlaceholders(builder, before, { kind: "assign", position, target, value }),
      };
    }
    if (!argument.SPLAT()) return name ? { name, value } : { value };
    const isOldStyle = value.kind === "ascription" && value.type.kind === "wildcardType";
    return { name, value: isOldStyle ? value.expression : value, spread: true };
  });
}
