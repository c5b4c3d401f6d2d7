import { type ClassSymbol, hasAnnotation, type MethodSymbol } from "../../typer/symbols.js";
import type { Tree } from "../../typer/tree.js";
import type { Context } from "../context.js";
import { hasCode } from "../functions/outline.js";
import { memo } from "../memo.js";
import { isIntrinsic } from "../subtrees.js";
import { isLaw, methodsOf, type Variant } from "./hierarchy.js";

/** The conditions that a class itself sets on its instances. An object's are mere assertions. */
export function conditionsOf(symbol: ClassSymbol): Tree[] {
  if (symbol.form === "object") return [];
  const required = symbol.initializers.flatMap((s) =>
    isIntrinsic(s, "require") ? [s.operands[0]] : [],
  );
  const marked = methodsOf(symbol).filter((method) => hasAnnotation(method, "invariant"));
  return [...required, ...marked.flatMap(({ body }) => (body ? [body] : []))];
}

export function hasConditions(symbol: ClassSymbol): boolean {
  return conditionsOf(symbol).length > 0;
}

/** The laws that an unknown subclass obeys, as far as a quantifier can say so. */
export function quantifiableLaws({ symbol, isUnknown }: Variant): MethodSymbol[] {
  const isPlain = (law: MethodSymbol): boolean =>
    hasCode(law) &&
    law.typeParameters.length === 0 &&
    law.parameters.every((p) => p.form === "val");
  return isUnknown ? symbol.linearization.flatMap(methodsOf).filter(isLaw).filter(isPlain) : [];
}

const withLaws = new WeakMap<ClassSymbol, boolean>();

export function hasUnknownLawfulInstances(context: Context, symbol: ClassSymbol): boolean {
  return memo(withLaws, symbol, () =>
    context.hierarchy.variantsOf(symbol).some((variant) => quantifiableLaws(variant).length > 0),
  );
}
