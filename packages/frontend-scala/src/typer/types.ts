import type { ClassSymbol, TypeParameterSymbol } from "./symbols.js";

export type ScalaType =
  | ClassType
  | { readonly kind: "parameter"; readonly symbol: TypeParameterSymbol }
  /** `Any`, or one of its parts that has no class here. */
  | { readonly kind: "any"; readonly only?: TopName }
  /** `error` stands only where an error was reported. */
  | { readonly kind: "nothing" | "error" }
  | TypeVariable;

export type TopName = "AnyRef" | "AnyVal" | "Matchable" | "Product" | "Serializable";

/** How scalac's type may differ from ours. No choice of a meaning may depend on the difference. */
export type Doubt =
  /** Numbers of several types were widened to one; scalac keeps each as it is, in a union. */
  | { readonly kind: "mixture"; readonly hasChar: boolean }
  /** scalac has a union or an intersection, whose values are of these classes too. */
  | { readonly kind: "join"; readonly also: readonly ClassSymbol[] }
  | { readonly kind: "narrower" | "wider" }
  /** scalac has a given's class or a refinement, with more members or with narrower results. */
  | {
      readonly kind: "structural";
      readonly adds: readonly string[];
      readonly narrows: readonly string[];
    }
  /** scalac may still have a variable here, which a literal would not take its type from. */
  | { readonly kind: "open" };

/**
 * Built-in types are classes too, told by `symbol.intrinsic`: `boolean`, `unit`, `integer`, `real`,
 * `string`, `int8`, `int16`, `int32`, `int64`, `char`, `array`, `set`, `bag`, `map`, `tuple`, and
 * `function`, whose last argument is the result.
 */
export interface ClassType {
  readonly kind: "class";
  readonly symbol: ClassSymbol;
  readonly arguments: readonly ScalaType[];
  readonly doubt?: Doubt;
}

/** A type being inferred. None is left in a finished tree or signature. */
export interface TypeVariable {
  readonly kind: "variable";
  readonly name: string;
  /** Grows with each new variable. */
  readonly age: number;
  /** The bounds that are not variables; of the upper ones the tightest comes first. */
  lower: ScalaType | undefined;
  upper: readonly ScalaType[];
  /** Upper bounds such as `AnyRef`, which say nothing of its form. */
  tops: readonly TopName[];
  /** scalac has given it its lower bound by now. It stays open here, to spare a conversion. */
  isFixed: boolean;
  /** The variables that are known to be its subtypes and its supertypes. */
  readonly below: TypeVariable[];
  readonly above: TypeVariable[];
  instance: ScalaType | undefined;
}

/** In parts; far above what a real program has. */
export const largestType = 10_000;

export const anyType: ScalaType = { kind: "any" };
export const nothingType: ScalaType = { kind: "nothing" };
export const errorType: ScalaType = { kind: "error" };

const topTypes = new Map<string, ScalaType>();

/** `name` is `Any`, `Object` or a `TopName`. */
export function topType(name: string): ScalaType {
  if (name === "Any") return anyType;
  const only = (name === "Object" ? "AnyRef" : name) as TopName;
  let type = topTypes.get(only);
  if (!type) topTypes.set(only, (type = { kind: "any", only }));
  return type;
}

export function classType(symbol: ClassSymbol, args: readonly ScalaType[] = []): ClassType {
  return { kind: "class", symbol, arguments: args };
}

export function parameterType(symbol: TypeParameterSymbol): ScalaType {
  return { kind: "parameter", symbol };
}

/** The type of `this` in a class. */
export function ownType(symbol: ClassSymbol): ClassType {
  return classType(symbol, symbol.typeParameters.map(parameterType));
}

/** Looks through the variables that are solved, at the top of the type only. */
export function resolved(type: ScalaType): ScalaType {
  while (type.kind === "variable" && type.instance) type = type.instance;
  return type;
}

/** Rebuilds a type with its parameters and variables changed; shares what stays the same. */
export function mapLeaves(type: ScalaType, change: (leaf: ScalaType) => ScalaType): ScalaType {
  const actual = resolved(type);
  if (actual.kind !== "class") return change(actual);
  if (actual.arguments.length === 0) return actual;
  let changed: ScalaType[] | undefined;
  for (let index = 0; index < actual.arguments.length; index++) {
    const argument = mapLeaves(actual.arguments[index], change);
    if (argument !== actual.arguments[index])
      (changed ??= actual.arguments.slice())[index] = argument;
  }
  if (!changed) return actual;
  return actual.doubt ? { ...actual, arguments: changed } : classType(actual.symbol, changed);
}

