import {
  AsWritten,
  call,
  definitionsOf,
  freshId,
  type Budget,
  type Expr,
  freeVariables,
} from "@proofbridge/core";
import { afterAll } from "vitest";
import { createSmtSolver, findNativeSolvers } from "../src/index.js";
import { Conversation } from "../src/solvers/conversation.js";
import { EmbeddedZ3 } from "../src/solvers/embedded.js";
import { Search } from "../src/unrolling/search.js";
import { Unroller } from "../src/unrolling/unroller.js";

export const position = { file: "Test.scala", line: 1, column: 1 };

const natives = await findNativeSolvers();

/** Each kind of solver, with whether it is missing here. */
export const kinds = [
  { kind: "z3" as const, missing: false },
  ...natives.map(({ kind, version }) => ({ kind, missing: !version })),
];

export function budget(more: Partial<Budget> = {}): Budget {
  return { signal: new AbortController().signal, deadline: performance.now() + 60_000, ...more };
}

export function named(name: string) {
  return { id: freshId(name), qualifiedName: name, position, annotations: [] };
}

/** `parts` gets a way to call the function that it describes. */
export function define(name, parameters, resultType, parts, typeParameters = []) {
  const head = { ...named(name), origin: "user", typeParameters, parameters, resultType };
  const own = typeParameters.map((id) => ({ kind: "parameter", id }));
  return { ...head, ...parts((...operands) => call(head, own, operands)) };
}

export function problemOf(conclusion: Expr, { functions = [], datatypes = [] } = {}) {
  const definitions = definitionsOf({ functions, datatypes });
  const goal = { typeParameters: [], variables: freeVariables(conclusion), path: [], conclusion };
  return { goal, known: definitions, actual: new AsWritten(definitions) };
}

/** A single search of embedded Z3, in one encoding of fixed-width numbers. */
export function searcherFor(words) {
  let engine;
  afterAll(() => engine?.close());
  return async (problem, more = {}) => {
    const limits = budget(more);
    const unroller = new Unroller(problem, (engine ??= new EmbeddedZ3(1)).dialect, words, false);
    const session = await engine.open(limits.signal);
    const conversation = new Conversation(engine, session, "", () => unroller.theory.take());
    const search = new Search(problem, limits, unroller, conversation, { onRound() {} });
    return search.run().finally(() => session.close());
  };
}

/** A solver that is closed with the suite. */
export function solverFor(kind, jobs = 1) {
  let solver;
  afterAll(() => solver?.close());
  return (problem, more = {}) =>
    (solver ??= createSmtSolver(kind, { jobs })).solve(problem, budget(more));
}
