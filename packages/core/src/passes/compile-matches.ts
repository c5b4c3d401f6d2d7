import {
  and,
  equals,
  freshVariable,
  ifThenElse,
  isConstructor,
  isTrue,
  letIn,
  project,
  select,
} from "../ir/build.js";
import type { Definitions } from "../ir/definitions.js";
import type { Expr, Match, Pattern, Variable } from "../ir/expression.js";
import { transform } from "../ir/traverse.js";
import { isExhaustive } from "../analysis/patterns.js";

export interface PatternTest {
  readonly condition: Expr;
  /** Each variable of the pattern, as a selection from the subject. */
  readonly bound: readonly (readonly [Variable, Expr])[];
}

/** The subject is repeated, so it should be cheap. */
export function patternTest(
  pattern: Pattern,
  subject: Expr,
  definitions: Definitions,
): PatternTest {
  const conditions: Expr[] = [];
  const bound: [Variable, Expr][] = [];
  const walk = (part: Pattern, value: Expr): void => {
    if (part.binder) bound.push([part.binder, value]);
    if (part.kind === "literal") conditions.push(equals(value, part.literal));
    if (part.kind === "tuple") {
      const elementAt = (index: number): Expr =>
        value.kind === "tuple" ? value.elements[index] : project(value, index);
      part.parts.forEach((inner, index) => walk(inner, elementAt(index)));
    }
    if (part.kind === "constructor") {
      const { constructorId } = part;
      const { datatype } = definitions.constructorOf(constructorId);
      if (datatype.constructors.length > 1) conditions.push(isConstructor(value, constructorId));
      part.parts.forEach((inner, i) => walk(inner, select(definitions, value, constructorId, i)));
    }
  };
  walk(pattern, subject);
  return { condition: and(conditions), bound };
}

function isCheap(expr: Expr): boolean {
  return expr.kind === "variable" || (expr.kind === "tuple" && expr.elements.every(isCheap));
}

function compileMatch(match: Match, definitions: Definitions): Expr {
  const { scrutinee, cases, type, position } = match;
  const name = isCheap(scrutinee) ? undefined : freshVariable("scrutinee", scrutinee.type);
  const exhaustive = isExhaustive(cases, definitions);
  let result: Expr = { kind: "fail", obligation: "match exhaustiveness", type, position };
  for (let index = cases.length - 1; index >= 0; index--) {
    const { pattern, guard, body } = cases[index];
    const { condition, bound } = patternTest(pattern, name ?? scrutinee, definitions);
    const inScope = (inner: Expr): Expr =>
      bound.reduceRight((rest, [variable, value]) => letIn(variable, value, rest), inner);
    const test = guard ? and([condition, inScope(guard)]) : condition;
    const isLastResort = exhaustive && index === cases.length - 1;
    result = isTrue(test) || isLastResort ? inScope(body) : ifThenElse(test, inScope(body), result);
  }
  return name ? letIn(name, scrutinee, result) : result;
}

/** Turns every `match` into tests, selections and lets, with `fail` where no case fits. */
export function compileMatches(expr: Expr, definitions: Definitions): Expr {
  return transform(expr, (node) =>
    node.kind === "match" ? compileMatch(node, definitions) : node,
  );
}
