import { booleanType } from "@proofbridge/core";
import { contains, isVariable, replace, subterms, type Term, zip } from "../terms/term.js";
import { isWhole } from "./polynomial.js";
import type { Theory } from "./theory.js";

/** An induction that the search asks for. */
export type Scheme =
  | { readonly kind: "structural"; readonly variable: Term }
  /** Outwards from a number, in both directions. */
  | { readonly kind: "integer"; readonly variable: Term; readonly from: Term }
  | { readonly kind: "recursion"; readonly call: Term };

/** Where the guard holds, these values of the `changed` variables come before the present ones. */
export interface Descent {
  readonly guard: Term;
  readonly values: readonly Term[];
}

/** A well-founded relation on the `changed` variables, for each value of the `fixed` ones. */
export interface Relation {
  readonly changed: readonly Term[];
  readonly fixed: readonly Term[];
  readonly descents: readonly Descent[];
}

/** Nothing where the scheme does not give a well-founded relation. */
export function relationOf(scheme: Scheme, theory: Theory): Relation | undefined {
  if (scheme.kind === "recursion") return recursion(scheme.call, theory);
  if (!isVariable(scheme.variable)) return undefined;
  if (scheme.kind === "integer") return counting(scheme.variable, scheme.from, theory);
  const descents = partsOf(scheme.variable, scheme.variable, theory, [scheme.variable.type]);
  return { changed: [scheme.variable], fixed: [], descents };
}

/** The nearest parts of a value that have the variable's type, also inside fields of other types. */
function partsOf(value: Term, variable: Term, theory: Theory, entered: Term["type"][]): Descent[] {
  const { signature } = theory;
  return signature.constructorsOf(value.type).flatMap((of) =>
    of.fields.flatMap((type, index): Descent[] => {
      const field = signature.select(of, index, value);
      const guard = signature.is(of, value);
      if (type === variable.type) return [{ guard, values: [field] }];
      if (entered.includes(type) || entered.length > 2) return [];
      return partsOf(field, variable, theory, [...entered, type]).map((inner) => ({
        guard: signature.and([guard, inner.guard]),
        values: inner.values,
      }));
    }),
  );
}

function counting(variable: Term, from: Term, { signature }: Theory): Relation | undefined {
  const { type } = variable;
  if (!isWhole(variable) || from.type !== type || contains(from, variable)) return undefined;
  // A step towards `from` cannot wrap around.
  const step = (operator: "add" | "subtract", low: Term, high: Term): Descent => ({
    guard: signature.not(signature.operator("lessOrEqual", [high, low], booleanType)),
    values: [signature.operator(operator, [variable, signature.number(1n, type)], type)],
  });
  return {
    changed: [variable],
    fixed: [...subterms([from])].filter(isVariable),
    descents: [step("subtract", from, variable), step("add", variable, from)],
  };
}

/**
 * The calls that a terminating function makes of itself. Parameters that never bear on whether it
 * calls itself, such as accumulators, are left out: an endless descent of the others would extend
 * to an endless run. Of the others, those that change must be given distinct variables.
 */
function recursion(call: Term, theory: Theory): Relation | undefined {
  if (call.head.kind !== "function") return undefined;
  const { signature } = theory;
  const { definition, importer, parameters, precondition } = theory.instance(call.head);
  if (!definition.body) return undefined;
  const sites = importer
    .callsIn(definition.body, ({ callee }) => callee === definition.id)
    .filter((site) => site.call.head === call.head)
    .map(({ call, conditions }) => ({
      guard: signature.and([precondition, ...conditions]),
      args: call.args,
    }));

  const relevant = subterms(sites.map(({ guard }) => guard));
  for (const term of relevant) {
    const place = parameters.indexOf(term);
    if (place < 0) continue;
    for (const part of subterms(sites.map(({ args }) => args[place]))) relevant.add(part);
  }
  const places = parameters.flatMap((parameter, place) => (relevant.has(parameter) ? place : []));
  const moving = places.filter((p) => sites.some(({ args }) => args[p] !== parameters[p]));
  const changed = moving.map((place) => call.args[place]);
  const still = places.filter((place) => !moving.includes(place)).map((place) => call.args[place]);
  const fixed = [...subterms(still)].filter(isVariable);
  const isFree = (term: Term, index: number): boolean =>
    isVariable(term) && changed.indexOf(term) === index && !fixed.includes(term);
  if (changed.length === 0 || !changed.every(isFree)) return undefined;

  const actual = zip(parameters, call.args);
  const descents = sites.map(({ guard, args }) => ({
    guard: replace(guard, actual),
    values: moving.map((place) => replace(args[place], actual)),
  }));
  return { changed, fixed, descents };
}
