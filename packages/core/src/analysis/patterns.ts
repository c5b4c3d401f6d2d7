import type { Definitions } from "../ir/definitions.js";
import type { Case, Pattern } from "../ir/expression.js";
import type { DatatypeDefinition } from "../ir/program.js";
import { patternParts } from "../ir/traverse.js";

export const wildcard: Pattern = { kind: "wildcard" };

/** What a pattern asks of the outermost layer of a value; nothing for a wildcard. */
function headOf(pattern: Pattern): string | undefined {
  if (pattern.kind === "wildcard") return undefined;
  if (pattern.kind === "tuple") return "()";
  return pattern.kind === "literal" ? `${pattern.literal.value}` : pattern.constructorId;
}

/** Whether no value fits both. */
export function areDisjoint(left: Pattern, right: Pattern): boolean {
  if (left.kind === "wildcard" || right.kind === "wildcard") return false;
  if (headOf(left) !== headOf(right)) return true;
  const others = patternParts(right);
  return patternParts(left).some((part, index) => areDisjoint(part, others[index]));
}

const signatures = new WeakMap<DatatypeDefinition, Map<string, number>>();

/** Every head of the pattern's type with its arity, if there are finitely many. */
function signatureOf(pattern: Pattern, definitions: Definitions): Map<string, number> | undefined {
  if (pattern.kind === "tuple") return new Map([["()", pattern.parts.length]]);
  if (pattern.kind === "constructor") {
    const { datatype } = definitions.constructorOf(pattern.constructorId);
    if (!signatures.has(datatype)) {
      signatures.set(datatype, new Map(datatype.constructors.map((c) => [c.id, c.fields.length])));
    }
    return signatures.get(datatype);
  }
  const kind = pattern.kind === "literal" && pattern.literal.type.kind;
  const heads = kind === "boolean" ? ["true", "false"] : kind === "unit" ? ["null"] : undefined;
  return heads && new Map(heads.map((head) => [head, 0]));
}

/** Patterns for several values at once. */
export type PatternRow = readonly Pattern[];

function takesAll(row: PatternRow): boolean {
  return row.every(({ kind }) => kind === "wildcard");
}

/** The rows that take a first value with this head, with that value taken apart. */
function specialise(rows: readonly PatternRow[], head: string, arity: number): PatternRow[] {
  const padding = Array<Pattern>(arity).fill(wildcard);
  return rows
    .filter(([first]) => (headOf(first) ?? head) === head)
    .map(([first, ...rest]) => [
      ...(first.kind === "wildcard" ? padding : patternParts(first)),
      ...rest,
    ]);
}

/** The rows that take any first value, without it. */
function openRows(rows: readonly PatternRow[]): PatternRow[] {
  return rows.filter(([first]) => first.kind === "wildcard").map((row) => row.slice(1));
}

/** The heads of the first value's type, if some row tests it and they are finitely many. */
function firstSignature(
  rows: readonly PatternRow[],
  definitions: Definitions,
): Map<string, number> | undefined {
  const test = rows.find(([first]) => first.kind !== "wildcard")?.[0];
  return test && signatureOf(test, definitions);
}

/**
 * Whether some values fit the row and none of the earlier ones. That is exponential at worst, so
 * after `mostRows` rows in all the answer is yes: nothing is claimed to be covered.
 */
export function isUseful(
  candidate: PatternRow,
  earlier: readonly PatternRow[],
  definitions: Definitions,
  mostRows: number = Infinity,
): boolean {
  let rowsLeft = mostRows;
  const escapes = (row: PatternRow, rows: readonly PatternRow[]): boolean => {
    if (rows.length === 0 || (rowsLeft -= rows.length) < 0) return true;
    if (rows.some(takesAll)) return false;
    const escapesAt = (head: string, arity: number): boolean =>
      escapes(specialise([row], head, arity)[0], specialise(rows, head, arity));
    const own = headOf(row[0]);
    if (own !== undefined) return escapesAt(own, patternParts(row[0]).length);
    const signature = firstSignature(rows, definitions);
    const tested = new Set(rows.flatMap(([first]) => headOf(first) ?? []));
    if (!signature || tested.size < signature.size) return escapes(row.slice(1), openRows(rows));
    return [...signature].some(([head, arity]) => escapesAt(head, arity));
  };
  return escapes(candidate, earlier);
}

const mostRowsForCoverage = 200_000;

/** Whether the cases without a guard plainly cover every value. */
export function isExhaustive(cases: readonly Case[], definitions: Definitions): boolean {
  const rows = cases.filter(({ guard }) => !guard).map(({ pattern }) => [pattern]);
  return !isUseful([wildcard], rows, definitions, mostRowsForCoverage);
}

/** How many disjoint cases rows without literals come to, counted to just past the limit. */
export function disjointCases(
  rows: readonly PatternRow[],
  definitions: Definitions,
  limit: number,
): number {
  if (rows.length === 0 || takesAll(rows[0])) return 1;
  const signature = firstSignature(rows, definitions);
  if (!signature) return disjointCases(openRows(rows), definitions, limit);
  let count = 0;
  for (const [head, arity] of signature) {
    count += disjointCases(specialise(rows, head, arity), definitions, limit - count);
    if (count > limit) break;
  }
  return count;
}

export function isIrrefutable(pattern: Pattern, definitions: Definitions): boolean {
  if (pattern.kind === "wildcard") return true;
  return (
    signatureOf(pattern, definitions)?.size === 1 &&
    patternParts(pattern).every((part) => isIrrefutable(part, definitions))
  );
}
