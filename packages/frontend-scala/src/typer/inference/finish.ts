import { joinParents } from "../names/declared-class.js";
import type { LocalSymbol } from "../symbols.js";
import type { Pattern, Statement } from "../tree.js";
import type { ScalaType } from "../types.js";
import type { Solver } from "./solver.js";

/**
 * Replaces the type variables of a body by their solutions, in place. Local methods and classes
 * are finished by themselves.
 */
export function finish<T extends Statement>(root: T, solver: Solver): T {
  const solve = (type: ScalaType): ScalaType => solver.solve(type);
  const retype = (holder: { type: ScalaType } | LocalSymbol): void => {
    (holder as { type: ScalaType }).type = solve(holder.type);
  };

  const visitPattern = (pattern: Pattern): void => {
    retype(pattern);
    if ("parts" in pattern) pattern.parts.forEach(visitPattern);
    if ("options" in pattern) pattern.options.forEach(visitPattern);
    if ("pattern" in pattern) visitPattern(pattern.pattern);
    if (pattern.kind === "bind") retype(pattern.symbol);
    if (pattern.kind === "view") {
      retype(pattern.subject);
      visit(pattern.view);
    }
  };

  const visit = (node: Statement): void => {
    // Only now is it certain that the class is not part of an attempt that was dropped.
    if (node.kind === "defineClass") joinParents(node.symbol);
    if (node.kind === "define") retype(node.symbol);
    if (node.kind === "destructure") visitPattern(node.pattern);
    if (node.kind === "match") node.cases.forEach(({ pattern }) => visitPattern(pattern));
    if (node.kind === "lambda") node.parameters.forEach(retype);
    if (node.kind === "typeTest") Object.assign(node, { tested: solve(node.tested) });
    if ("typeArguments" in node && node.typeArguments.length > 0) {
      (node as { typeArguments: readonly ScalaType[] }).typeArguments =
        node.typeArguments.map(solve);
    }
    if ("type" in node) retype(node);
    childrenOf(node).forEach(visit);
  };

  visit(root);
  return root;
}

function childrenOf(node: Statement): readonly Statement[] {
  switch (node.kind) {
    case "literal":
    case "local":
    case "this":
    case "object":
    case "erroneous":
    case "defineMethod":
    case "defineClass":
      return [];
    case "call":
      return node.receiver ? [node.receiver, ...node.arguments] : node.arguments;
    case "intrinsic":
      return node.operands;
    case "construct":
      return node.arguments;
    case "tuple":
      return node.elements;
    case "project":
    case "typeTest":
    case "cast":
    case "ascription":
      return [node.target];
    case "lambda":
      return [node.body];
    case "apply":
      return [node.target, ...node.arguments];
    case "if":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "match":
      return [node.scrutinee, ...node.cases.flatMap((c) => (c.guard ? [c.guard, c.body] : c.body))];
    case "block":
      return [...node.statements, node.result];
    case "while":
      return [node.condition, node.body];
    case "define":
    case "destructure":
    case "assign":
    case "return":
      return [node.value];
  }
}
