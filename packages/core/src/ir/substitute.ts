import type { Call, Expr, Variable } from "./expression.js";
import { displayName, freshId, type Id } from "./id.js";
import type { FunctionDefinition } from "./program.js";
import { forEachChild, mapBinders, mapChildren } from "./traverse.js";
import { substituteType, type Type, type TypeSubstitution, typeSubstitution } from "./type.js";

/** In order of first occurrence. */
export function freeVariables(expr: Expr): Variable[] {
  const free = new Map<Id, Variable>();
  const scope = new Map<Id, number>();
  const walk = (node: Expr, bound: readonly Variable[]): void => {
    for (const { id } of bound) scope.set(id, (scope.get(id) ?? 0) + 1);
    if (node.kind !== "variable") forEachChild(node, walk);
    else if (!scope.get(node.id) && !free.has(node.id)) free.set(node.id, node);
    for (const { id } of bound) scope.set(id, (scope.get(id) ?? 1) - 1);
  };
  walk(expr, []);
  return [...free.values()];
}

/**
 * Replaces variables and type parameters at once; the values are taken as they are. Every binder
 * gets a fresh id, so nothing is captured.
 */
export function substitute(
  expr: Expr,
  values: ReadonlyMap<Id, Expr>,
  types: TypeSubstitution = new Map(),
): Expr {
  const scope = new Map(values);
  const retype = (type: Type): Type => substituteType(type, types);

  const walk = (node: Expr): Expr => {
    const value = node.kind === "variable" && scope.get(node.id);
    if (value) return value;
    let renamed: Map<Id, Variable> | undefined;
    const rename = (binder: Variable): Variable => {
      let fresh = (renamed ??= new Map()).get(binder.id);
      if (fresh === undefined) {
        fresh = { ...binder, id: freshId(displayName(binder.id)), type: retype(binder.type) };
        renamed.set(binder.id, fresh);
      }
      return fresh;
    };
    const rebuilt = mapChildren(node, (child, bound) => {
      if (bound.length === 0) return walk(child);
      const outer = bound.map((binder) => scope.get(binder.id));
      for (const binder of bound) scope.set(binder.id, rename(binder));
      const result = walk(child);
      bound.forEach(({ id }, index) => {
        const previous = outer[index];
        if (previous) scope.set(id, previous);
        else scope.delete(id);
      });
      return result;
    });
    const result = renamed ? mapBinders(rebuilt, rename) : rebuilt;
    if (types.size === 0) return result;
    const typeArguments = result.kind === "call" && {
      typeArguments: result.typeArguments.map(retype),
    };
    return { ...result, ...typeArguments, type: retype(result.type) } as Expr;
  };
  return walk(expr);
}

export function bindings(variables: readonly Variable[], values: readonly Expr[]): Map<Id, Expr> {
  return new Map(variables.map(({ id }, index) => [id, values[index]]));
}

/** A part of a function (its body, its precondition) at the arguments of a call. */
export function instantiate(part: Expr, callee: FunctionDefinition, site: Call): Expr {
  return substitute(
    part,
    bindings(callee.parameters, site.arguments),
    typeSubstitution(callee.typeParameters, site.typeArguments),
  );
}

/** What the callee's postcondition says of this call. */
export function postconditionOf(callee: FunctionDefinition, site: Call): Expr | undefined {
  if (!callee.postcondition) return undefined;
  const { result, condition } = callee.postcondition;
  return substitute(
    condition,
    bindings([...callee.parameters, result], [...site.arguments, site]),
    typeSubstitution(callee.typeParameters, site.typeArguments),
  );
}
