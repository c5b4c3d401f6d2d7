/** Keeps track of the places where scalac infers a type that we can only approximate. */
import type { ClassSymbol } from "../symbols.js";
import {
  baseType,
  type ClassType,
  classType,
  type Doubt,
  resolved,
  type ScalaType,
  showType,
  withDoubt,
} from "../types.js";

/** The join of two types at their first common ancestor, with any others that they have. */
export function joinedAt(common: ClassType, left: ClassType, right: ClassType): ScalaType {
  const [first, second] = [left, right].map(({ symbol, doubt }) => [
    ...symbol.linearization,
    ...(doubt?.kind === "join" ? doubt.also : []),
  ]);
  const also = first.filter(
    (ancestor) => second.includes(ancestor) && !common.symbol.linearization.includes(ancestor),
  );
  if ([left, right].some(({ doubt }) => doubt?.kind === "narrower")) {
    return withDoubt(common, { kind: "narrower" });
  }
  return also.length > 0 ? withDoubt(common, { kind: "join", also }) : common;
}

/** Whether scalac has a union, of which this is the join. */
export function isPlainUnion(type: ScalaType): type is ClassType & { doubt: Doubt } {
  return type.kind === "class" && type.doubt?.kind === "join" && type.doubt.also.length === 0;
}

/** A type that takes in values of its subtype `other` takes in the doubts about them too. */
export function withDoubtsOf(type: ScalaType, other: ScalaType): ScalaType {
  const [own, source] = [resolved(type), resolved(other)];
  if (own === source || own.kind !== "class" || source.kind !== "class") return own;
  if (own.symbol !== source.symbol) {
    const base = own.arguments.length > 0 && baseType(source, own.symbol);
    return base ? withDoubtsOf(own, base) : own;
  }
  const args = own.arguments.map((argument, i) => withDoubtsOf(argument, source.arguments[i]));
  const doubt = graver(own.doubt, source.doubt);
  const isSame = doubt === own.doubt && args.every((a, i) => a === resolved(own.arguments[i]));
  return isSame ? own : { ...own, arguments: args, doubt };
}

function graver(own: Doubt | undefined, other: Doubt | undefined): Doubt | undefined {
  if (!other || other.kind === "open") return own;
  if (other.kind === "mixture" && other.hasChar && !(own?.kind === "mixture" && own.hasChar)) {
    return other;
  }
  return !own || own.kind === "open" ? other : own;
}

/** The type, where scalac has a variable for each of its parts. */
export function opened(type: ScalaType, force: (type: ScalaType) => ScalaType): ScalaType {
  const actual = force(type);
  if (actual.kind !== "class") return actual;
  const args = actual.arguments.map((argument) => opened(argument, force));
  return { ...actual, arguments: args, doubt: actual.doubt ?? { kind: "open" } };
}

/** The type of a definition has no variable in it. */
export function withoutOpenness(type: ScalaType): ScalaType {
  if (type.kind !== "class") return type;
  if (type.arguments.length === 0 && !type.doubt) return type;
  const args = type.arguments.map(withoutOpenness);
  if (type.doubt?.kind === "open") return classType(type.symbol, args);
  return args.every((a, i) => a === type.arguments[i]) ? type : { ...type, arguments: args };
}

/** The type, where scalac puts supertypes in the place of these classes. */
export function doubtingClasses(type: ScalaType, classes: readonly ClassSymbol[]): ScalaType {
  const actual = resolved(type);
  if (actual.kind === "variable" && actual.lower) {
    const lower = doubtingClasses(actual.lower, classes);
    return doubtfulPart(lower) ? lower : actual;
  }
  if (actual.kind !== "class") return actual;
  if (classes.includes(actual.symbol)) return withDoubt(actual, { kind: "wider" });
  return { ...actual, arguments: actual.arguments.map((a) => doubtingClasses(a, classes)) };
}

/** The type, where scalac may know any subtype of it. */
export function narrowable(type: ScalaType): ScalaType {
  const actual = resolved(type);
  if (actual.kind !== "class") return actual;
  const { symbol } = actual;
  const args = actual.arguments.map((argument, index) =>
    symbol.typeParameters[index].variance === "covariant" ? narrowable(argument) : argument,
  );
  const inside = { ...actual, arguments: args };
  return symbol.children.length > 0 ? withDoubt(inside, { kind: "narrower" }) : inside;
}

export function descendantsOf(symbol: ClassSymbol): ClassSymbol[] {
  const found = new Set(symbol.children);
  for (const { children } of found) for (const child of children) found.add(child);
  return [...found];
}

export function hasMixture(type: ScalaType): boolean {
  const actual = resolved(type);
  if (actual.kind === "variable") return !!actual.lower && hasMixture(actual.lower);
  if (actual.kind !== "class") return false;
  return actual.doubt?.kind === "mixture" || actual.arguments.some(hasMixture);
}

/** The type of what `@extern` code holds or gives, which may really be any. */
export function isForeign(type: ScalaType): boolean {
  const actual = resolved(type);
  return (
    actual.kind === "class" &&
    actual.symbol.name === "Foreign" &&
    actual.symbol.origin === "library"
  );
}

function isDoubtful(type: ClassType): boolean {
  return type.doubt ? type.doubt.kind !== "open" : isForeign(type);
}

/** The first part of the type that scalac may know as another. */
export function doubtfulPart(type: ScalaType): ClassType | undefined {
  const actual = resolved(type);
  if (actual.kind === "variable") return actual.lower && doubtfulPart(actual.lower);
  if (actual.kind !== "class") return undefined;
  if (isDoubtful(actual)) return actual;
  for (const argument of actual.arguments) {
    const part = doubtfulPart(argument);
    if (part) return part;
  }
  return undefined;
}

export function replaceDoubtful(
  type: ScalaType,
  replacement: (part: ClassType) => ScalaType,
): ScalaType {
  const actual = resolved(type);
  if (!doubtfulPart(actual)) return actual;
  if (actual.kind === "variable") return replaceDoubtful(actual.lower as ScalaType, replacement);
  const { symbol, arguments: args } = actual as ClassType;
  if (isDoubtful(actual as ClassType)) return replacement(actual as ClassType);
  return { kind: "class", symbol, arguments: args.map((a) => replaceDoubtful(a, replacement)) };
}

/** Says why something that depends on the part is refused, and what to do. */
export function explainDoubt(part: ClassType): string {
  const shown = showType(part);
  switch (part.doubt?.kind) {
    case "mixture":
      return `scalac keeps numbers of several types apart here, and does not widen them to ${shown}; give them one type`;
    case "join":
      return `scalac infers a union or an intersection here, and not just ${shown}; write the type that is meant`;
    case "structural":
      return `scalac keeps what an anonymous class declares here, and not just ${shown}; give the class a name`;
    case undefined:
      return "the type of a value of @extern code is not known; use it only in @extern code";
    case "open":
      return `scalac may expect a wider type than ${shown} here; write the conversion, if it is meant`;
    default:
      return `scalac may infer a ${part.doubt?.kind} type than ${shown} here; write the type that is meant`;
  }
}
