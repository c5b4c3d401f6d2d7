import { type SExpr, showSExpr } from "../text/sexpr.js";

/** The model holds something that is no IR value, such as an irrational number. */
export class Unreadable extends Error {
  constructor(value: SExpr) {
    super(showSExpr(value).slice(0, 80));
  }
}

export function headOf(value: SExpr): SExpr {
  return typeof value === "string" ? value : (value[0] ?? "");
}

export function operandsOf(value: SExpr): readonly SExpr[] {
  return typeof value === "string" ? [] : value.slice(1);
}

export function withoutLets(value: SExpr, names: ReadonlyMap<SExpr, SExpr> = new Map()): SExpr {
  if (typeof value === "string") return names.get(value) ?? value;
  if (value[0] !== "let" || value.length !== 3 || typeof value[1] === "string") {
    return value.map((part) => withoutLets(part, names));
  }
  const inner = new Map(names);
  for (const [name, bound = ""] of value[1]) inner.set(name, withoutLets(bound, names));
  return withoutLets(value[2], inner);
}

/** A numerator and a denominator that is not zero. */
export function readNumber(value: SExpr): [bigint, bigint] {
  const operands = operandsOf(value);
  const head = headOf(value);
  if (typeof value === "string") {
    if (/^#(x[0-9a-fA-F]+|b[01]+)$/.test(value)) return [BigInt(`0${value.slice(1)}`), 1n];
    const [, whole, fraction = ""] = /^(\d+)(?:\.(\d+))?$/.exec(value) ?? [];
    if (whole) return [BigInt(whole + fraction), 10n ** BigInt(fraction.length)];
  } else if (head === "_" && typeof operands[0] === "string" && operands[0].startsWith("bv")) {
    return readNumber(operands[0].slice(2));
  } else if (head === "-" && operands.length === 1) {
    const [numerator, denominator] = readNumber(operands[0]);
    return [-numerator, denominator];
  } else if (head === "/" && operands.length === 2) {
    const [[a, b], [c, d]] = operands.map(readNumber);
    if (c !== 0n) return [a * d, b * c];
  }
  throw new Unreadable(value);
}

/** A collection as the solver has it: the same element at all keys but a few. */
export interface Table {
  /** By the text of the key. */
  readonly entries: Map<string, readonly [key: SExpr, element: SExpr]>;
  /** Absent for a collection that is finite by its theory. */
  readonly otherwise?: SExpr;
}

export function readTable(value: SExpr): Table {
  const head = headOf(value);
  const operands = operandsOf(value);
  const put = (table: Table, key: SExpr, element: SExpr): Table => {
    table.entries.set(showSExpr(key), [key, element]);
    return table;
  };
  const shape = typeof head === "string" ? `${head}/${operands.length}` : showSExpr(head[1] ?? "");
  switch (shape) {
    case "const":
      return { entries: new Map(), otherwise: operands[0] ?? "" };
    case "as/2":
      return { entries: new Map() };
    case "store/3":
      return put(readTable(operands[0]), operands[1], operands[2]);
    case "set.singleton/1":
    case "bag/2":
      return put({ entries: new Map() }, operands[0], operands[1] ?? "true");
    case "set.union/2":
    case "bag.union_disjoint/2":
      return { entries: new Map(operands.flatMap((part) => [...readTable(part).entries])) };
    case "lambda/2":
      return tabulate(headOf(operands[0]), operands[1]);
    default:
      throw new Unreadable(value);
  }
}

export const BOOLEANS = ["false", "true"].map((text): [string, SExpr] => [text, text]);

/** Z3 writes some arrays as a function that compares its parameter with the keys. */
function tabulate([parameter, sort]: SExpr, body: SExpr): Table {
  const isBoolean = sort === "Bool";
  const keys = new Map<string, SExpr>(isBoolean ? BOOLEANS : []);
  const collect = (term: SExpr): void => {
    if (typeof term === "string") return;
    const other =
      term[0] === "=" && term.includes(parameter) && term[term[1] === parameter ? 2 : 1];
    if (other) keys.set(showSExpr(other), other);
    else term.forEach(collect);
  };
  if (!isBoolean) collect(body);
  const at = (key: SExpr): SExpr => evaluate(withoutLets(body, new Map([[parameter, key]])));
  const entries: Table["entries"] = new Map();
  for (const [text, key] of keys) entries.set(text, [key, at(key)]);
  return { entries, otherwise: isBoolean ? undefined : at("any other key") };
}

/** Settles the connectives and equations between values. */
export function evaluate(term: SExpr): SExpr {
  if (typeof term === "string") return term;
  const parts = term.map(evaluate);
  const [head, ...operands] = parts;
  if (head === "ite") return operands[truth(operands[0]) ? 1 : 2] ?? "";
  if (head === "not") return `${!truth(operands[0])}`;
  if (head === "and") return `${operands.every(truth)}`;
  if (head === "or") return `${operands.some(truth)}`;
  return head === "=" ? `${new Set(operands.map(showSExpr)).size === 1}` : parts;
}

export function truth(value: SExpr = ""): boolean {
  if (value !== "true" && value !== "false") throw new Unreadable(value);
  return value === "true";
}
