import { partsOf } from "../analysis/dependencies.js";
import { reachable } from "../analysis/graph.js";
import type { Definitions } from "../ir/definitions.js";
import type { Expr } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import type { FunctionDefinition } from "../ir/program.js";
import { forEachNode } from "../ir/traverse.js";
import { calleesAmong, callsIn } from "./calls.js";
import { descendsLexicographically, descendsStructurally } from "./descent.js";
import { type Equation, equationsOf, guarded } from "./equations.js";
import { computedMeasures } from "./measures.js";
import type { DefinitionGroup, Theory } from "./theory.js";

/** A function of a group, as a theory defines it. One that is only declared has no equations. */
export interface Member {
  readonly definition: FunctionDefinition;
  readonly equations: readonly Equation[];
}

export interface DefinedGroup {
  readonly members: readonly Member[];
  /**
   * What the patterns alone show of its recursion. Under `other` the equations hold only within the
   * preconditions, and only once the prover has shown that a measure falls.
   */
  readonly descent: "lexicographic" | "structural" | "other";
}

export function defineGroup(
  { members, recursive }: DefinitionGroup,
  { definitions, directions }: Theory,
): DefinedGroup {
  const bare = members.map((definition): Member => {
    const body = directions.bodyOf(definition);
    if (!body) return { definition, equations: [] };
    const absorbed = recursive && members.length === 1 && absorbingLambda(definition, definitions);
    return absorbed || { definition, equations: equationsOf(definition, body, definitions) };
  });
  const guardedWhere = (test: (definition: FunctionDefinition) => boolean): Member[] =>
    bare.map(({ definition, equations }) => ({
      definition,
      equations: equations.map((e) => (test(definition) ? guarded(e, definition, definitions) : e)),
    }));
  const asked = guardedWhere(directions.guardsBody);
  const descent = recursive ? descentOf(asked) : "lexicographic";
  return { members: descent === "other" ? guardedWhere(() => true) : asked, descent };
}

/** A function that is a lambda takes that lambda's parameters too, if it then plainly ends. */
function absorbingLambda(
  original: FunctionDefinition,
  definitions: Definitions,
): Member | undefined {
  const { body, parameters } = original;
  if (body?.kind !== "lambda" || body.parameters.length === 0) return undefined;
  const definition = {
    ...original,
    parameters: [...parameters, ...body.parameters],
    resultType: body.body.type,
    termination: undefined,
  };
  const equations = equationsOf(definition, body.body, definitions);
  return descendsLexicographically(definition.id, equations)
    ? { definition, equations }
    : undefined;
}

function descentOf(members: readonly Member[]): DefinedGroup["descent"] {
  const [{ definition, equations }] = members;
  if (members.length === 1 && descendsLexicographically(definition.id, equations))
    return "lexicographic";
  const structural = members.flatMap(({ definition: { id, termination }, equations }) =>
    termination?.kind === "structural" ? [[id, { ...termination, equations }] as const] : [],
  );
  const descends =
    structural.length === members.length && descendsStructurally(new Map(structural));
  return descends ? "structural" : "other";
}

/** The functions that are passed a lambda in which the group calls itself. */
export function carriersOfRecursion({ members }: DefinitionGroup): Set<Id> {
  const own = new Set(members.map(({ id }) => id));
  const carriers = callsIn(members.flatMap(({ body }) => body ?? [])).filter((call) =>
    calleesAmong(call.arguments.filter(({ kind }) => kind === "lambda")).some((id) => own.has(id)),
  );
  return new Set(carriers.map(({ callee }) => callee).filter((id) => !own.has(id)));
}

/**
 * The functions that make a group's measure and its next arguments, whose contracts a proof of
 * termination may use. Only `earlier` ones: the group's own contracts rest on that proof.
 */
export function contractsForTermination(
  { members }: DefinitionGroup,
  definitions: Definitions,
  earlier: ReadonlySet<Id>,
): Set<Id> {
  const sources: Expr[] = [];
  for (const member of members) {
    sources.push(...computedMeasures(member, definitions));
    if (!member.body) continue;
    forEachNode(member.body, (node) => {
      if (node.kind === "let") sources.push(node.value);
      if (node.kind === "match") sources.push(node.scrutinee);
      if (node.kind === "call" && members.some(({ id }) => id === node.callee)) {
        sources.push(...node.arguments);
      }
    });
  }
  const calledIn = (exprs: readonly Expr[]): Id[] =>
    calleesAmong(exprs).filter((id) => earlier.has(id));
  const values = sources.filter(({ type }) => type.kind !== "boolean" && type.kind !== "unit");
  return reachable(calledIn(values), (id) => calledIn(partsOf(definitions.functionOf(id))));
}
