/** A function literal where a trait with one abstract method is expected. */

import type { Position } from "@proofbridge/core";
import type * as Ast from "../../syntax/ast.js";
import { parameterless } from "../names/declared-method.js";
import { termMembers } from "../names/members.js";
import type { Scope } from "../names/scope.js";
import { knownType } from "../names/type-trees.js";
import type { MethodSymbol } from "../symbols.js";
import type { Tree } from "../tree.js";
import { baseType, type ClassType, intrinsicOf, type ScalaType, substitute } from "../types.js";
import { upperShape } from "./adapt.js";
import { block } from "./build.js";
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

/** A method or a function literal that has been typed as a function. */
export function asInstance(tree: Tree, expected: ScalaType, scope: Scope): Tree | undefined {
  if (tree.kind === "block") {
    const result = asInstance(tree.result, expected, scope);
    return result && block(tree.statements, result, tree.position);
  }
  if (tree.kind !== "lambda" || !implementsSoleMethod(tree.type, expected, scope)) return undefined;
  const parent = upperShape(expected) as ClassType;
  const instance = typeAsInstance(
    typed(tree),
    soleAbstractMethod(parent) as MethodSymbol,
    parent,
    scope,
  );
  return scope.session.solver.conforms(instance.type, expected) ? instance : undefined;
}

export function implementsSoleMethod(type: ScalaType, expected: ScalaType, scope: Scope): boolean {
  const parent = upperShape(expected);
  if (intrinsicOf(type) !== "function" || parent.kind !== "class") return false;
  const method = soleAbstractMethod(parent);
  return !!method && scope.session.solver.conforms(type, functionFor(method, parent, scope));
}

export function functionFor(
  method: MethodSymbol,
  parent: ClassType,
  { session }: Scope,
): ClassType {
  const base = (method.owner.kind === "class" && baseType(parent, method.owner)) || parent;
  const see = (type: ScalaType): ScalaType =>
    substitute(type, base.symbol.typeParameters, base.arguments);
  const formals = method.parameters.map(({ type }) => see(type));
  return session.builtins.functionType(formals, see(method.resultType));
}

/** The function is typed outside of the new class, whose members and `this` it must not see. */
export function typeAsInstance(
  literal: Syntax,
  method: MethodSymbol,
  parent: ClassType,
  scope: Scope,
): Tree {
  const { solver } = scope.session;
  const { position } = literal;
  const functionType = functionFor(method, parent, scope);
  const formals = functionType.arguments.slice(0, -1);
  const implementation = check(literal, functionType, scope);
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
