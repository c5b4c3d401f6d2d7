/** The calls that a `for` makes on a generator with a pattern, where types decide what they mean. */
import type * as Ast from "../../syntax/ast.js";
import type { Scope } from "../names/scope.js";
import type { Tree } from "../tree.js";
import { classOf } from "../types.js";
import { trySelect } from "./references.js";

/** The library's sealed classes whose methods pass a function only the elements that they hold. */
const collections = ["List", "Option"];

export const impliedTestWarning =
  "Scala 3.3 calls withFilter for this pattern, and later versions do not; write 'case' before it to have all do so";

/** Whether `withFilter` is the user's, so that even a test that every element passes may matter. */
export function hasOwnFilter(source: Tree, name: Ast.Name, scope: Scope): boolean {
  const filter = trySelect(source, name, scope);
  if (!filter) return false;
  const isLibrary =
    classOf(source.type)?.origin === "library" &&
    filter.kind === "overloads" &&
    filter.candidates.every(({ method }) => method?.origin === "library");
  return !isLibrary;
}

/** Marks the match in a call's function as sure to succeed, if the test has left only what matches. */
export function withTestedPattern(call: Tree, callsSinceTest: number): Tree {
  let link: Tree | undefined = call;
  for (let count = 0; count <= callsSinceTest; count++) {
    if (link?.kind !== "call" || !isOnCollection(link)) return call;
    link = link.receiver;
  }
  if (call.kind !== "call") return call;
  const [lambda] = call.arguments;
  if (lambda.kind !== "lambda" || lambda.body.kind !== "match") return call;
  return { ...call, arguments: [{ ...lambda, body: { ...lambda.body, isTested: true } }] };
}

function isOnCollection({ callee: { owner } }: Tree & { kind: "call" }): boolean {
  return owner.kind === "class" && owner.origin === "library" && collections.includes(owner.name);
}
