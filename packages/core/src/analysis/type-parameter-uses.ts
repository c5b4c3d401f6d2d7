import { definitionsOf } from "../ir/definitions.js";
import type { Expr } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import type { FunctionDefinition, Program } from "../ir/program.js";
import { forEachNode } from "../ir/traverse.js";
import { type Type, typeParametersOf } from "../ir/type.js";
import { callMadeBy, partsOf, recursiveGroups } from "./dependencies.js";

/**
 * Follows a use of types, such as comparing their values, through generic functions. Gives for any
 * node the types that it uses so, itself or as type arguments of its callee.
 */
export function traceTypeUses(
  program: Program,
  usedBy: (node: Expr) => readonly Type[],
  partsToSearch: (definition: FunctionDefinition) => readonly Expr[] = partsOf,
): (node: Expr) => readonly Type[] {
  const definitions = definitionsOf(program);
  // Some functions share type parameters, so each has its own set.
  const usedParameters = new Map<Id, Set<Id>>();
  const usesOf = (node: Expr): readonly Type[] => {
    const site = callMadeBy(node, definitions);
    const used = site && usedParameters.get(site.callee);
    if (!site || !used) return usedBy(node);
    const { typeParameters } = definitions.functionOf(site.callee);
    return site.typeArguments.filter((_, index) => used.has(typeParameters[index]));
  };
  for (const { functions, recursive } of recursiveGroups(program)) {
    const generic = functions.filter(({ typeParameters }) => typeParameters.length > 0);
    for (let grew = true; grew;) {
      grew = false;
      for (const definition of generic) {
        const used = usedParameters.get(definition.id) ?? new Set<Id>();
        const before = used.size;
        for (const part of partsToSearch(definition)) {
          forEachNode(part, (node) => usesOf(node).forEach((type) => typeParametersOf(type, used)));
        }
        usedParameters.set(definition.id, used);
        grew ||= recursive && used.size > before;
      }
    }
  }
  return usesOf;
}

/** The types that a node ranges over, in a quantifier or a `choose`. */
export function traceQuantifiedTypes(program: Program): (node: Expr) => readonly Type[] {
  return traceTypeUses(program, (node) => {
    if (node.kind === "quantifier") return node.variables.map(({ type }) => type);
    return node.kind === "choose" ? [node.type] : [];
  });
}
