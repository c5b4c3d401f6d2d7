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
import { classesOf } from "../expressions/expressions.js";
import { declare, type Receiver, type Scope } from "../expressions/scope.js";
import { lowerParts } from "../functions/contracts.js";
import { narrowed } from "../functions/frame.js";
import { enclosingOf, laterInClass } from "../functions/methods.js";
import type { Translation } from "../translation.js";
import { quantifiableLaws } from "./conditions.js";
import { datatypeParameters } from "./datatypes.js";
import type { Family } from "./hierarchy.js";
import { inClassBody, predicateOn } from "./invariants.js";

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
export function isLawful(context: Translation, family: Family, value: Expr): Expr {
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
