/** Scala's own collections have supertypes that the prelude's lack. They count in every choice. */
import type { ClassSymbol, MethodSymbol, Parameter } from "../symbols.js";
import { intrinsicOf, resolved, type ScalaType } from "../types.js";
import type { Session } from "../session.js";

export function isScalaCollection({ name, owner, origin }: ClassSymbol): boolean {
  return origin === "library" && owner.name === "scala" && /^(Set|Map|Seq)$/.test(name);
}

const looseParameters = new Set([
  "Set.++.that",
  "Set.--.that",
  "Map.updated.value",
  "Map.+.entry",
  "Map.++.that",
  "Map.getOrElse.default",
  "Array.updated.element",
]);

/** Whether Scala's own method takes more here than the prelude's: a supertype, or any collection. */
export function isLoose({ origin, owner, name }: MethodSymbol, parameter: Parameter): boolean {
  const isInPrelude = origin === "library" && owner.owner?.name === "scala";
  return isInPrelude && looseParameters.has(`${owner.name}.${name}.${parameter.name}`);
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
