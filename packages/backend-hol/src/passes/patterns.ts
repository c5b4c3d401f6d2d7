import {
  construct,
  type Definitions,
  displayName,
  equals,
  type Expr,
  fieldTypes,
  freshVariable,
  type Id,
  isFalse,
  isTrue,
  not,
  type Pattern,
  patternParts,
  tuple,
  type Type,
  type Variable,
  wildcard,
} from "@proofbridge/core";

/** A pattern that HOL has: constructors and tuples, with a variable at each leaf and nowhere else. */
export interface PlainPattern {
  readonly pattern: Pattern;
  /** What its literals asked for. */
  readonly conditions: readonly Expr[];
  /** The values of the variables that named inner nodes. */
  readonly aliases: ReadonlyMap<Id, Expr>;
  /** The matched value, rebuilt from the leaves. */
  readonly value: Expr;
}

export function leaf(binder: Variable): Pattern {
  return { kind: "wildcard", binder };
}

export function plainPattern(source: Pattern, type: Type, definitions: Definitions): PlainPattern {
  const conditions: Expr[] = [];
  const aliases = new Map<Id, Expr>();

  const walk = (pattern: Pattern, type: Type, name: string): [Pattern, Expr] => {
    if (!("parts" in pattern)) {
      const binder = pattern.binder ?? freshVariable(name, type);
      if (pattern.kind === "literal" && type.kind !== "unit") {
        const { literal } = pattern;
        conditions.push(
          isTrue(literal) ? binder : isFalse(literal) ? not(binder) : equals(binder, literal),
        );
      }
      return [leaf(binder), binder];
    }
    const { binder, ...unnamed } = pattern;
    const parts = partsOf(pattern, type, definitions).map((part, index) =>
      walk(pattern.parts[index], part.type, part.name),
    );
    const values = parts.map(([, value]) => value);
    const value =
      pattern.kind === "constructor" && type.kind === "data"
        ? construct(pattern.constructorId, type, values)
        : tuple(values);
    if (binder) aliases.set(binder.id, value);
    return [{ ...unnamed, parts: parts.map(([part]) => part) }, value];
  };

  const [pattern, value] = walk(source, type, "x");
  return { pattern, conditions, aliases, value };
}

function partsOf(
  pattern: Pattern,
  type: Type,
  definitions: Definitions,
): { name: string; type: Type }[] {
  if (type.kind === "tuple") return type.elements.map((element) => ({ name: "x", type: element }));
  if (pattern.kind !== "constructor" || type.kind !== "data") return [];
  const types = fieldTypes(definitions, pattern.constructorId, type);
  const { fields } = definitions.constructorOf(pattern.constructorId).definition;
  return fields.map((field, index) => ({ name: displayName(field.id), type: types[index] }));
}

type Row = readonly Pattern[];

interface Head {
  readonly constructorId?: Id;
  readonly arity: number;
}

function headOf(pattern: Pattern): Head {
  const arity = patternParts(pattern).length;
  return pattern.kind === "constructor"
    ? { constructorId: pattern.constructorId, arity }
    : { arity };
}

function allHeadsLike(pattern: Pattern, definitions: Definitions): Head[] {
  if (pattern.kind !== "constructor") return [headOf(pattern)];
  const { constructors } = definitions.constructorOf(pattern.constructorId).datatype;
  return constructors.map(({ id, fields }) => ({ constructorId: id, arity: fields.length }));
}

/** The rows that take a first value with this head, with that value taken apart. */
function specialise(rows: readonly Row[], { constructorId, arity }: Head): Row[] {
  return rows.flatMap(([first, ...rest]) => {
    if (first.kind === "wildcard") return [[...Array<Pattern>(arity).fill(wildcard), ...rest]];
    return headOf(first).constructorId === constructorId ? [[...patternParts(first), ...rest]] : [];
  });
}

function takesAll(row: Row): boolean {
  return row.every((pattern) => pattern.kind === "wildcard");
}

function firstTest(rows: readonly Row[]): Pattern | undefined {
  return rows.find(([first]) => first.kind !== "wildcard")?.[0];
}

/** Whether some value fits the row and none of the earlier ones. HOL refuses a row that is not. */
export function isUseful(row: Row, earlier: readonly Row[], definitions: Definitions): boolean {
  if (earlier.length === 0) return true;
  if (earlier.some(takesAll)) return false;
  const test = firstTest([row, ...earlier]);
  if (!test)
    return isUseful(
      row.slice(1),
      earlier.map((other) => other.slice(1)),
      definitions,
    );
  const heads = row[0].kind === "wildcard" ? allHeadsLike(test, definitions) : [headOf(test)];
  return heads.some((head) =>
    isUseful(specialise([row], head)[0], specialise(earlier, head), definitions),
  );
}

/** How many disjoint cases the rows come to, counted no further than just past the limit. */
export function disjointCases(
  rows: readonly Row[],
  definitions: Definitions,
  limit: number,
): number {
  if (rows.length === 0 || takesAll(rows[0])) return 1;
  const test = firstTest(rows);
  if (!test)
    return disjointCases(
      rows.map((row) => row.slice(1)),
      definitions,
      limit,
    );
  let count = 0;
  for (const head of allHeadsLike(test, definitions)) {
    count += disjointCases(specialise(rows, head), definitions, limit - count);
    if (count > limit) break;
  }
  return count;
}
