import { booleanType, integerType, type Operator, reachable, type Type } from "@proofbridge/core";
import type { Theory } from "../kernel/theory.js";
import {
  type FunctionHead,
  isOperator,
  make,
  subterms,
  type Term,
  variablesOf,
} from "../terms/term.js";
import type { Builder } from "./synthesis.js";

/** Polymorphic recursion reaches infinitely many instances, and a large program too many. */
const mostFunctions = 80;
const mostCalls = 30;

function functionsIn(roots: readonly Term[]): FunctionHead[] {
  const parts = reachable(roots, ({ head, args }) =>
    head.kind === "closure" ? [head.body, ...args] : args,
  );
  return [...parts].flatMap(({ head }) => (head.kind === "function" ? head : []));
}

/** The functions that the terms call, however indirectly, the nearest first. */
export function functionsReached(
  roots: readonly Term[],
  theory: Theory,
  throughContracts: boolean,
): FunctionHead[] {
  let visited = 0;
  const reached = reachable(functionsIn(roots), (head) => {
    if (++visited > mostFunctions) return [];
    const { body, precondition, postcondition } = theory.instance(head);
    const parts = [precondition, ...(body ? [body] : [])];
    return functionsIn(throughContracts ? [...parts, postcondition] : parts);
  });
  return [...reached].slice(0, mostFunctions);
}

const buildingOperators: readonly Operator[] = [
  "add",
  "subtract",
  "multiply",
  "setUnion",
  "setOf",
  "setDifference",
  "setContains",
  "bagUnion",
  "stringConcat",
];

/** What conjectures about the goal may be made of, the lowest in the term order first. */
export function buildersFor(goal: readonly Term[], theory: Theory): Builder[] {
  const { signature, order } = theory;
  const instances = functionsReached(goal, theory, false).map((head) => theory.instance(head));
  const calls = instances
    .filter(
      ({ definition }) => theory.isRecursive(definition.id) && definition.origin !== "derived",
    )
    .slice(0, mostCalls)
    .map(({ call }) => signature.generalForm(call))
    .sort((a, b) => (order.isGreater(a, b) ? 1 : -1));
  const types = new Set<Type>(calls.flatMap((call) => [call, ...call.args].map((t) => t.type)));

  const templates: Term[] = [];
  for (const of of [...types].flatMap((type) => signature.constructorsOf(type))) {
    templates.push(make(of, signature.standardVariables(of.fields)));
  }
  if (types.has(booleanType)) {
    const [p, q] = signature.standardVariables([booleanType, booleanType]);
    templates.push(signature.true, signature.false, signature.not(p));
    templates.push(signature.and([p, q]), signature.or([p, q]));
    for (const { args } of calls.filter(({ type }) => type === booleanType)) {
      const isRelation = args.length === 2 && args[0].type === args[1].type;
      if (isRelation) templates.push(signature.equals(args[0], args[1]));
    }
  }
  if (types.has(signature.type(integerType))) {
    templates.push(signature.number(0n), signature.number(1n));
  }
  const inGoal = subterms(goal);
  for (const part of subterms([...goal, ...instances.flatMap(({ body }) => body ?? [])])) {
    const { kind } = part.head;
    const isBuilding = buildingOperators.some((operator) => isOperator(part, operator));
    if (isBuilding || kind === "apply" || (kind === "closure" && inGoal.has(part))) {
      templates.push(signature.generalForm(part));
    }
  }
  return [...new Set([...templates, ...calls])].map((template) => ({
    template,
    operands: variablesOf(template),
    weight: order.weight(template),
  }));
}
