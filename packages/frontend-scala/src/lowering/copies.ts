import {
  displayName,
  type Expr,
  forEachChild,
  type Id,
  mapBinders,
  transform,
  type Variable,
} from "@proofbridge/core";
import type { Context } from "./context.js";

/** Gives a copy of some code binders of its own. */
export function withOwnBinders(context: Context, copy: Expr): Expr {
  const fresh = new Map<Id, Variable>();
  const gather = (node: Expr, bound: readonly Variable[]): void => {
    for (const binder of bound)
      fresh.set(binder.id, { ...binder, id: context.freshId(displayName(binder.id)) });
    forEachChild(node, gather);
  };
  gather(copy, []);
  if (fresh.size === 0) return copy;
  const rename = (variable: Variable): Variable => fresh.get(variable.id) ?? variable;
  return transform(copy, (node) =>
    node.kind === "variable" ? rename(node) : mapBinders(node, rename),
  );
}

/** A copy of code that is checked where it was written, so that a fault in it is reported once. */
export function owingNothing(copy: Expr): Expr {
  return transform(copy, (node) =>
    node.kind === "variable" || node.kind === "literal"
      ? node
      : { ...node, checkedElsewhere: true },
  );
}
