import type { Position } from "@proofbridge/core";
import { type ClassSymbol, hasAnnotation, type MethodSymbol } from "../../typer/symbols.js";
import type { Statement } from "../../typer/tree.js";
import { refuse } from "../refuse.js";
import { someSubtree } from "../subtrees.js";
import { implementationIn, isConcrete, methodsOf } from "./hierarchy.js";

function isStrictValue(method: MethodSymbol): boolean {
  return method.form === "val" && !method.isAbstract && !method.modifiers.has("lazy");
}

/** `final val n = 1` is a constant, which the compiler puts in place of its uses. */
function isConstant({ modifiers, body }: MethodSymbol): boolean {
  return (modifiers.has("final") || modifiers.has("inline")) && body?.kind === "literal";
}

interface Action {
  readonly position: Position;
  readonly tree: Statement | undefined;
  readonly value?: MethodSymbol;
}

/** What the construction of an instance runs, in order. */
function actionsOf(symbol: ClassSymbol): Action[] {
  return symbol.linearization.toReversed().flatMap((owner) => {
    const values = methodsOf(owner)
      .filter((method) => isStrictValue(method) && !hasAnnotation(method, "ignore"))
      .map((value): Action => ({ position: value.position, tree: value.body, value }));
    const statements = owner.initializers.map((tree): Action => ({
      position: "position" in tree ? tree.position : owner.position,
      tree,
    }));
    return [...values, ...statements].sort(
      (a, b) => a.position.line - b.position.line || a.position.column - b.position.column,
    );
  });
}

/**
 * Refuses a class or an object that reads one of its own `val`s before giving it its value. The JVM
 * would see zero or `null` there, while in the IR a `val` is a function with just one value.
 */
export function checkInitialisation(symbol: ClassSymbol): void {
  if (!isConcrete(symbol)) return;
  const actions = actionsOf(symbol);
  const unset = new Set(
    actions.flatMap(({ value }) => (value && !isConstant(value) ? [value] : [])),
  );
  const seen = new Set<MethodSymbol>();
  const isObject = symbol.form === "object";
  const check = (tree: Statement | undefined): void => {
    if (!tree) return;
    someSubtree(tree, (part) => {
      if (part.kind !== "call" || part.callee.owner.kind === "method") return false;
      const isOwn = part.receiver?.kind === "this" || part.receiver?.kind === "object";
      if (!isObject && !isOwn) return false;
      const callee = isOwn && !part.isSuper ? implementationIn(symbol, part.callee) : part.callee;
      if (unset.has(callee)) {
        refuse(
          part.position,
          `\`${callee.name}\` is read before it is initialised: move it up, or make it a \`lazy val\` or a \`def\``,
        );
      }
      if (callee.origin === "user" && !seen.has(callee)) {
        seen.add(callee);
        check(callee.body);
      }
      return false;
    });
  };
  for (const { tree, value } of actions) {
    if (unset.size === 0) return;
    // The body of a function value is checked where the value is used.
    if (tree?.kind !== "lambda") check(tree);
    if (value) unset.delete(value);
  }
}
