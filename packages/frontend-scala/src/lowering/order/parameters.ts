import { type Expr, reachable } from "@proofbridge/core";
import { subtreesOf } from "../../typer/children.js";
import type { ClassSymbol, MethodSymbol } from "../../typer/symbols.js";
import type { Call, Statement } from "../../typer/tree.js";
import { mayHoldArray } from "../../typer/writes.js";
import { coerce } from "../classes/coercion.js";
import { implementationIn, methodsOf } from "../classes/hierarchy.js";
import { inClassBody } from "../classes/invariants.js";
import { lowerAs } from "../expressions/expressions.js";
import { receiverIn, type Scope, typeIn } from "../expressions/scope.js";
import { caseFor, matchOn } from "../functions/cases.js";
import { memo } from "../memo.js";
import { refuse } from "../refuse.js";
import { isStrictValue } from "./values.js";

/*
 * In the code of its constructor, the bare name of a class's parameter is the argument that was
 * passed. `this.name`, and the name in a method, a `lazy val` or an inner class, is the member,
 * which a subclass may override.
 */

const overridden = new WeakMap<MethodSymbol, boolean>();

export function isOverriddenField(field: MethodSymbol): boolean {
  const { owner, form } = field;
  if (form !== "field" || owner.kind !== "class" || owner.children.length === 0) return false;
  return memo(overridden, field, () =>
    [...reachable([owner], ({ children }) => children)].some(
      (symbol) => implementationIn(symbol, field) !== field,
    ),
  );
}

function isInConstructor(read: Call, owner: ClassSymbol): boolean {
  const holds = (tree: Statement | undefined): boolean =>
    !!tree && (tree === read || (tree.kind !== "defineClass" && subtreesOf(tree).some(holds)));
  const values = methodsOf(owner).filter(isStrictValue);
  return [...owner.parentArguments, ...owner.initializers, ...values.map(({ body }) => body)].some(
    holds,
  );
}

/** A `this` that was not written has the position of the name. */
function isBare({ receiver, position }: Call): boolean {
  const { line, column } = receiver?.position ?? position;
  return receiver?.kind === "this" && line === position.line && column === position.column;
}

/** The argument that was passed, where a constructor reads a parameter that has an override. */
export function lowerPassedArgument(scope: Scope, read: Call): Expr | undefined {
  const { callee: field, position } = read;
  const { owner } = field;
  if (owner.kind !== "class" || !isOverriddenField(field)) return undefined;
  if (!isBare(read) || !isInConstructor(read, owner)) return undefined;
  const { context } = scope;
  const receiver = receiverIn(scope, owner, position);
  const type = typeIn(scope, read.type, position);
  const cases = context.hierarchy.variantsOf(receiver.type.symbol).map((variant) =>
    caseFor(scope, receiver, variant, (self) => {
      const own = variant.isUnknown ? undefined : self.fields?.get(field);
      if (own) return coerce({ context, position }, own, type);
      const child = variant.symbol.linearization.find((c) => c.parents[0]?.symbol === owner);
      const argument = child?.parentArguments[owner.fields.indexOf(field)];
      // The argument's code would make a new array at each read.
      return child && argument && !mayHoldArray(read.type)
        ? lowerAs(inClassBody(scope, self, child), argument, type)
        : refuse(
            position,
            `\`${field.name}\` is overridden, and what was passed for it is not known here: write \`this.${field.name}\` for the override`,
          );
    }),
  );
  return matchOn(receiver, cases, type, position);
}
