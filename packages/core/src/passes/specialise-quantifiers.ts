import { mapParts } from "../analysis/dependencies.js";
import { traceQuantifiedTypes } from "../analysis/type-parameter-uses.js";
import { errorAt, Refusal } from "../diagnostics.js";
import { definitionsOf } from "../ir/definitions.js";
import type { Call, Expr, Variable } from "../ir/expression.js";
import { displayName, type Id, idSupply } from "../ir/id.js";
import type { FunctionDefinition, Program } from "../ir/program.js";
import { bindings, substitute } from "../ir/substitute.js";
import { transform } from "../ir/traverse.js";
import {
  parameterType,
  substituteType,
  type Type,
  typeKey,
  typeParametersOf,
  typeSubstitution,
} from "../ir/type.js";

const mostCopies = 500;

/**
 * A generic function that quantifies over `A` means something else where `A` has an invariant: it
 * ranges over fewer values, perhaps none. Such a call gets its own copy of the function, which owes
 * its obligations again at that type.
 */
export function specialiseQuantifiers(
  program: Program,
  isConstrained: (type: Type) => boolean,
): Program {
  const definitions = definitionsOf(program);
  const quantifiedTypes = traceQuantifiedTypes(program);
  const newId = idSupply("specialised");
  const copyIds = new Map<string, Id>();
  const copies: FunctionDefinition[] = [];

  const copyOf = (site: Call, typeParameters: readonly Id[]): Id => {
    const key = site.callee + site.typeArguments.map(typeKey).join();
    const known = copyIds.get(key);
    if (known) return known;
    const original = definitions.functionOf(site.callee);
    if (copyIds.size >= mostCopies) {
      const message = `${original.qualifiedName} quantifies over ever larger types with invariants`;
      throw new Refusal([errorAt(original.position, message)]);
    }
    const id = newId(displayName(original.id));
    copyIds.set(key, id);
    const types = typeSubstitution(original.typeParameters, site.typeArguments);
    const retype = (binder: Variable): Variable => ({
      ...binder,
      type: substituteType(binder.type, types),
    });
    const { parameters, postcondition } = original;
    const binders = postcondition ? [...parameters, postcondition.result] : parameters;
    const renaming = bindings(binders, binders.map(retype));
    const signature: FunctionDefinition = {
      ...original,
      id,
      typeParameters,
      parameters: parameters.map(retype),
      resultType: substituteType(original.resultType, types),
      postcondition: postcondition && { ...postcondition, result: retype(postcondition.result) },
    };
    copies.push(mapParts(signature, (part) => redirect(substitute(part, renaming, types))));
    return id;
  };

  const redirect = (expr: Expr): Expr =>
    transform(expr, (node) => {
      if (node.kind === "construct" && quantifiedTypes(node).some(isConstrained)) {
        const message = "this invariant quantifies over a type argument that has an invariant too";
        throw new Refusal([errorAt(node.position, `${message}, which is not supported`)]);
      }
      if (node.kind !== "call" || !quantifiedTypes(node).some(isConstrained)) return node;
      const remaining = new Set<Id>();
      for (const type of node.typeArguments) typeParametersOf(type, remaining);
      const callee = copyOf(node, [...remaining]);
      return { ...node, callee, typeArguments: [...remaining].map(parameterType) };
    });

  const functions = program.functions.map((definition) => mapParts(definition, redirect));
  return { ...program, functions: [...functions, ...copies] };
}
