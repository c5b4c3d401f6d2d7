import { type Model, type Outcome, type Problem, replay } from "@proofbridge/core";
import type { Term } from "../encoding/terms.js";
import type { Conversation } from "../solvers/conversation.js";
import { type SExpr, showSExpr } from "../text/sexpr.js";
import { type ModelContext, ModelReader } from "./model.js";
import { Unreadable, withoutLets } from "./model-terms.js";
import type { Unroller } from "./unroller.js";

/** Why a model is no counterexample, or else the outcome that it gives. */
export type Finding = { readonly rejected: string } | (Outcome & { readonly status: "invalid" });

/**
 * Reads the solver's current model and runs it. One that cannot be run is a finding only if it is
 * `complete`, that is, a model of all that there is to unroll.
 */
export async function examineModel(
  { goal, actual }: Problem,
  unroller: Unroller,
  conversation: Conversation,
  complete: boolean,
): Promise<Finding> {
  const definitions = actual.unproved();
  const { inputs, picks, theory: query } = unroller;
  const valueOf = await fetchValues(unroller, conversation);
  const context = {
    ...contextOf(unroller, valueOf),
    formulas: await fetchFormulas(unroller, conversation),
  };
  const read = (keys: ModelContext["keys"], spareKey: boolean): [Model, ModelReader] => {
    const reader = new ModelReader(definitions, query.sorts, { ...context, keys, spareKey });
    const model = goal.variables.map((variable, index) => ({
      variable,
      value: reader.read(valueOf(inputs[index]), variable.type),
    }));
    return [model, reader];
  };
  try {
    let [model, reader] = read(new Map(), false);
    let result = replay(goal, model, definitions);
    for (const spareKey of [false, true]) {
      if (result.status === "confirmed" || !reader.altered) break;
      [model, reader] = read(withKeysOfQuery(reader.keysSeen, unroller, valueOf), spareKey);
      result = replay(goal, model, definitions);
    }
    if (result.status === "confirmed") return { status: "invalid", model, confirmed: true };
    if (result.status === "contradicted") return { rejected: result.reason };
    for (const { term, type } of picks) reader.read(valueOf(term), type);
    const isApproximate =
      unroller.approximate || unroller.dispatch.incomplete || query.isAbstract || reader.wrapped;
    // Cutting collections down keeps every operation's result, but not a quantifier's.
    if (!complete || isApproximate || (reader.altered && unroller.quantifies)) {
      return { rejected: result.reason };
    }
    return { status: "invalid", model, confirmed: false };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { rejected: `${error.message} is no value of the program` };
  }
}

/** The terms whose values make a model. */
function observedTerms({ inputs, picks, dispatch, facts, theory }: Unroller): Term[] {
  const own = [...inputs, ...picks.map(({ term }) => term)];
  if (own.every(({ sort }) => sort.exact)) return own;
  const applied = dispatch.applications.map(({ term }) => term).filter(isClosed);
  const withOperands = [...applied, ...theory.held].flatMap((term) => [term, ...term.operands]);
  return [...new Set([...own, ...withOperands, ...facts.keys])];
}

function isClosed(term: Term): boolean {
  return term.free.length === 0;
}

async function fetchValues(
  unroller: Unroller,
  conversation: Conversation,
): Promise<(term: Term) => SExpr | undefined> {
  const observed = observedTerms(unroller);
  const values = await conversation.values(observed.map((term) => unroller.theory.inline(term)));
  const byTerm = new Map(observed.map((term, index) => [term, withoutLets(values[index])]));
  return (term) => byTerm.get(term);
}

/** Under a quantifier a function matters at all points, so its values at a few do not describe it. */
async function fetchFormulas(
  { dispatch, theory: query }: Unroller,
  conversation: Conversation,
): Promise<ModelContext["formulas"]> {
  const questions = new Map<string, string>();
  for (const { term } of query.dialect.mapsArrays ? dispatch.applications : []) {
    const [target, ...operands] = term.operands;
    if (isClosed(term) || !isClosed(target) || operands.length === 0) continue;
    const names = operands.map((_, index) => `?x${index}`);
    const variables = operands.map(({ sort }, index) => [names[index], sort.text]);
    const text = query.inline(target);
    questions.set(text, showSExpr(["lambda", variables, [term.head, text, ...names]]));
  }
  const formulas = new Map<string, SExpr>();
  for (const [target, lambda] of questions) {
    const [value] = await conversation.values([target]);
    formulas.set(showSExpr(value), withoutLets(await conversation.evaluate(lambda)));
  }
  return formulas;
}

function contextOf(
  { dispatch, theory }: Unroller,
  valueOf: (term: Term) => SExpr | undefined,
): Omit<ModelContext, "keys" | "formulas"> {
  const applications = dispatch.applications.flatMap(({ term, type }) => {
    const result = valueOf(term);
    const [target, ...operands] = term.operands.map(valueOf) as SExpr[];
    return result === undefined ? [] : [{ type, target, operands, result }];
  });
  const held = new Map<string, SExpr>();
  for (const term of theory.held) {
    held.set(showSExpr(valueOf(term.operands[0]) ?? ""), valueOf(term) ?? "");
  }
  return { applications, held };
}

function withKeysOfQuery(
  keys: Map<string, Map<string, SExpr>>,
  { facts }: Unroller,
  valueOf: (term: Term) => SExpr | undefined,
): ModelContext["keys"] {
  for (const term of facts.keys) {
    const value = valueOf(term);
    if (value !== undefined) keys.get(term.sort.text)?.set(showSExpr(value), value);
  }
  return keys;
}
