import { isUseful } from "../analysis/patterns.js";
import {
  and,
  booleanLiteral,
  freshVariable,
  ifThenElse,
  isPrimitive,
  isTrue,
  letIn,
  tuple,
  unitLiteral,
} from "../ir/build.js";
import type { Definitions } from "../ir/definitions.js";
import type { Case, Expr, Match, Pattern, Variable } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import { substitute } from "../ir/substitute.js";
import { mapChildren } from "../ir/traverse.js";
import { compileMatches } from "../passes/compile-matches.js";
import { plainPattern } from "./plain-patterns.js";

/**
 * Leaves only what a logic has. Assertions go, and every match is a bare case analysis: plain
 * patterns, no guards and no redundant rows. The value is the same wherever evaluation succeeds.
 */
export function tidy(expr: Expr, definitions: Definitions): Expr {
  const walk = (node: Expr): Expr => {
    if (node.kind === "assert") return walk(node.body);
    if (node.kind === "match") return plainMatch(node, definitions, walk);
    if (isPrimitive(node, "unfold")) return unitLiteral;
    return reduce(mapChildren(node, walk));
  };
  return walk(expr);
}

/** Isabelle fails to define a function whose recursive call stands under the condition `True`. */
export function branch(condition: Expr, whenTrue: Expr, whenFalse: Expr): Expr {
  if (condition.kind !== "literal") return ifThenElse(condition, whenTrue, whenFalse);
  return condition.value ? whenTrue : whenFalse;
}

function reduce(node: Expr): Expr {
  if (node.kind === "if") return branch(node.condition, node.whenTrue, node.whenFalse);
  if (isPrimitive(node, "and") && node.arguments.some(isTrue)) return and(node.arguments);
  if (isPrimitive(node, "implies") && isTrue(node.arguments[0])) return node.arguments[1];
  if (node.kind === "select" && node.target.kind === "construct") {
    if (node.target.constructorId === node.constructorId) return node.target.arguments[node.index];
  }
  if (node.kind === "is" && node.target.kind === "construct") {
    return booleanLiteral(node.target.constructorId === node.constructorId);
  }
  if (node.kind === "project" && node.target.kind === "tuple") {
    return node.target.elements[node.index];
  }
  if (node.kind === "let" && node.value.kind === "literal" && node.value.value === null) {
    return replace(node.body, new Map([[node.variable.id, node.value]]));
  }
  return node;
}

export function replace(expr: Expr, values: ReadonlyMap<Id, Expr>): Expr {
  return values.size === 0 ? expr : substitute(expr, values);
}

/** The parts of a value whose shape is written out. */
export function componentsOf(expr: Expr): readonly Expr[] | undefined {
  if (expr.kind === "tuple") return expr.elements;
  return expr.kind === "construct" ? expr.arguments : undefined;
}

function isCheap(expr: Expr): boolean {
  if (expr.kind === "variable" || expr.kind === "literal") return true;
  return componentsOf(expr)?.every(isCheap) ?? false;
}

/** Matches as far as the value's shape is written out. */
function fit(pattern: Pattern, value: Expr, found: Map<Id, Expr>): "yes" | "no" | "maybe" {
  if (pattern.binder) found.set(pattern.binder.id, value);
  if (!("parts" in pattern)) return "yes";
  const components = componentsOf(value);
  if (!components) return "maybe";
  if (pattern.kind === "constructor" && value.kind === "construct") {
    if (pattern.constructorId !== value.constructorId) return "no";
  }
  const answers = pattern.parts.map((part, index) => fit(part, components[index], found));
  return answers.includes("no") ? "no" : answers.includes("maybe") ? "maybe" : "yes";
}

interface Row extends Case {
  readonly value: Expr;
}

function plainRow(source: Case, match: Match, definitions: Definitions): Row {
  const plain = plainPattern(source.pattern, match.scrutinee.type, definitions);
  const own = source.guard ? [replace(source.guard, plain.aliases)] : [];
  const guard = and([...plain.conditions, ...own]);
  const body = replace(source.body, plain.aliases);
  return { pattern: plain.pattern, value: plain.value, body, ...(!isTrue(guard) && { guard }) };
}

function plainMatch(match: Match, definitions: Definitions, walk: (node: Expr) => Expr): Expr {
  const allRows = match.cases.map((source) => plainRow(source, match, definitions));
  // A failed guard falls through to copies of later rows, which could multiply without bound.
  let copiesLeft = 4 * allRows.length + 16;

  const compile = (scrutinee: Expr, known: Expr, candidates: readonly Row[]): Expr => {
    const rows = candidates.filter((row) => fit(row.pattern, known, new Map()) !== "no");
    if (rows.length === 0 || copiesLeft < 0) {
      return { kind: "fail", obligation: "match exhaustiveness", type: match.type };
    }
    const take = (index: number, value: Expr, found: ReadonlyMap<Id, Expr>): Expr => {
      copiesLeft--;
      const { guard, body } = rows[index];
      const result = walk(replace(body, found));
      if (!guard) return result;
      const otherwise = compile(scrutinee, value, rows.slice(index + 1));
      return branch(walk(replace(guard, found)), result, otherwise);
    };
    const found = new Map<Id, Expr>();
    if (isCheap(known) && fit(rows[0].pattern, known, found) === "yes")
      return take(0, known, found);

    const cases: Case[] = [];
    const earlier: Pattern[][] = [];
    rows.forEach(({ pattern, value }, index) => {
      if (!isUseful([pattern], earlier, definitions)) return;
      earlier.push([pattern]);
      cases.push({ pattern, body: take(index, value, new Map()) });
    });
    return { ...match, scrutinee, cases };
  };

  const bindings: [Variable, Expr][] = [];
  const share = (value: Expr): Expr => {
    if (isCheap(value)) return value;
    if (value.kind === "tuple") return tuple(value.elements.map(share));
    const name = freshVariable("v", value.type);
    bindings.push([name, value]);
    return name;
  };
  const written = walk(match.scrutinee);
  const repeats = allRows.some((row) => row.guard) || allRows[0]?.pattern.kind === "wildcard";
  const scrutinee = repeats ? share(written) : written;
  const result = compile(scrutinee, scrutinee, allRows);
  if (copiesLeft < 0) return walk(compileMatches(match, definitions));
  return bindings.reduceRight((body, [name, value]) => letIn(name, value, body), result);
}
