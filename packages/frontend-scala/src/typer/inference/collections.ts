/** Scala's own collections have supertypes that the prelude's lack. They count in every choice. */
import type { ClassSymbol } from "../symbols.js";
import { intrinsicOf, resolved, type ScalaType } from "../types.js";
import type { Session } from "../session.js";

export function isScalaCollection({ name, owner, origin }: ClassSymbol): boolean {
  return origin === "library" && owner.name === "scala" && /^(Set|Map|Seq)$/.test(name);
}

/** Conformance as scalac sees it. */
export function isSubtypeInScala(
  actual: ScalaType,
  expected: ScalaType,
  session: Session,
): boolean {
  return (
    session.solver.conforms(actual, expected) || conformsOnlyInScala(actual, expected, session)
  );
}

/** A set, a map and a sequence are functions, and a map is covariant in its values. */
export function conformsOnlyInScala(
  actual: ScalaType,
  expected: ScalaType,
  session: Session,
): boolean {
  const { builtins, solver } = session;
  const [own, wanted] = [resolved(actual), resolved(expected)];
  if (own.kind !== "class" || wanted.kind !== "class" || !isScalaCollection(own.symbol))
    return false;
  const [first, second] = own.arguments;
  if (wanted.symbol === own.symbol) {
    const [key, value] = wanted.arguments;
    return (
      !!second &&
      solver.transaction(() => solver.unifies(first, key) && solver.conforms(second, value))
    );
  }
  if (intrinsicOf(wanted) !== "function") return false;
  const asFunction =
    own.symbol.name === "Seq"
      ? builtins.functionType([builtins.type("Int")], first)
      : builtins.functionType([first], second ?? builtins.type("Boolean"));
  return solver.conforms(asFunction, wanted);
}
