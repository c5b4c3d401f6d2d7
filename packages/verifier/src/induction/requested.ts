import {
  type Annotation,
  displayName,
  type FunctionDefinition,
  type Variable,
} from "@proofbridge/core";
import { isWhole } from "./kernel/polynomial.js";
import { relationOf, type Scheme } from "./kernel/schemes.js";
import type { Target } from "./kernel/target.js";
import type { Theory } from "./kernel/theory.js";
import type { Term } from "./terms/term.js";

export function asksForInduction({ name }: Annotation): boolean {
  return name === "induct" || name === "traceInduct";
}

/** The inductions that the annotations of the goal's owner ask for. */
export function requestedInductions(target: Target, theory: Theory): Scheme[] {
  const { owner } = target.problem;
  return (owner?.annotations ?? []).flatMap(({ name, arguments: given }) => {
    if (name === "induct") return onParameter(owner!, given.parameter, target, theory);
    return name === "traceInduct" ? alongCall(Object.values(given)[0], target, theory) : [];
  });
}

/** On the named parameter; or else on the first of a recursive type, or the first whole number. */
function onParameter(
  owner: FunctionDefinition,
  name: string | undefined,
  { variables, problem }: Target,
  theory: Theory,
): Scheme[] {
  const termOf = ({ id }: Variable): Term | [] =>
    variables[problem.goal.variables.findIndex((variable) => variable.id === id)] ?? [];
  const candidates = owner.parameters
    .filter(({ id }) => !name || displayName(id) === name)
    .flatMap(termOf);
  const structural = candidates
    .map((variable): Scheme => ({ kind: "structural", variable }))
    .filter((scheme) => relationOf(scheme, theory)?.descents.length);
  const counting = candidates.filter(isWhole).map((variable): Scheme => {
    return { kind: "integer", variable, from: theory.signature.number(0n, variable.type) };
  });
  return [...structural, ...counting].slice(0, 1);
}

/** Along the recursion of the first suitable call, of the named function if there is one. */
function alongCall(name: string | undefined, { calls }: Target, theory: Theory): Scheme[] {
  return calls
    .filter(({ head }) => head.kind === "function" && (!name || displayName(head.callee) === name))
    .map((call): Scheme => ({ kind: "recursion", call }))
    .filter((scheme) => relationOf(scheme, theory))
    .slice(0, 1);
}
