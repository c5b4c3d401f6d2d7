import type { Position } from "@proofbridge/core";
import { enterTerm } from "../names/enter.js";
import { type Scope, withTable } from "../names/scope.js";
import { type ClassSymbol, guardsField, type LocalSymbol } from "../symbols.js";
import type { Pattern, Tree } from "../tree.js";
import { errorType, type ScalaType, showType, substitute } from "../types.js";
import { applyReference } from "./applications.js";
import { boundType } from "./binders.js";
import { typeBranches } from "./branches.js";
import { booleanLiteral, local, localSymbol } from "./build.js";
import { compare } from "./equality.js";
import { check } from "./expressions.js";
import { typeApplyPattern } from "./extractors.js";
import { instanceWithin, narrowTo, resolveTestedType } from "./instances.js";
import { typeLiteral } from "./literals.js";
import { refuseIfMixture } from "./mixtures.js";
import { isNumber } from "./numbers.js";
import { resolveReference } from "./references.js";

import type * as Ast from "../../syntax/ast.js";

export interface PatternContext {
  readonly scope: Scope;
  /** Stands for a `val` or for parameters, so the variables have the types that are written beside them. */
  readonly defines?: boolean;
  /** Gives each variable its symbol. */
  bind(name: Ast.Name, type: ScalaType): LocalSymbol;
}

export type CaseSyntax = Ast.Case & Pick<PatternContext, "defines">;

export function typeMatch(
  scrutinee: Tree,
  written: readonly CaseSyntax[],
  position: Position,
  outer: Scope,
  expected: ScalaType | undefined,
): Tree {
  if (written.length === 0) return outer.session.error(position, "a match needs a case");
  const heads = written.map((syntax) => {
    const scope = withTable(outer);
    const bind = ({ name, position }: Ast.Name, type: ScalaType): LocalSymbol => {
      const symbol = localSymbol(name, type, position);
      enterTerm(symbol, scope.frame, scope);
      return symbol;
    };
    const pattern = typePattern(syntax.pattern, scrutinee.type, {
      scope: outer,
      bind,
      defines: syntax.defines,
    });
    const guard =
      syntax.guard && check(syntax.guard, outer.session.builtins.type("Boolean"), scope);
    return { pattern, guard, syntax: syntax.body, scope };
  });
  const [bodies, type] = typeBranches(heads, expected, outer);
  const cases = heads.map(({ pattern, guard }, index) => ({ pattern, guard, body: bodies[index] }));
  return { kind: "match", scrutinee, cases, type, position };
}

export function typePattern(
  syntax: Ast.Pattern,
  known: ScalaType,
  context: PatternContext,
): Pattern {
  const { scope } = context;
  const { session } = scope;
  const { position } = syntax;
  const type = session.solver.force(known);
  switch (syntax.kind) {
    case "wildcardPattern":
      return { kind: "wildcard", type, position };
    case "bindPattern": {
      const pattern = typePattern(syntax.pattern, type, context);
      const isAsWritten =
        pattern.type.kind === "error" ||
        (context.defines && syntax.pattern.kind === "typedPattern");
      const bound = isAsWritten ? pattern.type : boundType(syntax.pattern, pattern, type, scope);
      return { kind: "bind", symbol: context.bind(syntax, bound), pattern, type: bound, position };
    }
    case "typedPattern":
      return typeTypedPattern(syntax, type, context);
    case "literalPattern":
      return literalPattern(typeLiteral(syntax.value, position, scope, type), type, scope);
    case "stablePattern":
      return typeStablePattern(syntax.reference, type, scope);
    case "applyPattern":
      return typeApplyPattern(syntax, type, context);
    case "tuplePattern": {
      const { symbol } = session.builtins.tupleType(syntax.elements.map(() => errorType));
      const instance = instanceWithin(symbol, type, position, scope);
      if (!instance) return failedPattern(syntax.elements, position, context);
      const parts = syntax.elements.map((part, i) =>
        typePattern(part, instance.arguments[i], context),
      );
      return { kind: "tuple", parts, type: instance, position };
    }
    case "alternativePattern": {
      const bind: PatternContext["bind"] = (name) => {
        session.error(name.position, "an alternative in a pattern cannot bind a variable");
        return localSymbol(name.name, errorType, name.position);
      };
      const options = syntax.alternatives.map((option) =>
        typePattern(option, type, { scope, bind }),
      );
      return { kind: "alternatives", options, type, position };
    }
    case "restPattern":
    case "unsupported":
      session.refuse(
        position,
        syntax.kind === "unsupported" ? syntax.feature : "sequence patterns",
      );
      return failedPattern([], position, context);
  }
}

