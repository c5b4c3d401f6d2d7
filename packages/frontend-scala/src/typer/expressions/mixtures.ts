/**
 * Where numbers of two types meet in a branch or a type argument, scalac boxes each as it is. We
 * widen them to one type, which `==` cannot tell, and refuse what can.
 */
import type { Position } from "@proofbridge/core";
import { explainDoubt } from "../inference/doubts.js";
import { isScala2, type Scope } from "../names/scope.js";
import type { Session } from "../session.js";
import type { Erroneous, Tree } from "../tree.js";
import {
  type ClassType,
  intrinsicOf,
  resolved,
  type ScalaType,
  type TypeVariable,
  withDoubt,
} from "../types.js";
import { intrinsic } from "./build.js";
import { convertNumber, isMachineNumber, isNumber, widens } from "./numbers.js";

export function mixtureOf(widest: ScalaType, parts: readonly ScalaType[]): ScalaType {
  const hasChar = parts.some((type) => intrinsicOf(type) === "char" || mayBeChar(type));
  return withDoubt(widest, { kind: "mixture", hasChar });
}

/** Beside a wider number that the variable has already met, a number widens rather than meet it in `Any`. */
export function fitAsMixture(tree: Tree, variable: TypeVariable, scope: Scope): Tree | undefined {
  const { lower: seen, upper } = variable;
  if (!seen || !isNumber(seen) || upper.length > 0 || !widens(tree.type, seen)) return undefined;
  if (intrinsicOf(seen) === intrinsicOf(tree.type)) return undefined;
  // Scala 2 does widen it.
  if (isScala2(scope) && isMachineNumber(seen)) return convertNumber(tree, seen, scope);
  const mixture = mixtureOf(seen, [seen, tree.type]);
  scope.session.solver.restate(variable, mixture);
  return convertNumber(tree, mixture, scope);
}

export function asMixture(type: ScalaType): ClassType | undefined {
  const actual = resolved(type);
  if (actual.kind === "variable") return actual.lower && asMixture(actual.lower);
  return actual.kind === "class" && actual.doubt?.kind === "mixture" ? actual : undefined;
}

/** Whether a value of this wider type may be a `Char` on the JVM, and so have another text. */
export function mayBeChar(type: ScalaType): boolean {
  const doubt = asMixture(type)?.doubt;
  return doubt?.kind === "mixture" && doubt.hasChar;
}

/** A number as a string. Each branch of a mixture gives its own, as a `Char` is shown as a letter. */
export function textOfNumber(tree: Tree, position: Position, scope: Scope): Tree {
  const type = scope.session.builtins.type("String");
  const text = (part: Tree): Tree => textOfNumber(part, position, scope);
  if (!mayBeChar(tree.type)) return intrinsic("stringOf", [tree], type, position);
  if (tree.kind === "if" && [tree.whenTrue, tree.whenFalse].every(({ type }) => isNumber(type)))
    return { ...tree, whenTrue: text(tree.whenTrue), whenFalse: text(tree.whenFalse), type };
  if (tree.kind === "block") return { ...tree, result: text(tree.result), type };
  if (tree.kind === "match" && tree.cases.every(({ body }) => isNumber(body.type)))
    return { ...tree, cases: tree.cases.map((c) => ({ ...c, body: text(c.body) })), type };
  if (tree.kind === "intrinsic" && tree.name === "convert") return text(tree.operands[0]);
  return refuseIfMixture(tree.type, "the text", position, scope) as Erroneous;
}

export function refuseIfMixture(
  type: ScalaType,
  observer: string,
  position: Position,
  { session }: Scope,
): Erroneous | undefined {
  const mixture = asMixture(type);
  const problem = `${observer} depends on the type of this number`;
  return mixture && session.error(position, `${problem}: ${explainDoubt(mixture)}`, "refusal");
}

/** `1L.equals(1)` is false, and generic code cannot know what it is given. */
export function checkExactEquality(
  operands: readonly Tree[],
  position: Position,
  scope: Scope,
): void {
  for (const { type } of operands) {
    if (refuseIfMixture(type, "equals", position, scope)) return;
    if (resolved(type).kind === "parameter") scope.session.boxing.noteGenericEquals(position);
  }
}

export function checkBoxing(session: Session): void {
  for (const { use, comparison } of session.boxing.exposures()) {
    const where = `line ${comparison.line}${comparison.file === use.file ? "" : ` of ${comparison.file}`}`;
    const problem = `scalac keeps numbers of several types apart here, which the equals on ${where} could tell`;
    session.error(use, `${problem}; give them one type, or use ==`);
  }
}
