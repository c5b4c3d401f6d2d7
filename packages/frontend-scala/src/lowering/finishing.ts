import {
  callMadeBy,
  type Definitions,
  displayName,
  type Expr,
  expressionsOf,
  forEachNode,
  freeVariables,
  type FunctionDefinition,
  type Id,
  mapParts,
  someNode,
  transform,
  type Type,
  typeParametersOf,
} from "@proofbridge/core";
import { checkHiddenCalls } from "./classes/hidden-calls.js";
import { checkHiddenState } from "./classes/hidden-state.js";
import type { PassContext } from "./context.js";
import { withOwnBinders } from "./copies.js";
import { refuse } from "./refuse.js";

/** A contract repeats the `val`s before it. Drops those that it does not use. */
function withoutNeedlessRepeats(contract: Expr, repeated: ReadonlySet<Id>): Expr {
  const isRepeat = (node: Expr): boolean => node.kind === "let" && repeated.has(node.variable.id);
  if (repeated.size === 0 || !someNode(contract, isRepeat)) return contract;
  return transform(contract, (node) => {
    if (node.kind !== "let" || !isRepeat(node)) return node;
    return freeVariables(node.body).some(({ id }) => id === node.variable.id) ? node : node.body;
  });
}

/** Tidies the contracts, which may hold copies of parts of the body. */
export function finishContracts(
  context: PassContext,
  definition: FunctionDefinition,
): FunctionDefinition {
  const finish = (contract: Expr): Expr =>
    withOwnBinders(context, withoutNeedlessRepeats(contract, context.findings.repeatedBindings));
  const { body } = definition;
  const hasCopies =
    context.findings.repeatedBindings.size > 0 ||
    context.findings.innerFunctions.size > 0 ||
    context.findings.hasLocalClasses;
  return hasCopies
    ? mapParts(definition, (part) => (part === body ? part : finish(part)))
    : definition;
}

/** A variable is left free where a local definition is used outside its reach. */
export function checkClosed(definition: FunctionDefinition): void {
  const own = new Set(
    [...definition.parameters, definition.postcondition?.result].map((variable) => variable?.id),
  );
  const free = expressionsOf(definition)
    .flatMap(freeVariables)
    .find(({ id }) => !own.has(id));
  if (!free) return;
  refuse(
    definition.position,
    `\`${displayName(definition.id)}\` cannot use \`${displayName(free.id)}\`: a local object or abstract class cannot capture a variable, and nothing can be used before a \`val\` that it needs`,
  );
}

/** Whether a function ranges over all values of a type parameter, or makes one up. */
function rangesOver(definitions: Definitions, id: Id, parameter: Id, seen: Set<string>): boolean {
  if (seen.has(`${id} ${parameter}`)) return false;
  seen.add(`${id} ${parameter}`);
  const definition = definitions.functionOf(id);
  const mentions = ({ type }: { type: Type }): boolean => typeParametersOf(type).has(parameter);
  let found =
    !definition.body &&
    mentions({ type: definition.resultType }) &&
    !definition.parameters.some(mentions);
  for (const part of expressionsOf(definition)) {
    forEachNode(part, (node) => {
      if (node.kind === "quantifier") found ||= node.variables.some(mentions);
      if (node.kind === "choose") found ||= mentions(node.variable);
      const call = callMadeBy(node, definitions);
      call?.typeArguments.forEach((type, index) => {
        const own = definitions.functionOf(call.callee).typeParameters[index];
        found ||= mentions({ type }) && rangesOver(definitions, call.callee, own, seen);
      });
    });
  }
  return found;
}

/** At a subclass, a generic quantifier or `choose` would range over the whole datatype instead. */
export function checkSubclassInstances(context: PassContext, definitions: Definitions): void {
  const harmless = new Set<string>();
  for (const { callee, parameter, position } of context.findings.subclassInstances) {
    const id = context.functions.has(callee) ? callee : context.datatypes.get(callee)?.invariant;
    if (!id || !rangesOver(definitions, id, parameter, harmless)) continue;
    refuse(
      position,
      `\`${displayName(callee)}\` quantifies over its type parameter \`${displayName(parameter)}\`, so a subclass is not supported there: use the root of its hierarchy`,
    );
  }
}

/** The checks of what the IR leaves out of classes, which need every function. */
export function checkClasses(context: PassContext, definitions: Definitions): void {
  for (const check of [checkSubclassInstances, checkHiddenCalls, checkHiddenState])
    context.attempt(() => check(context, definitions));
}
