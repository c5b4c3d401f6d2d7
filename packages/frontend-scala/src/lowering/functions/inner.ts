import type { FunctionDefinition, Id, Position } from "@proofbridge/core";
import type { LocalSymbol, MethodSymbol } from "../../typer/symbols.js";
import type { Tree } from "../../typer/tree.js";
import { deferred, lowerAs } from "../expressions/expressions.js";
import { type Scope, typeIn } from "../expressions/scope.js";
import { lowerFunction } from "./methods.js";
import { shapeOf } from "./signature.js";

/** What all inner functions without a symbol of their own have in common. */
export function innerDefinition(
  scope: Scope,
  id: Id,
  qualifiedName: string,
  position: Position,
): Omit<FunctionDefinition, "resultType"> {
  const { origin, trusted } = scope.enclosing;
  scope.context.findings.innerFunctions.add(id);
  return {
    id,
    qualifiedName,
    position,
    origin,
    annotations: [],
    typeParameters: [],
    parameters: [],
    ...(trusted && { trusted }),
  };
}

export function declareInnerFunction(scope: Scope, method: MethodSymbol): void {
  const { context } = scope;
  const qualifiedName = `${scope.enclosing.qualifiedName}.${method.name}`;
  const id = context.definitionId(method.name, qualifiedName);
  const shape = shapeOf(context, method, undefined, scope.specialise);
  scope.innerFunctions.set(method, { ...shape, id, qualifiedName, role: "entry" });
}

export function defineInnerFunction(scope: Scope, method: MethodSymbol): Id | undefined {
  const signature = scope.innerFunctions.get(method);
  if (!signature) return undefined;
  const enclosing = { ...scope.enclosing, qualifiedName: signature.qualifiedName };
  scope.context.findings.innerFunctions.add(signature.id);
  scope.context.findings.innerSignatures.set(signature.id, signature);
  scope.context.addFunction(lowerFunction({ ...scope, enclosing }, signature));
  return signature.id;
}

/** A local `lazy val` or `given` starts as an inner function without parameters. */
export function declareLazyValue(scope: Scope, symbol: LocalSymbol): void {
  const { name, type, position } = symbol;
  const callee = scope.context.definitionId(name, `${scope.enclosing.qualifiedName}.${name}`);
  scope.locals.set(symbol, {
    kind: "call",
    callee,
    typeArguments: [],
    arguments: [],
    type: typeIn(scope, type, position),
  });
}

export function defineLazyValue(scope: Scope, symbol: LocalSymbol, value: Tree): Id | undefined {
  const use = scope.locals.get(symbol);
  if (use?.kind !== "call") return undefined;
  const qualifiedName = `${scope.enclosing.qualifiedName}.${symbol.name}`;
  scope.context.findings.storedValues.add(use.callee);
  scope.context.findings.order.lazyValues.add(use.callee);
  scope.context.addFunction({
    ...innerDefinition(scope, use.callee, qualifiedName, symbol.position),
    resultType: use.type,
    body: lowerAs(deferred(scope), value, use.type),
  });
  return use.callee;
}
