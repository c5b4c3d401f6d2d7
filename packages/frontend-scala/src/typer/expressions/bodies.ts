/** Types the expressions that definitions hold, each to the end of its inference. */
import type { Position } from "@proofbridge/core";
import type * as Ast from "../../syntax/ast.js";
import { isExpression } from "../../syntax/statements.js";
import { minimize } from "../inference/definitions.js";
import { finish } from "../inference/finish.js";
import type { ClassBody } from "../names/declared-class.js";
import { foreignTypeTree } from "../names/desugar.js";
import type { Scope } from "../names/scope.js";
import { resolveType } from "../names/type-trees.js";
import { hasAnnotation, type MethodSymbol } from "../symbols.js";
import type { Tree } from "../tree.js";
import type { ClassType, ScalaType } from "../types.js";
import { intrinsic } from "./build.js";
import { constructorCallable } from "./callable.js";
import { check, infer } from "./expressions.js";
import { invoke } from "./invocation.js";
import { argumentList, typed } from "./use.js";

export function typeMethodBody(
  method: MethodSymbol,
  body: Ast.Expression,
  scope: Scope,
  declared: ScalaType | undefined,
): Tree {
  const { solver } = scope.session;
  if (!hasAnnotation(method, "extern")) {
    const tree = declared ? check(body, declared, scope) : infer(body, scope);
    if (!declared) minimize(tree.type, solver);
    return finish(tree, solver);
  }
  const type =
    declared ??
    scope.session.attempt(() => solver.solve(infer(body, scope).type)) ??
    foreignType(body.position, scope);
  const unknown = typed(intrinsic("externBody", [], type, body.position)) as Ast.Expression;
  return finish(check(onlyContracts(body, unknown), type, scope), solver);
}

function foreignType(position: Position, scope: Scope): ScalaType {
  return resolveType(foreignTypeTree(position), scope);
}

/** The body with `unknown` in place of all that is not a contract, which may be any Scala. */
function onlyContracts(syntax: Ast.Expression, unknown: Ast.Expression): Ast.Expression {
  if (syntax.kind === "infix" && isPostcondition(syntax.operator)) {
    return { ...syntax, left: onlyContracts(syntax.left, unknown) };
  }
  if (syntax.kind === "select" && isPostcondition(syntax.name)) {
    return { ...syntax, qualifier: onlyContracts(syntax.qualifier, unknown) };
  }
  if (
    syntax.kind === "apply" &&
    syntax.callee.kind === "select" &&
    isPostcondition(syntax.callee.name)
  ) {
    return { ...syntax, callee: onlyContracts(syntax.callee, unknown) };
  }
  if (syntax.kind !== "block") return unknown;
  const last = syntax.statements.at(-1);
  const result = last && isExpression(last) ? onlyContracts(last, unknown) : unknown;
  const hasPostcondition = result !== unknown;
  const needed = syntax.statements.slice(0, syntax.statements.findLastIndex(isPrecondition) + 1);
  const imports = hasPostcondition
    ? syntax.statements.slice(needed.length).filter((s) => s.kind === "import")
    : [];
  return { ...syntax, statements: [...needed, ...imports, result] };
}

function isPostcondition(name: string): boolean {
  return name === "ensuring" || name === "holds";
}

function isPrecondition(statement: Ast.Statement): boolean {
  if (statement.kind !== "apply") return false;
  const { callee } = statement;
  return (callee.kind === "identifier" || callee.kind === "select") && callee.name === "require";
}

export function typeInitializers(expressions: ClassBody["expressions"]): Tree[] {
  return expressions.map(({ syntax, scope }) => {
    const { builtins, solver } = scope.session;
    return finish(infer(syntax, scope, builtins.type("Unit")), solver);
  });
}

export function typeParentArguments(
  parent: ClassType,
  written: Ast.Parent["argumentLists"],
  position: Position,
  scope: Scope,
): readonly Tree[] {
  const { session } = scope;
  const lists =
    written.length > 0 ? written.map((args) => ({ arguments: args })) : [argumentList()];
  const typeArguments = parent.arguments.length > 0 ? parent.arguments : undefined;
  const call = invoke(
    constructorCallable(parent.symbol, scope),
    { typeArguments, lists },
    position,
    scope,
  );
  if (call.kind === "construct") return finish(call, session.solver).arguments;
  if (call.kind !== "erroneous")
    session.refuse(position, "defaults after curried arguments to a parent");
  return [];
}
