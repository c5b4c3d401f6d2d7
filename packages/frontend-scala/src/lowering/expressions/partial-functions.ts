import {
  booleanType,
  type Expr,
  falseLiteral,
  lambda,
  project,
  trueLiteral,
  type Variable,
  wildcard,
} from "@proofbridge/core";
import type { Intrinsic, Lambda, Tree } from "../../typer/tree.js";
import { granting } from "../classes/refinements.js";
import { lowerParts } from "../functions/contracts.js";
import { hasPrecondition } from "../functions/outline.js";
import { refuse } from "../refuse.js";
import { withoutBraces } from "../subtrees.js";
import { classOf } from "../types.js";
import { classesOf, deferred, lowerAs } from "./expressions.js";
import { lowerMatch } from "./patterns.js";
import { type Scope, typeIn } from "./scope.js";

/** Where a lambda is defined: its `require`s, its cases, or the `require`s of the method that it is. */
function domainOf(scope: Scope, { parameters, body }: Lambda): Expr {
  const preconditionOf = (tree: Tree): Expr =>
    lowerParts(scope, tree, typeIn(scope, tree.type, tree.position), false).precondition ??
    trueLiteral;
  const isParameter = (tree: Tree, index: number): boolean =>
    tree.kind === "local" && tree.symbol === parameters[index];
  const code = withoutBraces(body);
  if (code.kind === "match" && isParameter(code.scrutinee, 0)) {
    return lowerMatch(scope, code, () => trueLiteral, booleanType, [
      { pattern: wildcard, body: falseLiteral },
    ]);
  }
  const isMethod =
    code.kind === "call" &&
    !code.receiver &&
    code.typeArguments.length === 0 &&
    code.arguments.every(isParameter);
  if (!isMethod || !hasPrecondition(code.callee)) return preconditionOf(body);
  code.callee.parameters.forEach((symbol, index) =>
    scope.locals.set(symbol, scope.locals.get(parameters[index]) as Expr),
  );
  return preconditionOf(code.callee.body as Tree);
}

/** `PartialFunction(f)` pairs a function with its domain. It is applied only there. */
export function lowerPartialFunction(
  outer: Scope,
  { operands, type: scalaType, position }: Intrinsic,
): Expr {
  const scope = deferred(outer);
  const { context } = scope;
  const tree = withoutBraces(operands[0]);
  const type = typeIn(scope, scalaType, position);
  const symbol = classOf(scalaType)?.symbol;
  const variant = symbol && context.hierarchy.ownVariant(symbol);
  if (tree.kind !== "lambda" || type.kind !== "data" || !variant) {
    return refuse(position, "`PartialFunction` needs a lambda, a block of cases or a method");
  }
  const [input, output] = type.arguments;
  const over = (build: (domain: Expr) => Expr): Expr => {
    const argument: Variable = context.variable(tree.parameters[0].name, input);
    tree.parameters.forEach((parameter, index) =>
      scope.locals.set(
        parameter,
        tree.parameters.length === 1 ? argument : project(argument, index),
      ),
    );
    return lambda(
      [argument],
      granting(classesOf(scope, tree.parameters), build(domainOf(scope, tree))),
    );
  };
  const fields = [
    over((domain) => domain),
    over((domain) => granting(domain, lowerAs(scope, tree.body, output))),
  ];
  return { kind: "construct", constructorId: variant.id, type, arguments: fields, position };
}
