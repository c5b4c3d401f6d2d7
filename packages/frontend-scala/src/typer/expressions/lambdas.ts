import type { Position } from "@proofbridge/core";
import { erroneous } from "../erroneous.js";
import { enterTerm } from "../names/enter.js";
import { withOwnCode } from "../names/implicit-scope.js";
import type { Scope } from "../names/scope.js";
import { resolveType } from "../names/type-trees.js";
import type { LocalSymbol } from "../symbols.js";
import type { Tree } from "../tree.js";
import { errorType, isVariable, resolved, type ScalaType, showType } from "../types.js";
import { adapt, expectedParts, shapeOf } from "./adapt.js";
import { local, localSymbol, tuple } from "./build.js";
import { infer } from "./expressions.js";
import { soleAbstractMethod, typeAsInstance } from "./one-method.js";
import { type CaseSyntax, typeMatch } from "./patterns.js";
import { type FunctionLiteral, needsExpectedType } from "./use.js";

import type * as Ast from "../../syntax/ast.js";

export function typeFunctionLiteral(
  syntax: FunctionLiteral,
  scope: Scope,
  expected?: ScalaType,
): Tree {
  const shape = shapeOf(expected);
  const method = shape?.kind === "class" && soleAbstractMethod(shape);
  if (method) {
    // A mere bound makes no instance of a function that can be typed alone, if a conversion does.
    const isBound = isVariable(resolved(expected as ScalaType)) && !needsExpectedType(syntax);
    return isBound ? infer(syntax, scope) : typeAsInstance(syntax, method, shape, scope);
  }
  return syntax.kind === "lambda"
    ? typeLambda(syntax, scope, expected)
    : typeCaseLambda(syntax.cases, syntax.position, scope, expected);
}

function typeLambda(
  syntax: Ast.Expression & { kind: "lambda" },
  outer: Scope,
  expected?: ScalaType,
): Tree {
  const { position } = syntax;
  const parts = expectedParts(expected, "function");
  const arity = syntax.parameters.length;
  if (parts?.length === 2 && arity > 1 && expectedParts(parts[0], "tuple")?.length === arity) {
    return typeCaseLambda([untupled(syntax)], position, outer, expected);
  }
  const shape = shapeOf(expected);
  const isMisfit = parts
    ? parts.length !== arity + 1
    : shape?.kind === "class" && needsExpectedType(syntax);
  if (shape && isMisfit) {
    const found = `a function of ${arity} parameter${arity === 1 ? "" : "s"}`;
    outer.session.error(position, `type mismatch: expected ${showType(shape)}, found ${found}`);
  }
  const hasFailed = isMisfit || shape?.kind === "error";
  const fitting = hasFailed ? undefined : parts;
  const scope = withOwnCode(outer);
  const parameters = syntax.parameters.map((parameter, index) => {
    const type = parameter.type
      ? resolveType(parameter.type, outer)
      : inferredType(hasFailed ? errorType : fitting?.[index], parameter.position, outer);
    // What the result is expected to be may depend on it.
    if (fitting) outer.session.solver.conforms(fitting[index], type);
    const symbol = localSymbol(parameter.name, type, parameter.position);
    enterTerm(symbol, scope.frame, scope, syntax.contextual);
    return symbol;
  });
  const result = hasFailed ? errorType : fitting?.at(-1);
  const tree = lambda(parameters, infer(syntax.body, scope, result), result, position, outer);
  return hasFailed ? erroneous(position) : tree;
}

/** `{ case ... }`, which matches the tuple of its arguments where there are several. */
function typeCaseLambda(
  cases: readonly Ast.Case[],
  position: Position,
  scope: Scope,
  expected?: ScalaType,
): Tree {
  const hasFailed = shapeOf(expected)?.kind === "error";
  const parts = hasFailed ? [errorType, errorType] : expectedParts(expected, "function");
  const formals = parts && parts.length > 1 ? parts.slice(0, -1) : [undefined];
  const parameters = formals.map((formal, index) =>
    localSymbol(
      formals.length > 1 ? `x${index + 1}` : "x",
      inferredType(formal, position, scope),
      position,
    ),
  );
  const values = parameters.map((parameter) => local(parameter));
  const scrutinee = values.length > 1 ? tuple(values, position, scope) : values[0];
  const result = parts?.at(-1);
  return lambda(
    parameters,
    typeMatch(scrutinee, cases, position, withOwnCode(scope), result),
    result,
    position,
    scope,
  );
}

export function asTupled(syntax: Ast.Expression & { kind: "lambda" }): FunctionLiteral {
  return { kind: "caseLambda", cases: [untupled(syntax)], position: syntax.position };
}

/** `(a, b) => e` where a function of one pair is expected. */
function untupled({ parameters, body, position }: Ast.Expression & { kind: "lambda" }): CaseSyntax {
  const elements = parameters.map(({ name, position, type }): Ast.Pattern => {
    const wildcard: Ast.Pattern = { kind: "wildcardPattern", position };
    const pattern: Ast.Pattern = type
      ? { kind: "typedPattern", pattern: wildcard, type, position }
      : wildcard;
    return { kind: "bindPattern", name, pattern, position };
  });
  return { pattern: { kind: "tuplePattern", elements, position }, body, position, defines: true };
}

function inferredType(
  formal: ScalaType | undefined,
  position: Position,
  { session }: Scope,
): ScalaType {
  const type = formal && session.solver.force(formal);
  if (type && !isVariable(type)) return type;
  return session.error(position, "the type of this function's parameter must be written").type;
}

function lambda(
  parameters: readonly LocalSymbol[],
  inferred: Tree,
  result: ScalaType | undefined,
  position: Position,
  scope: Scope,
): Tree {
  const body = result ? adapt(inferred, result, scope) : inferred;
  const type = scope.session.builtins.functionType(
    parameters.map((p) => p.type),
    result ?? body.type,
  );
  return { kind: "lambda", parameters, body, type, position };
}
