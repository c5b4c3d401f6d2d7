/**
 * Changes the type of a value inside its block and its `ensuring`. Done outside, the change would
 * bury a function's contracts, which count as such only at the top of its body.
 */
import { childrenOf } from "../children.js";
import type { Scope } from "../names/scope.js";
import type { LocalSymbol } from "../symbols.js";
import type { Lambda, Statement, Tree } from "../tree.js";
import { intrinsicOf, type ScalaType } from "../types.js";
import { block, local, localSymbol, unitLiteral } from "./build.js";
import { convertNumber, quietConversion } from "./numbers.js";

interface Change {
  apply(value: Tree): Tree;
  /** The condition's body, given the changed result in place of its parameter. */
  restate(condition: Lambda, result: Tree): Tree | undefined;
}

export function discard(tree: Tree, scope: Scope): Tree {
  return changeInside(tree, scope, {
    apply: (value) => block([value], unitLiteral(value.position, scope)),
    restate: ({ parameters: [result], body }) => (mentions(body, result) ? undefined : body),
  });
}

export function widen(tree: Tree, type: ScalaType, scope: Scope): Tree {
  return changeInside(tree, scope, {
    apply: (value) => convertNumber(value, type, scope),
    restate: ({ parameters: [symbol], body }, result) =>
      block([{ kind: "define", symbol, value: quietConversion(result, symbol.type) }], body),
  });
}

function changeInside(tree: Tree, scope: Scope, change: Change): Tree {
  if (tree.kind === "block") {
    return block(tree.statements, changeInside(tree.result, scope, change), tree.position);
  }
  if (tree.kind !== "intrinsic" || tree.name !== "ensuring") return change.apply(tree);
  const [original, condition, ...message] = tree.operands;
  const value = changeInside(original, scope, change);
  const { type } = value;
  if (intrinsicOf(condition.type) === "boolean") {
    return { ...tree, operands: [value, condition, ...message], type };
  }
  if (condition.kind !== "lambda") return change.apply(tree);
  const result = localSymbol("result", type, condition.position);
  const body = change.restate(condition, local(result));
  if (!body) return change.apply(tree);
  const functionType = scope.session.builtins.functionType([type], body.type);
  const restated: Lambda = { ...condition, parameters: [result], body, type: functionType };
  return { ...tree, operands: [value, restated, ...message], type };
}

/** Errs towards yes. */
function mentions(node: Statement, symbol: LocalSymbol): boolean {
  if (node.kind === "local") return node.symbol === symbol;
  if (node.kind === "defineMethod" || node.kind === "defineClass") return true;
  return childrenOf(node).some((child) => mentions(child, symbol));
}
