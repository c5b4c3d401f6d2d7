import type { Expr } from "@proofbridge/core";
import { hasAnnotation, type MethodSymbol } from "../../typer/symbols.js";
import type { Call, Statement, Tree } from "../../typer/tree.js";
import { type ClassType, type ScalaType, substitute } from "../../typer/types.js";
import { classOwning, isDirect } from "../functions/dispatch.js";
import { hasCode, hasContract } from "../functions/outline.js";
import { seenFrom } from "../functions/signature.js";
import { allHold, bind, type Step } from "../steps.js";
import { someSubtree } from "../subtrees.js";
import { lowerType } from "../types.js";
import { lowerAs } from "./expressions.js";
import { type Scope, topScope, typeIn } from "./scope.js";

/*
 * A by-name argument is a lambda, whose obligations are owed whether or not it is ever run. So
 * `option.getOrElse(error(...))` would be faulted even where the option is defined. A method that
 * asks for it with `@inline` is put in place of such a call.
 */

function cannotFail(tree: Tree): boolean {
  return !someSubtree(
    tree,
    (part) => !["literal", "local", "this", "object", "tuple", "construct"].includes(part.kind),
  );
}

function countIn(tree: Tree, test: (part: Statement) => boolean): number {
  let count = 0;
  someSubtree(tree, (part) => (count += Number(test(part))) < 0);
  return count;
}

function canBeCopied(scope: Scope, method: MethodSymbol): boolean {
  const { body, parameters } = method;
  if (!hasAnnotation(method, "inline") && !method.modifiers.has("inline")) return false;
  if (!body || !hasCode(method) || hasContract(method) || hasAnnotation(method, "opaque"))
    return false;
  const defines = (part: Statement): boolean =>
    ["defineMethod", "defineClass", "while", "return"].includes(part.kind);
  return (
    method.owner.kind !== "method" &&
    isDirect(scope.context, method, classOwning(method)) &&
    !someSubtree(body, defines) &&
    parameters.every(
      (p) =>
        p.form !== "byName" ||
        countIn(body, (part) => part.kind === "local" && part.symbol === p) <= 1,
    )
  );
}

/** The callee's body in place of the call, if that makes a by-name argument's obligations exact. */
export function lowerInlined(
  scope: Scope,
  tree: Call,
  receiver?: { value: Expr; type: ClassType },
): Expr | undefined {
  const { context } = scope;
  const { callee, position } = tree;
  const isWorthIt = callee.parameters.some(
    ({ form }, i) => form === "byName" && !cannotFail(tree.arguments[i]),
  );
  if (!isWorthIt || scope.isInlined || !canBeCopied(scope, callee)) return undefined;
  const steps: Step[] = [];
  const hold = (name: string, value: Expr): Expr => {
    const variable = context.variable(name, value.type);
    steps.push(bind(variable, value));
    return variable;
  };
  const owner = classOwning(callee);
  const inOwner = receiver && owner ? seenFrom(receiver.type, owner) : (type: ScalaType) => type;
  const typeArguments = tree.typeArguments.map(scope.specialise);
  const inner: Scope = {
    ...topScope(context, { ...scope.enclosing, returns: undefined }),
    receivers: receiver ? [{ ...receiver, value: hold("self", receiver.value) }] : [],
    specialise: (type) => substitute(inOwner(type), callee.typeParameters, typeArguments),
    isInlined: true,
  };
  callee.parameters.forEach((parameter, index) => {
    const value = lowerAs(
      scope,
      tree.arguments[index],
      lowerType(context, inner.specialise(parameter.type), position),
    );
    inner.locals.set(parameter, parameter.form === "byName" ? value : hold(parameter.name, value));
  });
  return allHold(steps, lowerAs(inner, callee.body as Tree, typeIn(scope, tree.type, position)));
}