export function someLeaf(type: ScalaType, test: (leaf: ScalaType) => boolean): boolean {
  const actual = resolved(type);
  return actual.kind === "class" ? actual.arguments.some((a) => someLeaf(a, test)) : test(actual);
}

/** Counts no further than the limit, as sharing can make a type exponentially large. */
export function sizeOf(type: ScalaType, limit: number): number {
  const actual = resolved(type);
  if (actual.kind === "variable" && actual.lower && limit > 0)
    return 1 + sizeOf(actual.lower, limit - 1);
  if (actual.kind !== "class") return 1;
  let size = 1;
  for (const argument of actual.arguments) if (size < limit) size += sizeOf(argument, limit - size);
  return size;
}

export function substitute(
  type: ScalaType,
  parameters: readonly TypeParameterSymbol[],
  args: readonly ScalaType[],
): ScalaType {
  if (parameters.length === 0) return type;
  return mapLeaves(type, (leaf) =>
    leaf.kind === "parameter" ? (args[parameters.indexOf(leaf.symbol)] ?? leaf) : leaf,
  );
}

/** The type as an instance of one of its ancestors: `Cons[Int]` as a `List` is `List[Int]`. */
export function baseType(type: ScalaType, ancestor: ClassSymbol): ClassType | undefined {
  const actual = resolved(type);
  if (actual.kind === "parameter") return baseType(actual.symbol.upperBound, ancestor);
  if (actual.kind !== "class") return undefined;
  const { symbol } = actual;
  if (symbol === ancestor) return actual;
  const parent = symbol.parents.find((p) => p.symbol.linearization.includes(ancestor));
  return parent && baseType(substitute(parent, symbol.typeParameters, actual.arguments), ancestor);
}

export function withDoubt(type: ScalaType, doubt: Doubt): ScalaType {
  const actual = resolved(type);
  return actual.kind === "class" ? { ...actual, doubt } : actual;
}

/** Which built-in type this is, if any. */
export function intrinsicOf(type: ScalaType): string | undefined {
  const actual = resolved(type);
  return actual.kind === "class" ? actual.symbol.intrinsic : undefined;
}

export function showType(type: ScalaType, nameOf = ({ name }: ClassSymbol) => name): string {
  const actual = resolved(type);
  switch (actual.kind) {
    case "class":
      return showClassType(actual, nameOf);
    case "parameter":
      return actual.symbol.name;
    case "variable": {
      const bound = [actual.lower, ...actual.upper].find((b) => b && !someLeaf(b, isVariable));
      return bound ? showType(bound, nameOf) : actual.name;
    }
    case "any":
      return actual.only ?? "Any";
    case "nothing":
      return "Nothing";
    case "error":
      return "?";
  }
}

export function isVariable(type: ScalaType): type is TypeVariable {
  return type.kind === "variable";
}

function showClassType(
  { symbol, arguments: args }: ClassType,
  nameOf: (symbol: ClassSymbol) => string,
): string {
  const shown = args.map((argument) => showType(argument, nameOf));
  if (symbol.intrinsic === "tuple") return `(${shown.join(", ")})`;
  if (symbol.intrinsic === "function") {
    const result = shown.pop();
    const bare = shown.length === 1 && !["tuple", "function"].includes(intrinsicOf(args[0]) ?? "");
    return `${bare ? shown[0] : `(${shown.join(", ")})`} => ${result}`;
  }
  if (symbol.form === "object") return `${nameOf(symbol)}.type`;
  return shown.length === 0 ? nameOf(symbol) : `${nameOf(symbol)}[${shown.join(", ")}]`;
}

/** The class that a value of the type takes its members from. */
export function classOf(type: ScalaType): ClassSymbol | undefined {
  const actual = resolved(type);
  if (actual.kind === "parameter") return classOf(actual.symbol.upperBound);
  return actual.kind === "class" ? actual.symbol : undefined;
}
