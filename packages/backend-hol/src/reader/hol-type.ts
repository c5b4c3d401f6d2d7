import type { Type } from "@proofbridge/core";
import { baseName, Unreadable } from "./errors.js";
import type { TokenStream } from "./tokens.js";

export type HolType = AppliedType | TypeVariable | UnknownType;

export interface AppliedType {
  readonly kind: "applied";
  readonly name: string;
  readonly arguments: readonly HolType[];
  /** The IR type that it stands for, if the catalogue has nothing to say of it. */
  readonly foreign?: Type;
}

export interface TypeVariable {
  readonly kind: "variable";
  readonly name: string;
  readonly sort?: string;
  /** The IR's type parameter that it stands for. */
  readonly foreign?: Type;
}

/** Inference fills it in. */
export interface UnknownType {
  readonly kind: "unknown";
  solution?: HolType;
}

export function applied(name: string, ...operands: readonly HolType[]): AppliedType {
  return { kind: "applied", name, arguments: operands };
}

export const typeNames = {
  bool: "HOL.bool",
  unit: "Product_Type.unit",
  int: "Int.int",
  real: "Real.real",
  nat: "Nat.nat",
  function: "fun",
  product: "Product_Type.prod",
  set: "Set.set",
  sum: "Sum_Type.sum",
  option: "Option.option",
} as const;

export function arrows(parameters: readonly HolType[], result: HolType): HolType {
  return parameters.reduceRight((rest, first) => applied(typeNames.function, first, rest), result);
}

export function solved(type: HolType): HolType {
  return type.kind === "unknown" && type.solution ? solved(type.solution) : type;
}

/** The arguments of the type, if it is the named one. */
export function argumentsAs(name: string, type: HolType): readonly HolType[] | undefined {
  const head = solved(type);
  return head.kind === "applied" && head.name === name ? head.arguments : undefined;
}

/** A function type as its parameters, at most so many, and its result. */
export function uncurried(
  type: HolType,
  most = Infinity,
): { parameters: HolType[]; result: HolType } {
  const parts = most > 0 && argumentsAs(typeNames.function, type);
  if (!parts) return { parameters: [], result: solved(type) };
  const rest = uncurried(parts[1], most - 1);
  return { ...rest, parameters: [parts[0], ...rest.parameters] };
}

/** Rebuilds a type, without its solved unknowns. */
export function mapType(type: HolType, change: (node: HolType) => HolType): HolType {
  const head = solved(type);
  if (head.kind !== "applied") return change(head);
  return change({ ...head, arguments: head.arguments.map((part) => mapType(part, change)) });
}

/** Inference can double a type at each step. */
const largestType = 2000;

/** The type and all types within it. */
export function partsOfType(type: HolType): HolType[] {
  const parts = [solved(type)];
  for (const part of parts) {
    if (parts.length > largestType) throw new Unreadable("a type in it is too large");
    if (part.kind === "applied") parts.push(...part.arguments.map(solved));
  }
  return parts;
}

export type Instantiation = ReadonlyMap<string, HolType>;

export function instantiated(type: HolType, values: Instantiation): HolType {
  if (!partsOfType(type).some(({ kind }) => kind === "variable")) return type;
  return mapType(type, (node) =>
    node.kind === "variable" ? (values.get(node.name) ?? node) : node,
  );
}

/** A new unknown for each variable of a type. */
export function unknownsFor(type: HolType): Map<string, HolType> {
  const variables = partsOfType(type).filter((part) => part.kind === "variable");
  return new Map(variables.map(({ name }) => [name, { kind: "unknown" }]));
}

export function unify(left: HolType, right: HolType): boolean {
  const [a, b] = [solved(left), solved(right)];
  if (a === b) return true;
  if (a.kind === "unknown") {
    if (partsOfType(b).includes(a)) return false;
    a.solution = b;
    return true;
  }
  if (b.kind === "unknown") return unify(b, a);
  if (a.kind === "variable" || b.kind === "variable") return a.kind === b.kind && a.name === b.name;
  return a.name === b.name && a.arguments.every((part, index) => unify(part, b.arguments[index]));
}

/** The values of its variables that turn a general type into a specific one. */
export function matchScheme(general: HolType, specific: HolType): Instantiation | undefined {
  const values = unknownsFor(general);
  return unify(instantiated(general, values), specific) ? values : undefined;
}

const infixTypes = new Map<string, readonly [symbol: string, priority: number]>([
  [typeNames.function, ["=>", 0]],
  [typeNames.sum, ["+", 10]],
  [typeNames.product, ["*", 20]],
]);

export function showHolType(type: HolType, least = 0): string {
  const [head] = partsOfType(type);
  if (head.kind === "unknown") return "_";
  // Names that come from the program end in a tag.
  const name = head.name.replace(/#[^#]*$/, "");
  if (head.kind === "variable") return name;
  const [symbol, priority = 0] = infixTypes.get(head.name) ?? [];
  if (symbol) {
    const [left, right] = head.arguments;
    const text = `${showHolType(left, priority + 1)} ${symbol} ${showHolType(right, priority)}`;
    return priority < least ? `(${text})` : text;
  }
  const operands = head.arguments.map((part) =>
    showHolType(part, head.arguments.length > 1 ? 0 : 99),
  );
  const prefix = operands.length > 1 ? [`(${operands.join(", ")})`] : operands;
  return [...prefix, baseName(name)].join(" ");
}

/** Names are left as they are written. */
export function parseType(tokens: TokenStream): HolType {
  const rightNested = (
    symbols: readonly string[],
    name: string,
    operand: () => HolType,
  ): HolType => {
    const left = operand();
    if (!symbols.some((symbol) => tokens.accept(symbol))) return left;
    return applied(
      name,
      left,
      tokens.nested(() => rightNested(symbols, name, operand)),
    );
  };
  const postfix = (): HolType => {
    let operands = tokens.nested(atom);
    while (tokens.peek().kind === "name") operands = [applied(tokens.next().text, ...operands)];
    if (operands.length !== 1) throw tokens.unexpected("a type");
    return operands[0];
  };
  const atom = (): HolType[] => {
    const { kind, text: name } = tokens.peek();
    if (tokens.accept("_")) return [{ kind: "unknown" }];
    if (kind === "number") return [applied(tokens.next().text)];
    if (kind === "typeVariable") {
      tokens.next();
      return [
        { kind: "variable", name, sort: tokens.accept("::") ? tokens.next().text : undefined },
      ];
    }
    if (!tokens.accept("(")) return [];
    const operands = tokens.separated(",", () => parseType(tokens));
    tokens.expect(")");
    return operands;
  };
  const left = rightNested(["+"], typeNames.sum, () =>
    rightNested(["*", "><"], typeNames.product, postfix),
  );
  const isPartial = tokens.accept("~=>");
  if (!isPartial && !tokens.accept("=>")) return left;
  const right = tokens.nested(() => parseType(tokens));
  return applied(typeNames.function, left, isPartial ? applied(typeNames.option, right) : right);
}
