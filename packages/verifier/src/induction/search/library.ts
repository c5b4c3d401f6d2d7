import * as ir from "@proofbridge/core";
import type { Kernel, Theorem } from "../kernel/kernel.js";
import type { Target } from "../kernel/target.js";
import type { FunctionHead } from "../terms/term.js";
import { functionsReached } from "./vocabulary.js";

const mostInstancesOfALemma = 4;
const mostLemmas = 60;

/** The contracts of the functions that the goal reaches. */
export function contractsFor(target: Target, kernel: Kernel): Theorem[] {
  return headsInPlay(target, kernel).flatMap((head) => contractsOf(head, kernel));
}

/** The given facts that bear on the functions in play, at the types in play. */
export function factsFor(target: Target, kernel: Kernel): Theorem[] {
  const heads = headsInPlay(target, kernel);
  return (target.problem.facts ?? []).flatMap((fact) =>
    typeInstances(fact.typeParameters, callsIn(ir.goalExpressions(fact)), heads).map((types) =>
      kernel.given(fact, types),
    ),
  );
}

/** The program's lemmas that speak only of functions in play. */
export function lemmasFor(target: Target, kernel: Kernel): Theorem[] {
  const { theory } = kernel;
  const { lemmas, actual } = target.problem;
  const heads = headsInPlay(target, kernel);
  const inPlay = new Set(heads.map(({ callee }) => callee));
  const isLemma = new Set(lemmas);
  const isForeign = ({ callee }: ir.Call): boolean =>
    !inPlay.has(callee) && !isLemma.has(callee) && theory.isRecursive(callee);
  const theorems: Theorem[] = [];
  for (const id of lemmas.filter((lemma) => !inPlay.has(lemma))) {
    if (theorems.length >= mostLemmas) break;
    const lemma = actual.unproved().functionOf(id);
    const calls = callsIn(ir.partsOf(lemma));
    if (calls.some(isForeign)) continue;
    for (const types of typeInstances(lemma.typeParameters, calls, heads)) {
      const typeArguments = lemma.typeParameters.map((parameter) => types.get(parameter)!);
      const result = ir.substituteType(lemma.resultType, types);
      theorems.push(...contractsOf(theory.signature.function(id, typeArguments, result), kernel));
    }
  }
  return theorems;
}

function callsIn(exprs: readonly ir.Expr[]): ir.Call[] {
  const calls: ir.Call[] = [];
  for (const expr of exprs)
    ir.forEachNode(expr, (node) => node.kind === "call" && calls.push(node));
  return calls;
}

function headsInPlay({ formulations, calls }: Target, { theory }: Kernel): FunctionHead[] {
  const roots = [...formulations.map(({ statement }) => statement), ...calls];
  return functionsReached(roots, theory, true);
}

function contractsOf(head: FunctionHead, kernel: Kernel): Theorem[] {
  const { postcondition, call } = kernel.theory.instance(head);
  if (postcondition === kernel.theory.signature.true) return [];
  // A recursive lemma never unfolds by itself, so what it states must be read from its body.
  const statesBody = postcondition === call;
  return [kernel.contract(head), ...(statesBody ? [kernel.contract(head, true)] : [])];
}

/** The choices of types at which the calls are of functions in play. */
function typeInstances(
  parameters: readonly ir.Id[],
  calls: readonly ir.Call[],
  heads: readonly FunctionHead[],
): ir.TypeSubstitution[] {
  const present = calls
    .filter((call) => heads.some(({ callee }) => callee === call.callee))
    .sort((a, b) => b.typeArguments.length - a.typeArguments.length);
  if (present.length === 0) return [];
  const asType = (elements: readonly ir.Type[]): ir.Type => ({ kind: "tuple", elements });
  let choices = [new Map<ir.Id, ir.Type>()];
  for (const { callee, typeArguments } of present) {
    const general = asType(typeArguments);
    choices = choices.flatMap((chosen) => {
      if ([...ir.typeParametersOf(general)].every((id) => chosen.has(id))) return [chosen];
      return heads
        .filter((head) => head.callee === callee)
        .flatMap(
          (head) => ir.matchType(general, asType(head.typeArguments), new Map(chosen)) ?? [],
        );
    });
    choices = choices.slice(0, mostInstancesOfALemma);
  }
  return choices.filter((chosen) => parameters.every((id) => chosen.has(id)));
}
