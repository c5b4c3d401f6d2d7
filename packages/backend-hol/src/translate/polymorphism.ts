import {
  type Expr,
  forEachNode,
  type FunctionDefinition,
  type Id,
  type Type,
  typeParametersOf,
} from "@proofbridge/core";
import { callsIn, type Member } from "@proofbridge/core/theory";
import { Inexpressible } from "./builtins.js";
import type { Signature } from "./vocabulary.js";

export function signatureTypes({ parameters, resultType }: FunctionDefinition): Type[] {
  return [...parameters.map(({ type }) => type), resultType];
}

/** The type parameters that the group's definition in HOL mentions. */
export function mentionedTypeParameters(
  members: readonly Member[],
  signatures: ReadonlyMap<Id, Signature>,
): Set<Id> {
  const found = new Set<Id>();
  const own = new Map(members.map(({ definition }) => [definition.id, definition.typeParameters]));
  const notice = (node: Expr): void => {
    const bound = node.kind === "quantifier" ? node.variables : [];
    for (const { type } of [node, ...bound]) typeParametersOf(type, found);
    if (node.kind !== "call") return;
    node.typeArguments.forEach((type, index) => {
      const parameter = own.get(node.callee)?.[index];
      const isPassed = parameter
        ? found.has(parameter)
        : signatures.get(node.callee)?.hiddenTypes.includes(index);
      if (isPassed) typeParametersOf(type, found);
    });
  };
  for (const type of members.flatMap(({ definition }) => signatureTypes(definition)))
    typeParametersOf(type, found);
  for (let before = -1; found.size > before;) {
    before = found.size;
    for (const { body } of members.flatMap(({ equations }) => equations)) forEachNode(body, notice);
  }
  return found;
}

/**
 * A recursive definition in HOL has one set of type variables, which every call passes on. Gives,
 * for each mentioned type parameter, the one of the first function that it stands for.
 */
export function sharedTypeParameters(
  members: readonly Member[],
  mentioned: ReadonlySet<Id>,
): Map<Id, Id> {
  const byId = new Map(members.map((member) => [member.definition.id, member]));
  const first = members[0].definition.typeParameters.filter((id) => mentioned.has(id));
  const aliases = new Map(first.map((id) => [id, id]));
  const visited = new Set([members[0]]);
  for (const { equations } of visited) {
    for (const { callee, typeArguments } of callsIn(equations.map(({ body }) => body))) {
      const member = byId.get(callee);
      if (!member) continue;
      visited.add(member);
      const passed = member.definition.typeParameters.flatMap((parameter, index) => {
        if (!mentioned.has(parameter)) return [];
        const type = typeArguments[index];
        const shared = type.kind === "parameter" ? aliases.get(type.id) : undefined;
        if (!shared || (aliases.get(parameter) ?? shared) !== shared) throw polymorphicRecursion();
        aliases.set(parameter, shared);
        return [shared];
      });
      if (passed.length !== first.length || new Set(passed).size !== first.length)
        throw polymorphicRecursion();
    }
  }
  return aliases;
}

function polymorphicRecursion(): Inexpressible {
  return new Inexpressible("HOL has no polymorphic recursion");
}
