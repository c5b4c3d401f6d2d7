import { disjointCases, isUseful } from "../analysis/patterns.js";
import type { Definitions } from "../ir/definitions.js";
import type { Expr, Match, Pattern } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import type { FunctionDefinition } from "../ir/program.js";
import { patternParts, patternVariables } from "../ir/traverse.js";
import { leaf, plainPattern } from "./plain-patterns.js";
import { branch, componentsOf, replace, tidy } from "./tidy.js";

export interface Equation {
  readonly patterns: readonly Pattern[];
  /** The patterns as expressions. */
  readonly arguments: readonly Expr[];
  readonly body: Expr;
}

/** A prover compares each pair of disjoint cases, so it takes long over more than these. */
const mostCases = 32;

/** One equation for each case, as far as the body starts by matching on its parameters. */
export function equationsOf(
  { parameters }: FunctionDefinition,
  body: Expr,
  definitions: Definitions,
): Equation[] {
  const whole = { patterns: parameters.map(leaf), arguments: parameters };
  let equations: Equation[] = [{ ...whole, body: tidy(body, definitions) }];
  for (;;) {
    const split = equations.map((equation) => splitOnce(equation, definitions));
    if (split.every((parts) => parts === undefined)) return equations;
    const next = split.flatMap((parts, index) => parts ?? [equations[index]]);
    const rows = next.map(({ patterns }) => patterns);
    if (disjointCases(rows, definitions, mostCases) > mostCases) return equations;
    equations = next.filter((_, index) => isUseful(rows[index], rows.slice(0, index), definitions));
  }
}

function splitOnce(equation: Equation, definitions: Definitions): Equation[] | undefined {
  const { body } = equation;
  if (body.kind !== "match") return undefined;
  const matched = matchedVariables(body);
  const leaves = new Set(equation.patterns.flatMap(patternVariables).map(({ id }) => id));
  if (!matched?.every((id) => leaves.delete(id))) return undefined;

  return body.cases.map((row) => {
    const patterns = new Map<Id, Pattern>();
    const values = new Map<Id, Expr>();
    const scrutinees = componentsOf(body.scrutinee) ?? [body.scrutinee];
    const bind = (pattern: Pattern, index: number): void => {
      if (pattern.binder) {
        values.set(pattern.binder.id, scrutinees[index]);
      } else {
        patterns.set(matched[index], pattern);
        values.set(
          matched[index],
          plainPattern(pattern, scrutinees[index].type, definitions).value,
        );
      }
    };
    if (row.pattern.binder) values.set(row.pattern.binder.id, body.scrutinee);
    else (matched.length > 1 ? patternParts(row.pattern) : [row.pattern]).forEach(bind);

    const refine = (pattern: Pattern): Pattern => {
      if ("parts" in pattern) return { ...pattern, parts: pattern.parts.map(refine) };
      return (pattern.binder && patterns.get(pattern.binder.id)) ?? pattern;
    };
    return {
      patterns: equation.patterns.map(refine),
      arguments: equation.arguments.map((argument) => replace(argument, values)),
      body: tidy(replace(row.body, values), definitions),
    };
  });
}

function matchedVariables({ scrutinee }: Match): Id[] | undefined {
  const parts = scrutinee.kind === "tuple" ? scrutinee.elements : [scrutinee];
  const ids = parts.flatMap((part) => (part.kind === "variable" ? [part.id] : []));
  return ids.length === parts.length ? ids : undefined;
}

/** Leaves the function unspecified outside its precondition. */
export function guarded(
  equation: Equation,
  { parameters, precondition, resultType }: FunctionDefinition,
  definitions: Definitions,
): Equation {
  if (!precondition) return equation;
  const values = new Map(parameters.map(({ id }, index) => [id, equation.arguments[index]]));
  const condition = tidy(replace(precondition, values), definitions);
  const outside: Expr = { kind: "fail", obligation: "precondition", type: resultType };
  return { ...equation, body: branch(condition, equation.body, outside) };
}
