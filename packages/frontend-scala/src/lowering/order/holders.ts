/** Which objects the JVM initialises before it runs a method or makes an instance. */
import {
  type ClassSymbol,
  type Definition,
  fullName,
  isLazyObject,
  type MethodSymbol,
  packageObjectMembers,
} from "../../typer/symbols.js";
import { isConstant } from "./values.js";

/** A class, a trait or an object; or the name of an object that holds top-level definitions. */
export type Initialised = ClassSymbol | string;

/** Each file has one such object for each of its packages, apart from its package objects. */
export function topLevelHolderOf(symbol: Definition): string {
  const kind = packageObjectMembers.has(symbol) ? "package object" : "package";
  return `${kind} ${fullName(symbol.owner)} in ${symbol.position.file}`;
}

function objectAround(symbol: Definition): Initialised | undefined {
  const { owner } = symbol;
  if (owner.kind === "package") return topLevelHolderOf(symbol);
  return owner.kind === "class" && owner.form === "object" ? owner : undefined;
}

/** The compiler replaces the uses of a constant or an `inline` method, so they touch nothing. */
export function holderOf(method: MethodSymbol): Initialised | undefined {
  // What holds a default argument is touched where the argument is passed.
  if (method.synthetic || isConstant(method)) return undefined;
  const hasDefaults = method.parameterLists.some((list) => list.parameters.some((p) => p.default));
  return method.modifiers.has("inline") && !hasDefaults ? undefined : objectAround(method);
}

/** What making an instance of a class, or mentioning an object, may touch. */
export function holdersOfClass(symbol: ClassSymbol): Initialised[] {
  const isObject = symbol.form === "object";
  // An implicit class comes with a method, and an alias `given` is a member.
  const isMadeByOwner = isObject
    ? isLazyObject(symbol) && symbol.owner.kind !== "method"
    : symbol.modifiers.has("implicit");
  const own = isObject ? symbol : symbol.modifiers.has("case") && symbol.companion;
  return [isMadeByOwner && objectAround(symbol), own].flatMap((holder) => holder || []);
}
