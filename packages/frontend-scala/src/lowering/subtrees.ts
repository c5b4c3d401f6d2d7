import { someSubtree } from "../typer/children.js";
import type { Intrinsic, Statement, Tree } from "../typer/tree.js";

export function isIntrinsic<Name extends string>(
  tree: Statement,
  ...names: readonly Name[]
): tree is Intrinsic & { readonly name: Name } {
  return tree.kind === "intrinsic" && names.includes(tree.name as Name);
}

export function withoutBraces(tree: Tree): Tree {
  return tree.kind === "block" && tree.statements.length === 0 ? withoutBraces(tree.result) : tree;
}

/** Whether the code holds a method, a class or a loop, each of which becomes a definition. */
export function definesCode(tree: Statement): boolean {
  return someSubtree(tree, ({ kind }) => ["defineMethod", "defineClass", "while"].includes(kind));
}
