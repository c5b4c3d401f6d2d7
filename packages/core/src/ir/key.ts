import type { Expr, Pattern } from "./expression.js";
import type { Id } from "./id.js";
import { forEachChild, patternParts } from "./traverse.js";
import { typeKey } from "./type.js";

function patternKey(pattern: Pattern): string {
  const head =
    pattern.kind === "literal"
      ? JSON.stringify(pattern.literal.value)
      : pattern.kind === "constructor"
        ? JSON.stringify(pattern.constructorId)
        : pattern.kind;
  return `${pattern.binder ? "@" : ""}${head}(${patternParts(pattern).map(patternKey).join()})`;
}

/** What tells a node from another of its kind, its children apart. */
function headKey(expr: Expr): string {
  switch (expr.kind) {
    case "variable":
      return JSON.stringify(expr.id);
    case "literal":
      return `${JSON.stringify(expr.value)}:${typeKey(expr.type)}`;
    case "call":
      return `${JSON.stringify(expr.callee)}[${expr.typeArguments.map(typeKey).join()}]`;
    case "construct":
      return `new${JSON.stringify(expr.constructorId)}${typeKey(expr.type)}`;
    case "select":
      return `${JSON.stringify(expr.constructorId)}.${expr.index}`;
    case "is":
      return `is${JSON.stringify(expr.constructorId)}`;
    case "project":
      return `._${expr.index}`;
    case "primitive":
      return `${expr.operator}:${typeKey(expr.type)}`;
    case "match":
      return `match{${expr.cases.map((c) => patternKey(c.pattern) + (c.guard ? "?" : "")).join()}}`;
    case "quantifier":
      return `${expr.quantifier}[${expr.variables.map(({ type }) => typeKey(type)).join()}]`;
    case "lambda":
    case "choose":
    case "fail":
      return `${expr.kind}:${typeKey(expr.type)}`;
    case "let":
    case "if":
    case "apply":
    case "tuple":
    case "assert":
      return expr.kind;
  }
}

/** Equal exactly for expressions that differ only in positions, messages and bound names. */
export function exprKey(expr: Expr): string {
  const parts: string[] = [];
  const levels = new Map<Id, number>();
  let depth = 0;
  const walk = (node: Expr): void => {
    const level = node.kind === "variable" ? levels.get(node.id) : undefined;
    parts.push(level === undefined ? headKey(node) : `^${level}`, "(");
    forEachChild(node, (child, bound) => {
      const outer = bound.map(({ id }) => levels.get(id));
      for (const { id } of bound) levels.set(id, depth++);
      walk(child);
      depth -= bound.length;
      bound.forEach(({ id }, index) => {
        const previous = outer[index];
        if (previous === undefined) levels.delete(id);
        else levels.set(id, previous);
      });
    });
    parts.push(")");
  };
  walk(expr);
  return parts.join("");
}

export function sameExpr(left: Expr, right: Expr): boolean {
  return left === right || (left.kind === right.kind && exprKey(left) === exprKey(right));
}
