import { childrenOf, partsOf } from "../children.js";
import { joinParents } from "../names/declared-class.js";
import type { Pattern, Statement } from "../tree.js";
import type { ScalaType } from "../types.js";
import type { Solver } from "./solver.js";

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/**
 * Replaces the type variables of a body by their solutions, in place. Local methods and classes
 * are finished by themselves.
 */
export function finish<T extends Statement>(root: T, solver: Solver): T {
  const solve = (type: ScalaType): ScalaType => solver.solve(type);
  const retype = (holder: Writable<{ readonly type: ScalaType }>): void => {
    const { type } = holder;
    const solved = solve(type);
    if (solved !== type) holder.type = solved;
  };
  const visitPattern = (pattern: Pattern): void => {
    retype(pattern);
    for (const part of partsOf(pattern)) visitPattern(part);
    if (pattern.kind === "bind") retype(pattern.symbol);
    if (pattern.kind === "view") retype(pattern.subject);
  };
  const visit = (node: Writable<Statement>): void => {
    switch (node.kind) {
      case "defineMethod":
        return;
      case "defineClass":
        // Only now is it certain that the class is not part of an attempt that was dropped.
        return joinParents(node.symbol);
      case "define":
        retype(node.symbol);
        return visit(node.value);
      case "destructure":
        visitPattern(node.pattern);
        return childrenOf(node).forEach(visit);
      case "match":
        for (const { pattern } of node.cases) visitPattern(pattern);
        break;
      case "lambda":
        node.parameters.forEach(retype);
        break;
      case "typeTest":
        node.tested = solve(node.tested);
        break;
      case "call":
      case "intrinsic":
        if (node.typeArguments.length > 0) node.typeArguments = node.typeArguments.map(solve);
    }
    retype(node);
    for (const child of childrenOf(node)) visit(child);
  };
  visit(root);
  return root;
}
