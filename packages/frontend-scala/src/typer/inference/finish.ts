import { childrenOf, partsOf } from "../children.js";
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
    partsOf(pattern).forEach(visitPattern);
    if (pattern.kind === "bind") retype(pattern.symbol);
    if (pattern.kind === "view") retype(pattern.subject);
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
