import {
  and,
  booleanType,
  type Expr,
  implies,
  isConstructor,
  parameterType,
  quantify,
  trueLiteral,
} from "@proofbridge/core";
import { type ClassSymbol, fullName, type MethodSymbol } from "../../typer/symbols.js";
import type { Tree } from "../../typer/tree.js";
import { ownType } from "../../typer/types.js";
import type { Context } from "../context.js";
import { classesOf } from "../expressions/expressions.js";
import { declare, type Receiver, type Scope } from "../expressions/scope.js";
import { lowerParts } from "../functions/contracts.js";
import { narrowed } from "../functions/frame.js";
import { enclosingOf, laterInClass } from "../functions/methods.js";
import { hasCode } from "../functions/outline.js";
import { memo } from "../memo.js";
import { datatypeParameters } from "./datatypes.js";
import { type Family, isLaw, methodsOf, type Variant } from "./hierarchy.js";
import { inClassBody, predicateOn } from "./invariants.js";

/** The laws that an unknown subclass obeys, as far as a quantifier can say so. */
function quantifiableLaws({ symbol, isUnknown }: Variant): MethodSymbol[] {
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

function lawOn(scope: Scope, receiver: Receiver, law: MethodSymbol): Expr {
  const inner = inClassBody(scope, receiver, law.owner as ClassSymbol);
  const variables = law.parameters.map((symbol) => declare(inner, symbol));
  const { precondition = trueLiteral, body = trueLiteral } = lowerParts(
    inner,
    law.body as Tree,
    booleanType,
    true,
  );
  return quantify(
    "forall",
    variables,
    implies(and([classesOf(inner, law.parameters), precondition]), body),
  );
}

/**
 * That a value of an unknown subclass obeys its laws. This is no invariant of the datatype, since
 * the laws are stated through the class's own methods, which therefore must not rely on them.
 */
export function isLawful(context: Context, family: Family, value: Expr): Expr {
  const { root } = family;
  const callee = context.once(`lawful ${family.id}`, `${root.name}_lawful`, (id) =>
    laterInClass(context, root.owner, enclosingOf(root, `${fullName(root)}.lawful`), (scope) => {
      const typeArguments = datatypeParameters(context, family).map(parameterType);
      const self = context.variable("this", {
        kind: "data",
        id: family.id,
        arguments: typeArguments,
      });
      const conditions = family.variants.map((variant) => {
        const receiver = narrowed(scope, { value: self, type: ownType(root) }, variant.symbol);
        const laws = quantifiableLaws(variant).map((law) => lawOn(scope, receiver, law));
        const applies = family.variants.length > 1 ? isConstructor(self, variant.id) : trueLiteral;
        return laws.length > 0 ? implies(applies, and(laws)) : trueLiteral;
      });
      context.addFunction(predicateOn(scope, id, root, self, and(conditions)));
    }),
  );
  const typeArguments = value.type.kind === "data" ? value.type.arguments : [];
  return { kind: "call", callee, typeArguments, arguments: [value], type: booleanType };
}
