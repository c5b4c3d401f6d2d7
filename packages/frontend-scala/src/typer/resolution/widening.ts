/** Where a number counts as a wider one without any conversion: in the choice of an overload or a view. */
import { constantOf } from "../expressions/constants.js";
import { widensToMachine } from "../expressions/numbers.js";
import type { Tree } from "../tree.js";
import type { ScalaType } from "../types.js";

/** The branches of `if (c) 1 else n` have types of their own, whose union scalac does not widen. */
export function conformsWeakly(tree: Tree, formal: ScalaType): boolean {
  if (!widensToMachine(tree.type, formal)) return false;
  const names = resultsOf(tree).map((result) => singletonOf(result, tree));
  return names.includes(undefined) || new Set(names).size < 2;
}

function resultsOf(tree: Tree): Tree[] {
  switch (tree.kind) {
    case "if":
      return [tree.whenTrue, tree.whenFalse].flatMap(resultsOf);
    case "match":
      return tree.cases.flatMap(({ body }) => resultsOf(body));
    case "block":
      return resultsOf(tree.result);
    default:
      return tree.type.kind === "nothing" ? [] : [tree];
  }
}

/** What names the value, if it is a constant or a stable path that is known outside of `whole`. */
function singletonOf(tree: Tree, whole: Tree): unknown {
  if (tree.kind === "project") return tree;
  if (tree.kind === "local") {
    const { form, position } = tree.symbol;
    const isOutside =
      (position.line - whole.position.line || position.column - whole.position.column) < 0;
    return isOutside && (form === "val" || form === "lazy") ? tree.symbol : undefined;
  }
  const isValue = tree.kind === "call" && /^(val|field)$/.test(tree.callee.form);
  return constantOf(tree) ?? (isValue ? tree.callee : undefined);
}
