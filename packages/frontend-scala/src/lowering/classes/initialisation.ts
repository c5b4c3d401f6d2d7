import { type Position, reachable } from "@proofbridge/core";
import { type ClassSymbol, hasAnnotation, type MethodSymbol } from "../../typer/symbols.js";
import type { Call, Statement } from "../../typer/tree.js";
import { refuse } from "../refuse.js";
import { someSubtree } from "../subtrees.js";
import { implementationIn, isConcrete, methodsOf } from "./hierarchy.js";

/*
 * On the JVM a `val` that is read before it has been initialised gives zero or `null`, while in the
 * IR it is a function with just one value. Such programs are refused.
 */

export function isStrictValue(method: MethodSymbol): boolean {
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

function initialising(methods: readonly MethodSymbol[]): Action[] {
  return methods
    .filter((method) => isStrictValue(method) && !hasAnnotation(method, "ignore"))
    .map((value) => ({ position: value.position, tree: value.body, value }));
}

/** What the construction of an instance runs, in order. */
function actionsOf(symbol: ClassSymbol): Action[] {
  return symbol.linearization.toReversed().flatMap((owner) => {
    const statements = owner.initializers.map((tree) => ({
      position: "position" in tree ? tree.position : owner.position,
      tree,
    }));
    return [...initialising(methodsOf(owner)), ...statements].sort(
      (a, b) => a.position.line - b.position.line || a.position.column - b.position.column,
    );
  });
}

function implementationsOf(method: MethodSymbol): MethodSymbol[] {
  if (method.owner.kind !== "class") return [method];
  const classes = reachable([method.owner], (symbol) => symbol.children);
  return [...classes].map((symbol) => implementationIn(symbol, method));
}

/** Whether `this` is handed to other code, which could then read its values by another name. */
function escapes(tree: Statement): boolean {
  let count = 0;
  someSubtree(tree, (part) => {
    const subject =
      part.kind === "call"
        ? part.receiver
        : part.kind === "match"
          ? part.scrutinee
          : "target" in part
            ? part.target
            : undefined;
    count += Number(part.kind === "this") - Number(subject?.kind === "this");
    return false;
  });
  return count > 0;
}

/** `instanceOf` is the class of `this`; without it the values are global. */
function checkOrder(actions: readonly Action[], instanceOf?: ClassSymbol): void {
  const unset = new Set(
    actions.flatMap(({ value }) => (value && !isConstant(value) ? [value] : [])),
  );
  const [seenOnThis, seenAnywhere] = [new Set<unknown>(), new Set<unknown>()];
  const follow = (call: Call, isKnownOutside: boolean): MethodSymbol[] => {
    if (call.callee.owner.kind === "method") return [];
    if (isKnownOutside) return call.isSuper ? [call.callee] : implementationsOf(call.callee);
    if (!instanceOf || call.receiver?.kind !== "this") return [];
    return [call.isSuper ? call.callee : implementationIn(instanceOf, call.callee)];
  };
  const check = (tree: Statement | undefined, wasKnownOutside: boolean): void => {
    if (!tree) return;
    const isKnownOutside = wasKnownOutside || escapes(tree);
    const seen = isKnownOutside ? seenAnywhere : seenOnThis;
    const isNew = (symbol: MethodSymbol | ClassSymbol): boolean =>
      symbol.origin === "user" && !seen.has(symbol) && !!seen.add(symbol);
    someSubtree(tree, (part) => {
      const built = part.kind === "construct" ? part.type.symbol : undefined;
      if (built && isKnownOutside && isNew(built))
        for (const action of actionsOf(built)) check(action.tree, true);
      if (part.kind !== "call") return false;
      for (const callee of follow(part, isKnownOutside)) {
        if (unset.has(callee)) {
          refuse(
            part.position,
            `\`${callee.name}\` may be read before it is initialised: move it up, or make it a \`lazy val\` or a \`def\``,
          );
        }
        if (isNew(callee)) check(callee.body, isKnownOutside);
      }
      return false;
    });
  };
  for (const { tree, value } of actions) {
    if (unset.size === 0) return;
    // The body of a function value is checked where the value is used.
    if (tree?.kind !== "lambda") check(tree, !instanceOf);
    if (value) unset.delete(value);
  }
}

export function checkInitialisation(symbol: ClassSymbol): void {
  if (isConcrete(symbol))
    checkOrder(actionsOf(symbol), symbol.form === "object" ? undefined : symbol);
}

/** The top-level values of a file are initialised in order, like those of an object. */
export function checkTopLevelInitialisation(
  definitions: readonly (ClassSymbol | MethodSymbol)[],
): void {
  const actions = initialising(definitions.filter((symbol) => symbol.kind === "method"));
  for (const file of new Set(actions.map(({ position }) => position.file))) {
    checkOrder(actions.filter(({ position }) => position.file === file));
  }
}
