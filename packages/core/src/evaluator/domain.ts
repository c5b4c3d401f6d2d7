import { conjunctsOf, isPrimitive, not } from "../ir/build.js";
import type { Expr, Quantifier, Variable } from "../ir/expression.js";
import { freeVariables } from "../ir/substitute.js";

/** A set of values outside which a quantified variable cannot affect the answer. */
export type Domain =
  | { readonly kind: "boolean" }
  /** Whole numbers between two bounds, both included. */
  | { readonly kind: "range"; readonly from: Expr; readonly to: Expr }
  /** The elements of a set or the keys of a map. */
  | { readonly kind: "members"; readonly collection: Expr };

/** What must hold for the body to give the answer that settles the quantifier. */
function guardsOf(body: Expr, settling: boolean): readonly Expr[] {
  if (settling) return conjunctsOf(body);
  if (isPrimitive(body, "implies")) {
    return [...conjunctsOf(body.arguments[0]), ...guardsOf(body.arguments[1], false)];
  }
  if (isPrimitive(body, "or")) return body.arguments.flatMap((part) => conjunctsOf(not(part)));
  return conjunctsOf(not(body));
}

/** The two sides of a guard that says `low <= high`, or something stronger. */
function orderIn(guard: Expr): readonly [low: Expr, high: Expr] | undefined {
  if (guard.kind !== "primitive") return undefined;
  const [left, right] = guard.arguments;
  if (guard.operator === "less" || guard.operator === "lessOrEqual") return [left, right];
  if (guard.operator === "greater" || guard.operator === "greaterOrEqual") return [right, left];
  const negated = guard.operator === "not" ? orderIn(left) : undefined;
  return negated && [negated[1], negated[0]];
}

/** The domain of the variable at `index`, in terms of the variables before it. */
export function domainOf(quantifier: Quantifier, index: number): Domain | undefined {
  const variable = quantifier.variables[index];
  if (variable.type.kind === "boolean") return { kind: "boolean" };
  const unbound: readonly Variable[] = quantifier.variables.slice(index);
  const isSubject = (expr: Expr): boolean => expr.kind === "variable" && expr.id === variable.id;
  const isKnown = (expr: Expr): boolean =>
    freeVariables(expr).every((free) => unbound.every(({ id }) => id !== free.id));
  const guards = guardsOf(quantifier.body, quantifier.quantifier === "exists");

  for (const guard of guards) {
    if (!isPrimitive(guard, "setContains") && !isPrimitive(guard, "mapContains")) continue;
    const [collection, member] = guard.arguments;
    if (isSubject(member) && isKnown(collection)) return { kind: "members", collection };
  }
  if (variable.type.kind !== "integer" && variable.type.kind !== "bitvector") return undefined;
  const orders = guards.map(orderIn).filter((order) => order !== undefined);
  const from = orders.find(([low, high]) => isSubject(high) && isKnown(low))?.[0];
  const to = orders.find(([low, high]) => isSubject(low) && isKnown(high))?.[1];
  return from && to && { kind: "range", from, to };
}
