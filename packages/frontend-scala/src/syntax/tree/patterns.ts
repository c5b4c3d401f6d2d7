import type { Position } from "@proofbridge/core";
import type { Expression, Name, Pattern } from "../ast.js";
import type * as Parsed from "../generated/ScalaParser.js";
import { type Builder, each, firstToken, nameOf, positionOf, required } from "./builder.js";
import { buildLiteral } from "./literals.js";
import { resolvePrecedence } from "./precedence.js";
import { buildCompoundType, buildPath, buildTypeArguments, unsupported } from "./types.js";

export function bind(
  { name, position }: Name,
  pattern?: Pattern,
): Pattern & { kind: "bindPattern" } {
  return { kind: "bindPattern", position, name, pattern: pattern ?? wildcard(position) };
}

export function wildcard(position: Position): Pattern {
  return { kind: "wildcardPattern", position };
}

export function buildPattern(builder: Builder, context: Parsed.PatternContext): Pattern {
  const alternatives = each(builder, context.typedPattern(), buildTypedPattern);
  if (alternatives.length === 1) return alternatives[0];
  return { kind: "alternativePattern", position: positionOf(context), alternatives };
}

function buildTypedPattern(builder: Builder, context: Parsed.TypedPatternContext): Pattern {
  const pattern = buildInfixPattern(builder, context.infixPattern());
  const typeContext = context.compoundType();
  if (!typeContext) return pattern;
  const { position } = pattern;
  const type = buildCompoundType(builder, typeContext);
  if (context.SPLAT()) {
    if (type.kind !== "wildcardType")
      builder.problems.error(position, "expected '_*' after this ':'");
    const rest: Pattern = { kind: "restPattern", position };
    return pattern.kind === "bindPattern" ? bind(pattern, rest) : rest;
  }
  if (pattern.kind !== "bindPattern") return { kind: "typedPattern", position, pattern, type };
  return bind(pattern, { kind: "typedPattern", position, pattern: pattern.pattern, type });
}

export function buildInfixPattern(builder: Builder, context: Parsed.InfixPatternContext): Pattern {
  builder.checkChain(context.children);
  const [first, ...operands] = each(builder, context.simplePattern(), buildSimplePattern);
  const rest = operands.map(
    (operand, index) => [nameOf(context.children[2 * index + 1]), operand] as const,
  );
  return resolvePrecedence(builder, first, rest, (left, operator, right) => ({
    kind: "applyPattern",
    position: left.position,
    reference: { kind: "identifier", ...operator },
    typeArguments: [],
    arguments: [left, right],
  }));
}

function buildSimplePattern(builder: Builder, context: Parsed.SimplePatternContext): Pattern {
  const token = firstToken(context);
  const { position } = token;
  const path = context.path();
  const literal = context.LITERAL();
  const bound = context.infixPattern();
  if (path) return buildPathPattern(builder, context, path);
  if (bound) return buildInfixPattern(builder, bound);
  if (token.kind === "_")
    return context.SPLAT() ? { kind: "restPattern", position } : wildcard(position);
  if (literal) {
    const value = buildLiteral(builder, firstToken(literal), token.kind === "SIGN");
    return { kind: "literalPattern", position, value };
  }
  if (context.interpolation()) return unsupported(position, "interpolated patterns");
  if (context.compoundType()) return unsupported(position, "given patterns");

  const elements = each(builder, required(context.patterns()).pattern(), buildPattern);
  if (elements.length === 0) return { kind: "literalPattern", position, value: { type: "unit" } };
  return elements.length === 1 ? elements[0] : { kind: "tuplePattern", position, elements };
}

function buildPathPattern(
  builder: Builder,
  context: Parsed.SimplePatternContext,
  pathContext: Parsed.PathContext,
): Pattern {
  builder.checkChain(pathContext.children);
  const token = firstToken(context);
  const { position } = token;
  const path = buildPath(pathContext);
  const bound = context.infixPattern();
  if (bound || context.SPLAT()) {
    if (path.length > 1) builder.problems.error(position, "only a plain name can bind a value");
    return bind(
      path[0],
      bound ? buildInfixPattern(builder, bound) : { kind: "restPattern", position },
    );
  }

  const reference = path.slice(1).reduce<Expression>(
    (qualifier, { name, position: namePosition }) => ({
      kind: "select",
      position,
      qualifier,
      name,
      namePosition,
    }),
    token.kind === "this" ? { kind: "this", position } : { kind: "identifier", ...path[0] },
  );
  const patterns = context.patterns();
  if (patterns) {
    const typeArguments = buildTypeArguments(builder, context.typeArguments());
    const built = each(builder, patterns.pattern(), buildPattern);
    return { kind: "applyPattern", position, reference, typeArguments, arguments: built };
  }
  if (context.typeArguments()) {
    builder.problems.error(position, "a pattern with type arguments needs parentheses after them");
  }
  const isVariable =
    path.length === 1 &&
    token.kind === "NAME" &&
    !token.backquoted &&
    /^(?:_|(?=\p{L})\p{Lowercase})/u.test(token.text);
  return isVariable ? bind(path[0]) : { kind: "stablePattern", position, reference };
}
