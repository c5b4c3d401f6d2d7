/** A function literal where a trait with one abstract method is expected. */

import type { Position } from "@proofbridge/core";
import type * as Ast from "../../syntax/ast.js";
import { parameterless } from "../names/declared-method.js";
import { termMembers } from "../names/members.js";
import type { Scope } from "../names/scope.js";
import { knownType } from "../names/type-trees.js";
import type { MethodSymbol } from "../symbols.js";
import type { Tree } from "../tree.js";
import { baseType, type ClassType, type ScalaType, substitute } from "../types.js";
import { typeAnonymousClass } from "./creation.js";
import { check } from "./expressions.js";
import { type Syntax, typed } from "./use.js";

/** The method that a function literal would implement, by Scala's rules. */
export function soleAbstractMethod({ symbol }: ClassType): MethodSymbol | undefined {
  const isExtensible = symbol.form === "trait" || symbol.modifiers.has("abstract");
  if (!isExtensible || symbol.intrinsic !== undefined || symbol.modifiers.has("sealed")) {
    return undefined;
  }
  const abstract = symbol.linearization
    .flatMap(({ members }) => members)
    .filter((member) => member.kind === "method")
    .filter((method) => method.isAbstract && termMembers(symbol, method.name).includes(method));
  if (abstract.length !== 1) return undefined;
  const [method] = abstract;
  const isPlain =
    method.typeParameters.length === 0 &&
    method.parameterLists.length === 1 &&
    method.parameters.every(({ form }) => form === "val");
  return isPlain ? method : undefined;
}

/** The function is typed outside of the new class, whose members and `this` it must not see. */
export function typeAsInstance(
  literal: Syntax,
  method: MethodSymbol,
  parent: ClassType,
  scope: Scope,
): Tree {
  const { builtins, solver } = scope.session;
  const { position } = literal;
  const base = (method.owner.kind === "class" && baseType(parent, method.owner)) || parent;
  const see = (type: ScalaType): ScalaType =>
    substitute(type, base.symbol.typeParameters, base.arguments);
  const formals = method.parameters.map(({ type }) => see(type));
  const implementation = check(
    literal,
    builtins.functionType(formals, see(method.resultType)),
    scope,
  );
  const solved = (type: ScalaType): Ast.TypeTree => knownType(solver.solve(type), position);
  const template = {
    parents: [{ type: solved(parent), argumentLists: [], position }],
    body: [forwarder(method, formals.map(solved), implementation, position)],
  };
  return typeAnonymousClass({ kind: "new", anonymous: true, template, position }, scope);
}

/** `def method(a: A, b: B) = implementation(a, b)` */
function forwarder(
  method: MethodSymbol,
  types: readonly Ast.TypeTree[],
  implementation: Tree,
  position: Position,
): Ast.FunctionDefinition {
  const named = (name: string): Ast.Annotated & Ast.Name => {
    return { name, position, modifiers: [], annotations: [] };
  };
  const parameters = method.parameters.map(({ name }, i) => ({ ...named(name), type: types[i] }));
  const body: Ast.Expression = {
    kind: "apply",
    callee: typed(implementation) as Ast.Expression,
    arguments: parameters.map(({ name }) => ({ value: { kind: "identifier", name, position } })),
    using: false,
    position,
  };
  return {
    ...parameterless(named(method.name), undefined, body),
    parameterLists: [{ mode: "plain", parameters }],
  };
}
