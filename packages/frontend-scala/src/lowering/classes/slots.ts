import type { Type } from "@proofbridge/core";
import { type ClassSymbol, hasAnnotation, type MethodSymbol } from "../../typer/symbols.js";
import { resolved, type ScalaType } from "../../typer/types.js";
import type { Context } from "../context.js";
import { hasContract } from "../functions/outline.js";
import { shapeOf } from "../functions/signature.js";
import { memo } from "../memo.js";
import { lawsOf } from "./hierarchy.js";
import { derivesFrom, implementationIn, isOverridable } from "./linearisation.js";
import { isMutableClass } from "./mutable-marks.js";

/** The members that an instance of the class has, each in its most specific declaration. */
export function visibleMethods(symbol: ClassSymbol): MethodSymbol[] {
  return symbol.linearization
    .flatMap(({ fields, members }) => [...fields, ...members])
    .filter((member) => member.kind === "method")
    .filter(
      (method) => !hasAnnotation(method, "ignore") && implementationIn(symbol, method) === method,
    );
}

const slotLists = new WeakMap<ClassSymbol, readonly MethodSymbol[]>();

/** The methods that the constructor for the class's unknown subclasses carries. */
export function slotsOf(context: Context, symbol: ClassSymbol): readonly MethodSymbol[] {
  return memo(slotLists, symbol, () => {
    if (context.hierarchy.foreignChildren(symbol).length === 0 || isMutableClass(symbol)) return [];
    // A function field over the hierarchy itself could make its datatype ill-founded.
    const top = symbol.linearization;
    const mentionsHierarchy = (type: ScalaType): boolean => {
      const actual = resolved(type);
      if (actual.kind !== "class") return false;
      return (
        top.some((c) => derivesFrom(actual.symbol, c)) || actual.arguments.some(mentionsHierarchy)
      );
    };
    return visibleMethods(symbol).filter(
      (method) =>
        isOverridable(method) &&
        !method.synthetic &&
        method.typeParameters.length === 0 &&
        lawsOf(method).length === 0 &&
        ![method, ...method.overridden].some(hasContract) &&
        ![method.resultType, ...method.parameters.map((p) => p.type)].some(mentionsHierarchy),
    );
  });
}

export function slotType(context: Context, symbol: ClassSymbol, method: MethodSymbol): Type {
  const { parameterTypes, resultType } = shapeOf(context, method, symbol);
  return { kind: "function", parameters: parameterTypes, result: resultType };
}
