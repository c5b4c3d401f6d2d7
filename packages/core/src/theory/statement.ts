import { conjunctsOf, equals, freshVariable, ownCall } from "../ir/build.js";
import type { Definitions } from "../ir/definitions.js";
import type { Expr, Variable } from "../ir/expression.js";
import { displayName, type Id } from "../ir/id.js";
import { exprKey } from "../ir/key.js";
import type { FunctionDefinition } from "../ir/program.js";
import { bindings, freeVariables, substitute } from "../ir/substitute.js";
import { forEachNode, sizeOf } from "../ir/traverse.js";
import { substituteType, type TypeSubstitution } from "../ir/type.js";
import { goalExpressions } from "../obligations/claim.js";
import type { Goal } from "../obligations/obligation.js";
import { plainPattern } from "./plain-patterns.js";
import { replace, tidy } from "./tidy.js";

/** A goal as a lemma states it, in tidied expressions. */
export interface Statement {
  readonly variables: readonly Variable[];
  readonly assumptions: readonly Expr[];
  readonly conclusion: Expr;
}

export function expressionsIn({ assumptions, conclusion }: Statement): Expr[] {
  return [...assumptions, conclusion];
}

/** The statement over fresh variables, at other types if those are given. */
export function renamed(statement: Statement, types: TypeSubstitution = new Map()): Statement {
  const variables = statement.variables.map(({ id, type }) =>
    freshVariable(displayName(id), substituteType(type, types)),
  );
  const values = bindings(statement.variables, variables);
  return {
    variables,
    assumptions: statement.assumptions.map((claim) => substitute(claim, values, types)),
    conclusion: substitute(statement.conclusion, values, types),
  };
}

/** A larger value that is used more than once keeps its name. */
const largestRepeated = 6;

/** A larger assumption that only repeats earlier obligations buries the claim, and is dropped. */
const largestOwed = 16;

export function statementOf(goal: Goal, definitions: Definitions): Statement {
  const uses = new Map<Id, number>();
  for (const expr of goalExpressions(goal)) {
    forEachNode(expr, (e) => e.kind === "variable" && uses.set(e.id, (uses.get(e.id) ?? 0) + 1));
  }
  const variables = [...goal.variables];
  const values = new Map<Id, Expr>();
  const assumptions: Expr[] = [];
  const resolved = (expr: Expr): Expr => {
    const needed = freeVariables(expr).flatMap(({ id }) => {
      const value = values.get(id);
      return value ? [[id, value] as const] : [];
    });
    return tidy(replace(expr, new Map(needed)), definitions);
  };
  const equate = (scrutinee: Expr, pattern: Expr): void => {
    if (pattern.kind === "variable") {
      values.set(pattern.id, scrutinee);
    } else if (pattern.kind === "tuple" && scrutinee.kind === "tuple") {
      pattern.elements.forEach((part, index) => equate(scrutinee.elements[index], part));
    } else {
      variables.push(...freeVariables(pattern));
      assumptions.push(equals(scrutinee, pattern));
    }
  };

  for (const step of goal.path) {
    if (step.kind === "assume") {
      if (step.owed && sizeOf(step.condition) > largestOwed) continue;
      assumptions.push(...conjunctsOf(resolved(step.condition)));
    } else if (step.kind === "bind") {
      const value = resolved(step.value);
      if ((uses.get(step.variable.id) ?? 0) <= 1 || sizeOf(value) <= largestRepeated) {
        values.set(step.variable.id, value);
      } else {
        variables.push(step.variable);
        assumptions.push(equals(step.variable, value));
      }
    } else {
      const plain = plainPattern(step.pattern, step.scrutinee.type, definitions);
      equate(resolved(step.scrutinee), plain.value);
      for (const [id, value] of plain.aliases) values.set(id, resolved(value));
      assumptions.push(...plain.conditions.map(resolved));
    }
  }
  const conclusion = resolved(goal.conclusion);
  const distinct = [...new Map(assumptions.map((claim) => [exprKey(claim), claim])).values()];
  const free = new Set([...distinct, conclusion].flatMap(freeVariables).map(({ id }) => id));
  return {
    variables: variables.filter(({ id }) => free.has(id)),
    assumptions: distinct,
    conclusion,
  };
}

/** That the precondition gives the postcondition, of `result` or else of a call. */
export function contractOf(
  definition: FunctionDefinition,
  invariants: Expr,
  definitions: Definitions,
  result: Expr = ownCall(definition),
): Statement | undefined {
  const { parameters, precondition, postcondition } = definition;
  if (!postcondition) return undefined;
  const premises = precondition ? [invariants, precondition] : [invariants];
  const claim = replace(postcondition.condition, new Map([[postcondition.result.id, result]]));
  return {
    variables: parameters,
    assumptions: premises.flatMap((premise) => conjunctsOf(tidy(premise, definitions))),
    conclusion: tidy(claim, definitions),
  };
}

/** Whether a postcondition's goal knows more than the contract does: assertions, or invariants. */
export function knowsMoreThanContract(goal: Goal, entry: readonly Expr[]): boolean {
  const given = new Set(entry.flatMap(conjunctsOf).map(exprKey));
  return goal.path.some(
    (step) => step.kind === "assume" && !step.owed && !given.has(exprKey(step.condition)),
  );
}
