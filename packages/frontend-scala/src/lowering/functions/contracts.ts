import {
  and,
  apply,
  booleanType,
  equals,
  type Expr,
  type Postcondition,
  project,
  trueLiteral,
  type Type,
  unitLiteral,
  type Variable,
} from "@proofbridge/core";
import type { Intrinsic, Tree } from "../../typer/tree.js";
import { coerce } from "../classes/coercion.js";
import { withOwnBinders } from "../copies.js";
import {
  type LoweredStatement,
  lowerStatements,
  wrapAll,
  type Wrapper,
} from "../expressions/blocks.js";
import { deferred, lower, lowerAs } from "../expressions/expressions.js";
import { wrapping } from "../expressions/operators.js";
import type { Scope } from "../expressions/scope.js";
import { mayLeadToItself, owesSomething } from "../order/owing.js";
import { allHold, bind } from "../steps.js";
import { outlineOf } from "./outline.js";

export interface Parts {
  readonly precondition?: Expr;
  readonly postcondition?: Postcondition;
  readonly decreases?: readonly Expr[];
  readonly body?: Expr;
}

/** The name that the user gave the result, if any. */
function resultName(promise: Intrinsic | undefined): string {
  const check = promise?.name === "ensuring" ? promise.operands[1] : undefined;
  const name = check?.kind === "lambda" ? check.parameters[0]?.name : undefined;
  return name && /^\p{L}[^$]*$/u.test(name) ? name : "res";
}

export function resultVariable(scope: Scope, promise: Intrinsic | undefined, type: Type): Variable {
  return scope.context.variable(resultName(promise), type);
}

/** What an `ensuring`, a `holds` or a `computes` says of the result. */
export function lowerPromise(scope: Scope, promise: Intrinsic, result: Variable): Expr {
  const inner = deferred(scope);
  const check: Tree | undefined = promise.operands[1];
  if (promise.name === "holds") {
    return and([check ? lowerAs(inner, check, booleanType) : trueLiteral, result]);
  }
  if (promise.name === "computes") return equals(result, lowerAs(inner, check, result.type));
  if (check.kind === "lambda") {
    scope.locals.set(check.parameters[0], result);
    return lowerAs(inner, check.body, booleanType);
  }
  const value = lower(inner, check);
  const site = { context: scope.context, position: check.position };
  if (value.type.kind !== "function") return coerce(site, value, booleanType);
  return apply(value, [coerce(site, result, value.type.parameters[0])]);
}

/** The components of a `decreases`; a tuple counts as its elements. */
export function lowerMeasure(scope: Scope, measure: Intrinsic): Expr[] {
  const components = (value: Expr): Expr[] => {
    if (value.type.kind !== "tuple") return [value];
    const parts = value.type.elements.map((_, index) => project(value, index));
    return (value.kind === "tuple" ? value.elements : parts).flatMap(components);
  };
  return measure.operands.flatMap((operand) => components(lower(scope, operand)));
}

/** The JVM evaluates a measure, so one that may fail or loop is also a statement of the body. */
export function evaluatingMeasure(
  { context }: Scope,
  measure: Intrinsic,
  components: readonly Expr[],
): Wrapper {
  const steps = (owesSomething(measure) || mayLeadToItself(measure) ? components : []).map(
    (component) =>
      bind(context.variable("_", component.type), wrapping(withOwnBinders(context, component))),
  );
  return (rest) => allHold(steps, rest);
}

/** A contract comes after the statements that stand before it, apart from their assertions. */
function repeating(scope: Scope, statements: readonly LoweredStatement[], last: Expr): Expr {
  const kept = statements.filter((statement) => !statement.isAssertion);
  for (const { variable } of kept)
    if (variable) scope.context.findings.repeatedBindings.add(variable.id);
  return wrapAll(kept, last);
}

/** The contracts of a body, and the rest of it unless only the contracts are asked for. */
export function lowerParts(scope: Scope, body: Tree, resultType: Type, withBody: boolean): Parts {
  const outline = outlineOf(body);
  const needsBody = withBody && !outline.isUnknown;
  const needed = Math.max(outline.preamble, ...outline.promises.map((p) => p.statementsNeeded));
  const trees = needsBody ? outline.statements : outline.statements.slice(0, needed);
  const finish = (): Expr =>
    needsBody && outline.result ? lowerAs(scope, outline.result, resultType) : unitLiteral;
  const { statements, result } = lowerStatements(scope, trees, finish, outline.preamble);

  let precondition: Expr = trueLiteral;
  let decreases: Expr[] | undefined;
  for (let index = outline.preamble - 1; index >= 0; index--) {
    const statement = statements[index];
    const before = (): LoweredStatement[] => statements.slice(0, index);
    decreases ??= statement.measure?.map((component) => repeating(scope, before(), component));
    if (statement.requires) precondition = and([statement.requires, precondition]);
    if (precondition !== trueLiteral) precondition = repeating(scope, [statement], precondition);
  }

  let postcondition: Postcondition | undefined;
  if (outline.promises.length > 0) {
    const outermost = outline.promises[0].tree;
    const variable = resultVariable(scope, outermost, resultType);
    const conditions = outline.promises.map(({ tree, statementsNeeded }) =>
      repeating(scope, statements.slice(0, statementsNeeded), lowerPromise(scope, tree, variable)),
    );
    const condition = and(conditions.reverse());
    postcondition = { result: variable, condition, position: outermost.position };
  }
  return {
    ...(precondition !== trueLiteral && { precondition }),
    ...(postcondition && { postcondition }),
    ...(decreases && { decreases }),
    ...(needsBody && { body: wrapAll(statements, result) }),
  };
}
