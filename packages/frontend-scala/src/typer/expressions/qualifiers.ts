/** A member of an object needs no receiver, but the expression that gives the object still runs. */
import type { Namespace } from "../names/scope.js";
import { isInstanceMember } from "../symbols.js";
import type { Tree } from "../tree.js";
import { classOf } from "../types.js";
import { block, isStable } from "./build.js";
import type { Callable } from "./callable.js";
import type { Reference } from "./references.js";

/** It only reads what is stored. */
function isPath(tree: Tree): boolean {
  if (tree.kind !== "call") return tree.kind === "object" || isStable(tree);
  const { form, modifiers } = tree.callee;
  const isStored = form !== "def" && !modifiers.has("lazy") && !modifiers.has("given");
  return isStored && (!tree.receiver || isPath(tree.receiver));
}

function evaluatingFirst(qualifier: Tree, callable: Callable): Callable {
  const { method } = callable;
  if (method && (method.intrinsic === undefined || isInstanceMember(method))) return callable;
  return {
    ...callable,
    receiver: qualifier,
    build(site) {
      const { receiver = qualifier } = site;
      return block(isStable(receiver) ? [] : [receiver], callable.build(site));
    },
  };
}

/** The member, with the evaluation of what it was selected on. An ordinary method sees to that itself. */
export function afterQualifier(qualifier: Namespace | undefined, member: Reference): Reference {
  if (!qualifier || qualifier.kind === "package" || isStable(qualifier)) return member;
  if (classOf(qualifier.type)?.form !== "object") return member;
  if (member.kind === "object") return isPath(qualifier) ? member : block([qualifier], member);
  if (member.kind !== "overloads" || (qualifier.kind === "call" && isPath(qualifier)))
    return member;
  return { ...member, candidates: member.candidates.map((c) => evaluatingFirst(qualifier, c)) };
}
