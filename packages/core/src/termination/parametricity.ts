import { calleesOf, fieldTypesOf, partsOf, typeSearch } from "../analysis/dependencies.js";
import { reachable } from "../analysis/graph.js";
import { or, predicate } from "../ir/build.js";
import type { Definitions } from "../ir/definitions.js";
import type { Call, Expr } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import type { FunctionDefinition } from "../ir/program.js";
import { forEachNode, someNode } from "../ir/traverse.js";
import { type Type, typeChildren, typeParametersOf } from "../ir/type.js";
import type { PathStep } from "../obligations/obligation.js";
import type { Sizes } from "./size.js";

/** Whether every value of `parameter` within a value of this type counts towards its size. */
function holdsOnlyAsData(type: Type, parameter: Id, definitions: Definitions): boolean {
  const seen = new Set<string>();
  const holds = (outer: Type, id: Id): boolean => {
    if (outer.kind === "parameter" || !typeParametersOf(outer).has(id)) return true;
    if (outer.kind === "tuple") return outer.elements.every((element) => holds(element, id));
    if (outer.kind !== "data") return false;
    const datatype = definitions.datatypeOf(outer.id);
    return outer.arguments.every((argument, index) => {
      if (!typeParametersOf(argument).has(id)) return true;
      const key = `${outer.id} ${index}`;
      const isNew = !seen.has(key);
      seen.add(key);
      const inner = datatype.typeParameters[index];
      return (
        holds(argument, id) && (!isNew || fieldTypesOf(datatype).every((f) => holds(f, inner)))
      );
    });
  };
  return holds(type, parameter);
}

/** Whether the function can come by a value other than from its arguments. */
function inventsValues(callee: FunctionDefinition, definitions: Definitions): boolean {
  const reached = reachable([callee.id], (id) =>
    calleesOf(definitions.functionOf(id), definitions),
  );
  const invents = (node: Expr): boolean => node.kind === "choose" || node.kind === "quantifier";
  return [...reached]
    .map((id) => definitions.functionOf(id))
    .some((inner) => !inner.body || partsOf(inner).some((part) => someNode(part, invents)));
}

/** The arguments from which alone the callee can get values of one of its type parameters. */
function sourcesOf(parameter: Id, site: Call, definitions: Definitions): Expr[] | undefined {
  const holdsFunction = typeSearch(definitions, ({ kind }) => kind === "function");
  const callee = definitions.functionOf(site.callee);
  const mentions = (type: Type): boolean => typeParametersOf(type).has(parameter);
  const sources: Expr[] = [];
  for (const [index, { type }] of callee.parameters.entries()) {
    if (type.kind === "function") {
      if (mentions(type.result) || typeChildren(type).some(holdsFunction)) return undefined;
    } else if (mentions(type)) {
      if (!holdsOnlyAsData(type, parameter, definitions)) return undefined;
      sources.push(site.arguments[index]);
    }
  }
  // A function in the result could be the lambda, to be applied to anything later.
  const isConfined = !holdsFunction(callee.resultType) && !inventsValues(callee, definitions);
  return isConfined ? sources : undefined;
}

/**
 * A generic function such as `map` can only pass on what it was given. So in
 * `children.map(child => ...)`, `child` is no larger than `children`. Gives that fact for each
 * parameter of a lambda to which it applies.
 */
export function boundsOfLambdaParameters(
  definition: FunctionDefinition,
  group: ReadonlySet<Id>,
  definitions: Definitions,
  sizes: Sizes,
): Map<Id, PathStep> {
  const bounds = new Map<Id, PathStep>();
  const isRecursive = (node: Expr): boolean => node.kind === "call" && group.has(node.callee);
  const visit = (site: Expr): void => {
    if (site.kind !== "call" || isRecursive(site)) return;
    site.arguments.forEach((argument, position) => {
      if (argument.kind !== "lambda" || !someNode(argument, isRecursive)) return;
      const declared = definitions.functionOf(site.callee).parameters[position].type;
      if (declared.kind !== "function") return;
      argument.parameters.forEach((variable, index) => {
        const type = declared.parameters[index];
        const sources = type.kind === "parameter" && sourcesOf(type.id, site, definitions);
        if (!sources || sources.some((source) => someNode(source, isRecursive))) return;
        const within = sources.map((s) =>
          predicate("lessOrEqual", sizes.of(variable), sizes.of(s)),
        );
        bounds.set(variable.id, { kind: "assume", condition: or(within) });
      });
    });
  };
  for (const part of partsOf(definition)) forEachNode(part, visit);
  return bounds;
}
