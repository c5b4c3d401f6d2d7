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

/** Coverage is exponential at worst. Past this many rows in all, the answer is "not known". */
const mostRows = 200_000;

/** Whether the cases without a guard plainly cover every value. */
export function isExhaustive(cases: readonly Case[], definitions: Definitions): boolean {
  let rowsLeft = mostRows;
  const covers = (rows: readonly (readonly Pattern[])[]): boolean => {
    if (rows.length === 0 || (rowsLeft -= rows.length) < 0) return false;
    if (rows.some((row) => row.every(({ kind }) => kind === "wildcard"))) return true;
    const open = rows.filter(([first]) => first.kind === "wildcard").map((row) => row.slice(1));
    const byHead = new Map<string, Pattern[][]>();
    for (const [first, ...rest] of rows) {
      const head = headOf(first);
      if (head === undefined) continue;
      if (!byHead.has(head)) byHead.set(head, []);
      byHead.get(head)?.push([...patternParts(first), ...rest]);
    }
    const sample = rows.find(([first]) => first.kind !== "wildcard")?.[0];
    const signature = sample && signatureOf(sample, definitions);
    if (!signature || byHead.size < signature.size) return covers(open);
    return [...signature].every(([head, arity]) => {
      const padding = Array<Pattern>(arity).fill(wildcard);
      return covers([...(byHead.get(head) ?? []), ...open.map((row) => [...padding, ...row])]);
    });
  };
  return covers(cases.filter(({ guard }) => !guard).map(({ pattern }) => [pattern]));
}

export function isIrrefutable(pattern: Pattern, definitions: Definitions): boolean {
  if (pattern.kind === "wildcard") return true;
  return (
    signatureOf(pattern, definitions)?.size === 1 &&
    patternParts(pattern).every((part) => isIrrefutable(part, definitions))
  );
}
