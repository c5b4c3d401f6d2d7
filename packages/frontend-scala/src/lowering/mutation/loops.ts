import {
  and,
  type Expr,
  freeVariables,
  type FunctionDefinition,
  type Id,
  ifThenElse,
  letIn,
  mapParts,
  not,
  someNode,
  transform,
  trueLiteral,
  unitLiteral,
} from "@proofbridge/core";
import type { PassContext } from "../context.js";
import { owingNothing, withOwnBinders } from "../copies.js";
import { definedBy } from "../markers.js";
import type { EffectAnalysis } from "./effects.js";

/** The part of a condition that could be evaluated once more to the same end, if there is one. */
function repeatableTest(condition: Expr, analysis: EffectAnalysis): Expr | undefined {
  if (!analysis.effectsOf(condition)) return condition;
  if (condition.kind !== "let") return undefined;
  const test = repeatableTest(condition.body, analysis);
  return test && !freeVariables(test).some(({ id }) => id === condition.variable.id)
    ? test
    : undefined;
}

/**
 * Completes the loops, now that the effects of their conditions are known. After a loop its
 * condition is false. In Stainless an invariant is owed only once the condition has been found
 * true, so there the condition is also tested before the loop is entered.
 */
export function completeLoops(context: PassContext, analysis: EffectAnalysis): void {
  const entryTests = new Map<Id, Expr>();
  const guarded = (condition: Expr, call: Expr): Expr =>
    ifThenElse(withOwnBinders(context, condition), call, unitLiteral);

  const complete = (loop: FunctionDefinition): FunctionDefinition => {
    const { body, precondition, postcondition } = loop;
    if (body?.kind !== "if" || body.whenTrue.kind !== "let" || !postcondition) return loop;
    const { condition, whenTrue: round } = body;
    const test = repeatableTest(condition, analysis);
    const exit = test ? not(owingNothing(test)) : trueLiteral;
    const completed = {
      ...loop,
      postcondition: { ...postcondition, condition: and([postcondition.condition, exit]) },
    };
    const isTestedFirst =
      context.dialectAt(loop.position) === "stainless" &&
      precondition &&
      !someNode(condition, (node) => !!definedBy(node));
    if (!isTestedFirst) return completed;
    entryTests.set(loop.id, condition);
    if (test === condition) return completed;
    // The condition's effects must happen once in each round, so it moves to the end of the round.
    return {
      ...completed,
      precondition: and([precondition, test ? owingNothing(test) : trueLiteral]),
      body: letIn(round.variable, round.value, guarded(condition, round.body)),
    };
  };
  for (const definition of context.functions.values())
    if (definition.loop) context.addFunction(complete(definition));
  if (entryTests.size === 0) return;

  for (const definition of context.functions.values()) {
    const enter = (node: Expr): Expr => {
      const condition =
        node.kind === "call" && node.callee !== definition.id && entryTests.get(node.callee);
      return condition ? guarded(condition, node) : node;
    };
    context.addFunction(mapParts(definition, (part) => transform(part, enter)));
  }
}