/** A literal is compared with the value, and never converted. */
function literalPattern(literal: Tree, known: ScalaType, scope: Scope): Pattern {
  const { session } = scope;
  const areNumbers = isNumber(literal.type) && isNumber(known);
  if (!areNumbers && !session.solver.conforms(literal.type, known)) {
    const types = `expected ${showType(known)}, found ${showType(literal.type)}`;
    session.error(literal.position, `type mismatch: ${types}`);
  }
  return valuePattern(literal, known, scope);
}

/** Still binds the variables, so that their uses add no errors. */
export function failedPattern(
  parts: readonly Ast.Pattern[],
  position: Position,
  context: PatternContext,
): Pattern {
  for (const part of parts) typePattern(part, errorType, context);
  return { kind: "wildcard", type: errorType, position };
}

function typeTypedPattern(
  syntax: Ast.Pattern & { kind: "typedPattern" },
  known: ScalaType,
  context: PatternContext,
): Pattern {
  const { scope } = context;
  const { position } = syntax;
  if (syntax.type.kind === "unionType" && syntax.pattern.kind === "wildcardPattern") {
    const alternatives = [syntax.type.left, syntax.type.right].map((type) => ({ ...syntax, type }));
    return typePattern({ kind: "alternativePattern", alternatives, position }, known, context);
  }
  const tested = resolveTestedType(syntax.type, scope);
  refuseIfMixture(known, "the pattern", position, scope);
  const narrowed = narrowTo(tested, known, position, scope);
  const inner = typePattern(
    syntax.pattern,
    narrowed ?? (context.defines ? tested : known),
    context,
  );
  if (narrowed?.kind !== "class") return inner;
  if (inner.kind === "wildcard") return { kind: "instance", type: narrowed, position };
  const subject = localSymbol("subject", narrowed, position);
  return { kind: "view", subject, view: local(subject), pattern: inner, type: narrowed, position };
}

function typeStablePattern(syntax: Ast.Expression, known: ScalaType, scope: Scope): Pattern {
  const { position } = syntax;
  const reference = resolveReference(syntax, scope);
  const named =
    reference.kind === "overloads"
      ? reference.constructs
      : reference.kind === "object" && reference.symbol;
  if (!named) return valuePattern(applyReference(reference, { lists: [] }, scope), known, scope);
  if (named.form !== "object") {
    const { type } = scope.session.error(
      position,
      `the pattern ${named.name} needs its parentheses`,
    );
    return { kind: "wildcard", type, position };
  }
  const type = instanceWithin(named, known, position, scope);
  return type
    ? { kind: "constructor", type, parts: [], position }
    : { kind: "wildcard", type: errorType, position };
}

export function valuePattern(value: Tree, type: ScalaType, scope: Scope): Pattern {
  const { position } = value;
  if (value.kind === "literal") return { kind: "literal", literal: value, type, position };
  const subject = localSymbol("subject", type, position);
  const pattern = valuePattern(
    booleanLiteral(true, position, scope),
    scope.session.builtins.type("Boolean"),
    scope,
  );
  return {
    kind: "view",
    subject,
    view: compare(value, local(subject), position, scope),
    pattern,
    type,
    position,
  };
}

export function constructorPattern(
  symbol: ClassSymbol,
  written: readonly Ast.Pattern[],
  known: ScalaType,
  position: Position,
  context: PatternContext,
): Pattern {
  const { session } = context.scope;
  const type = instanceWithin(symbol, known, position, context.scope);
  const { parameters } = symbol.parameterLists[0];
  if (parameters.at(-1)?.element) session.refuse(position, "sequence patterns");
  else if (guardsField(symbol))
    session.refuse(position, `patterns that take a ${symbol.name} apart`);
  else if (type && written.length !== parameters.length) {
    session.error(
      position,
      `${symbol.name} has ${parameters.length} fields, not ${written.length}`,
    );
  } else if (type) {
    // The fields of later parameter lists are not matched.
    const parts = symbol.fields.map(({ resultType }, index) => {
      const fieldType = substitute(resultType, symbol.typeParameters, type.arguments);
      return typePattern(
        written[index] ?? { kind: "wildcardPattern", position },
        fieldType,
        context,
      );
    });
    return { kind: "constructor", type, parts, position };
  }
  return failedPattern(written, position, context);
}
