/**
 * Where numbers of two types meet in a branch or a type argument, scalac boxes each as it is. We
 * widen them to one type, which `==` cannot tell, and refuse what can.
 */
import type { Position } from "@proofbridge/core";
import { explainDoubt } from "../inference/doubts.js";
import type { Scope } from "../names/scope.js";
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
import { convertNumber, isMachineNumber, isNumber, widens } from "./numbers.js";

export function mixtureOf(
  widest: ScalaType,
  parts: readonly ScalaType[],
  position: Position,
  { session, file }: Scope,
): ScalaType {
  // Scala 2 does widen them.
  if (session.scala2Files.has(file) && isMachineNumber(widest)) return widest;
  noteBoxing("mixture", position, session);
  const hasChar = parts.some((type) => intrinsicOf(type) === "char" || mayBeChar(type));
  return withDoubt(widest, { kind: "mixture", hasChar });
}

/** Beside a wider number that the variable has already met, a number widens rather than meet it in `Any`. */
export function fitAsMixture(tree: Tree, variable: TypeVariable, scope: Scope): Tree | undefined {
  const { lower: seen, upper } = variable;
  if (!seen || !isNumber(seen) || upper.length > 0 || !widens(tree.type, seen)) return undefined;
  if (intrinsicOf(seen) === intrinsicOf(tree.type)) return undefined;
  const mixture = mixtureOf(seen, [seen, tree.type], tree.position, scope);
  scope.session.solver.restate(variable, mixture);
  return convertNumber(tree, mixture, scope);
}

function asMixture(type: ScalaType): ClassType | undefined {
  const actual = resolved(type);
  if (actual.kind === "variable") return actual.lower && asMixture(actual.lower);
  return actual.kind === "class" && actual.doubt?.kind === "mixture" ? actual : undefined;
}

/** Whether a value of this wider type may be a `Char` on the JVM, and so have another text. */
export function mayBeChar(type: ScalaType): boolean {
  const doubt = asMixture(type)?.doubt;
  return doubt?.kind === "mixture" && doubt.hasChar;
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
    if (resolved(type).kind === "parameter") noteBoxing("genericEquals", position, scope.session);
  }
}

function noteBoxing(what: keyof Session["boxing"], position: Position, session: Session): void {
  if (session.boxing[what]) return;
  session.boxing[what] = position;
  const { mixture, genericEquals } = session.boxing;
  if (!mixture || !genericEquals) return;
  const where = `line ${genericEquals.line}`;
  session.fail(
    mixture,
    `scalac keeps numbers of several types apart here, which the equals on ${where} could tell; give them one type, or use ==`,
  );
}
