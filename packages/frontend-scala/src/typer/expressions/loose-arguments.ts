/**
 * `getOrElse`, `updated` and the like of Scala's own collections take any supertype, so a number of
 * another type goes in as it is, unless the result is expected at a type. We convert it.
 */
import type { Scope } from "../names/scope.js";
import type { Tree } from "../tree.js";
import { intrinsicOf, resolved, type ScalaType, withDoubt } from "../types.js";
import { ascribe } from "./build.js";
import type { Callable } from "./callable.js";
import { isNumber } from "./numbers.js";

function someClass(type: ScalaType, test: (part: ScalaType) => boolean): boolean {
  const actual = resolved(type);
  if (actual.kind === "variable") return !!actual.lower && someClass(actual.lower, test);
  return (
    actual.kind === "class" && (test(actual) || actual.arguments.some((a) => someClass(a, test)))
  );
}

/** The callables that were given such a number, and whether either type is `Char`. */
const mixed = new WeakMap<Callable, boolean>();

/** `typeAlone` types the argument with nothing expected. */
export function noteLooseArgument(
  callable: Callable,
  formal: ScalaType,
  typeAlone: () => Tree,
  { session }: Scope,
): void {
  if (!someClass(formal, isNumber)) return;
  const isChar = (type: ScalaType): boolean => intrinsicOf(type) === "char";
  session.explore(() => {
    const { type } = typeAlone();
    if (!session.solver.conforms(type, formal))
      mixed.set(callable, someClass(type, isChar) || someClass(formal, isChar));
  });
}

/** The call, with the numbers among its values marked as a mixture where they may be one. */
export function withLooseNumbers(call: Tree, callable: Callable, { session }: Scope): Tree {
  const hasChar = mixed.get(callable);
  if (hasChar === undefined) return call;
  const marked = (type: ScalaType): ScalaType => {
    const actual = session.solver.force(type);
    if (isNumber(actual)) return withDoubt(actual, { kind: "mixture", hasChar });
    return actual.kind === "class"
      ? { ...actual, arguments: actual.arguments.map(marked) }
      : actual;
  };
  return ascribe(call, marked(call.type));
}
