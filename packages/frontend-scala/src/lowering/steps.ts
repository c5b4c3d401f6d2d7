import {
  and,
  equals,
  type Expr,
  freeVariables,
  type Id,
  isConstructor,
  letIn,
  type Pattern,
  project,
  someNode,
  trueLiteral,
  type Type,
  type Variable,
} from "@proofbridge/core";
import { definedBy } from "./markers.js";

/** A condition or a binding in a sequence, where the later ones see the earlier ones. */
export type Step =
  | { readonly kind: "test"; readonly condition: Expr }
  | { readonly kind: "bind"; readonly variable: Variable; readonly value: Expr };

export function test(condition: Expr): Step {
  return { kind: "test", condition };
}

export function bind(variable: Variable, value: Expr): Step {
  return { kind: "bind", variable, value };
}

/** That every test passes, and then the last condition. */
export function allHold(steps: readonly Step[], last: Expr = trueLiteral): Expr {
  return steps.reduceRight(
    (rest, step) =>
      step.kind === "test" ? and([step.condition, rest]) : letIn(step.variable, step.value, rest),
    last,
  );
}

/** Whether the step calls a function or makes a value, either of which may fail. */
export function runsCode(step: Step): boolean {
  const code = step.kind === "bind" ? step.value : step.condition;
  return someNode(code, ({ kind }) => ["call", "apply", "construct"].includes(kind));
}

/** The steps without the bindings that are not kept, and that nothing after them mentions. */
export function withoutUnused(
  steps: readonly Step[],
  last: Expr = trueLiteral,
  isKept: (step: Step) => boolean = () => false,
): Step[] {
  // The code of an inner function or a local class lies elsewhere, and may mention any of them.
  if (steps.length === 0 || someNode(last, (node) => !!definedBy(node))) return [...steps];
  const used = new Set(freeVariables(last).map(({ id }) => id));
  const kept = steps.toReversed().filter((step) => {
    if (step.kind === "bind" && !used.has(step.variable.id) && !isKept(step)) return false;
    const mentioned = freeVariables(step.kind === "bind" ? step.value : step.condition);
    for (const { id } of mentioned) used.add(id);
    return true;
  });
  return kept.reverse();
}

export type FieldTypes = (constructorId: Id, type: Type) => readonly Type[];

export function selectAll(target: Expr, constructorId: Id, fieldTypes: FieldTypes): Expr[] {
  return fieldTypes(constructorId, target.type).map((type, index) => ({
    kind: "select",
    target,
    constructorId,
    index,
    type,
  }));
}

/** A pattern as tests and selections. The value is repeated, so it should be a variable. */
export function stepsOfPattern(pattern: Pattern, value: Expr, fieldTypes: FieldTypes): Step[] {
  const named = pattern.binder ? [bind(pattern.binder, value)] : [];
  switch (pattern.kind) {
    case "wildcard":
      return named;
    case "literal":
      return [...named, test(equals(value, pattern.literal))];
    case "tuple":
      return named.concat(
        ...pattern.parts.map((part, i) => stepsOfPattern(part, project(value, i), fieldTypes)),
      );
    case "constructor": {
      const fields = selectAll(value, pattern.constructorId, fieldTypes);
      return named.concat(
        test(isConstructor(value, pattern.constructorId)),
        ...pattern.parts.map((part, index) => stepsOfPattern(part, fields[index], fieldTypes)),
      );
    }
  }
}
