import { literalValue, operationOf } from "../evaluator/operations.js";
import { caughtStop } from "../evaluator/stop.js";
import { type Value, valueKey } from "../evaluator/value.js";
import { and, implies, isTrue, letIn, not, or, trueLiteral } from "../ir/build.js";
import type { Expr, Literal, Primitive } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import { sameExpr } from "../ir/key.js";
import { childrenOf, mapChildren } from "../ir/traverse.js";

/** Whether it calls nothing and cannot fail, so that dropping it loses no failure and no fact. */
function isInert(expr: Expr): boolean {
  if (expr.kind === "variable" || expr.kind === "literal" || expr.kind === "lambda") return true;
  const isPlain = expr.kind === "tuple" || expr.kind === "project" || expr.kind === "is";
  return isPlain && childrenOf(expr).every(isInert);
}

const scalarKinds = new Set(["boolean", "integer", "bitvector", "real", "string"]);

function simplifyPrimitive(expr: Primitive): Expr {
  const { operator, arguments: operands, type } = expr;
  const [first, second] = operands;
  if (operator === "and") return and(operands);
  if (operator === "or") return or(operands);
  if (operator === "not") return not(first);
  if (operator === "implies") {
    return isTrue(second) && isInert(first) ? trueLiteral : implies(first, second);
  }
  if (operator === "equals" && isInert(first) && sameExpr(first, second)) return trueLiteral;
  if (!scalarKinds.has(type.kind) || operands.some(({ kind }) => kind !== "literal")) return expr;
  try {
    const operation = operationOf(expr, operator) as (...values: Value[]) => Value;
    const value = operation(...(operands as Literal[]).map(literalValue));
    const isPlain = typeof value === "boolean" || typeof value === "string";
    return { kind: "literal", type, value: isPlain ? value : valueKey(value) };
  } catch (thrown) {
    caughtStop(thrown);
    return expr;
  }
}

function simplifyNode(expr: Expr): Expr {
  switch (expr.kind) {
    case "primitive":
      return simplifyPrimitive(expr);
    case "if":
      if (expr.condition.kind !== "literal") return expr;
      return expr.condition.value ? expr.whenTrue : expr.whenFalse;
    case "project":
      return expr.target.kind === "tuple" && isInert(expr.target)
        ? expr.target.elements[expr.index]
        : expr;
    case "assert":
      return isTrue(expr.condition) ? expr.body : expr;
    default:
      return expr;
  }
}

/**
 * Folds constants and inlines aliases. It keeps every call and everything that can fail, because an
 * unused call may be there for its contract.
 */
export function simplify(expr: Expr): Expr {
  const walk = (node: Expr, aliases: Map<Id, Expr>): Expr => {
    if (node.kind === "variable") return aliases.get(node.id) ?? node;
    if (node.kind !== "let")
      return simplifyNode(mapChildren(node, (child) => walk(child, aliases)));
    const value = walk(node.value, aliases);
    if (value.kind !== "variable" && value.kind !== "literal") {
      return { ...letIn(node.variable, value, walk(node.body, aliases)), position: node.position };
    }
    const body = walk(node.body, aliases.set(node.variable.id, value));
    aliases.delete(node.variable.id);
    return body;
  };
  return walk(expr, new Map());
}
