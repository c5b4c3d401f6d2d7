import { type Budget, type Outcome, ownCall, type Proof, type Solver } from "@proofbridge/core";
import { Pacer } from "../testing/pacer.js";
import { type Instance, Kernel } from "./kernel/kernel.js";
import { Target } from "./kernel/target.js";
import { Theory } from "./kernel/theory.js";
import { inductionOf, outlineOf } from "./outline.js";
import type { InductionProblem } from "./problem.js";
import { asksForInduction, requestedInductions } from "./requested.js";
import { Consultant } from "./search/consultant.js";
import { Explorer } from "./search/explore.js";
import { contractsFor, factsFor, lemmasFor } from "./search/library.js";
import { Prover } from "./search/prover.js";
import { Refuter } from "./search/refuter.js";
import { Samples } from "./search/samples.js";
import { buildersFor } from "./search/vocabulary.js";
import { type FunctionHead, largestTree, replace, type Term, zip } from "./terms/term.js";

const sliceMilliseconds = 6;
/** In rounds of unrolling. */
const shortLook = 3;

/** How many lemmas deep each pass may go, and how hard it may try. */
const passes = [
  { depth: 0, effort: 3 },
  { depth: 1, effort: 1 },
  { depth: 2, effort: 2 },
  { depth: 3, effort: 2 },
  { depth: 4, effort: 3 },
  { depth: 3, effort: 12 },
  { depth: 5, effort: 16 },
];

/** Answers `valid` or `unknown`: what refutes a conjecture need not refute the goal. */
export async function proveByInduction(
  problem: InductionProblem,
  solver: Solver,
  budget: Budget,
): Promise<Outcome> {
  const done = new AbortController();
  const shared = { ...budget, signal: AbortSignal.any([budget.signal, done.signal]) };
  const attempts = [asRequested, bySearch].map(async (attempt) => {
    const proof = await attempt(problem, solver, shared);
    if (proof) done.abort();
    return proof;
  });
  try {
    const proof = (await Promise.all(attempts)).find((found) => found !== undefined);
    return proof
      ? { status: "valid", proof }
      : { status: "unknown", reason: "no induction was found" };
  } finally {
    done.abort();
  }
}

/** Hands the solver the induction that an annotation asks for. */
async function asRequested(
  problem: InductionProblem,
  solver: Solver,
  budget: Budget,
): Promise<Proof | undefined> {
  if (!problem.owner?.annotations.some(asksForInduction)) return undefined;
  const theory = new Theory(problem.settled, problem.actual);
  const target = new Target(problem, theory);
  const schemes = requestedInductions(target, theory);
  // A short look at each formulation first, so that one that cannot succeed starves no other.
  const looks = [
    { formulations: target.formulations, rounds: shortLook },
    { formulations: target.formulations.slice(-1), rounds: budget.rounds },
  ];
  for (const { formulations, rounds } of looks) {
    for (const scheme of schemes) {
      for (const formulation of formulations) {
        if (budget.signal.aborted) return undefined;
        const allowed = { ...budget, rounds, proofOnly: true };
        if (await target.solveStep(formulation, scheme, solver, allowed)) {
          const induction = inductionOf(scheme, target.exporter());
          return { lemmas: [], programLemmas: [], induction };
        }
      }
    }
  }
  return undefined;
}

/** Searches in passes of growing depth, as many as the budget has rounds. */
async function bySearch(
  problem: InductionProblem,
  solver: Solver,
  budget: Budget,
): Promise<Proof | undefined> {
  const theory = new Theory(problem.settled, problem.actual);
  const target = new Target(problem, theory);
  const { signature } = theory;
  const kernel = new Kernel(theory);
  const samples = new Samples(theory);
  const isPlausible = (claim: Term): boolean => !samples.canAllHold([signature.not(claim)]);
  const statements = target.formulations
    .map(({ statement }) => statement)
    .filter((statement) => statement.size <= largestTree)
    .filter(isPlausible);
  if (statements.length === 0) return undefined;

  const pacer = new Pacer(budget, sliceMilliseconds);
  const explorer = new Explorer(kernel, samples, buildersFor(statements, theory), pacer);
  const consultant = new Consultant(kernel, solver, budget);
  const refuter = new Refuter(kernel, pacer);
  const prover = new Prover({ kernel, refuter, samples, explorer, consultant });
  for (const theorem of [...contractsFor(target, kernel), ...factsFor(target, kernel)]) {
    prover.learn(theorem);
  }
  const hints = lemmaCalls(target, kernel);
  const stated = contractOfOwner(target, theory);
  const ownContract = stated && isPlausible(stated.standard) && stated;
  for (const [index, { depth, effort }] of passes.slice(0, budget.rounds).entries()) {
    if (index === 1) for (const lemma of lemmasFor(target, kernel)) prover.learn(lemma);
    prover.effort = effort;
    const own = ownContract && (await prover.lemma(ownContract.standard, depth));
    const known: Instance[] = own ? [...hints, [own, ownContract.back]] : hints;
    for (const statement of statements) {
      if (pacer.isOver) return undefined;
      const theorem = await prover.prove(statement, depth, known);
      if (theorem) return outlineOf(theorem, target.exporter(), signature);
    }
  }
  return undefined;
}

/** The contracts of the lemmas that the goal calls, at the arguments that it gives them. */
function lemmaCalls({ calls }: Target, kernel: Kernel): Instance[] {
  return calls.flatMap((call): Instance[] => {
    const head = call.head as FunctionHead;
    const { parameters, postcondition, call: general } = kernel.theory.instance(head);
    const isLemma = postcondition === general || call.type.kind === "unit";
    return isLemma ? [[kernel.contract(head, true), zip(parameters, call.args)]] : [];
  });
}

/** A recursive function's contract is often easier to prove of its call than of its body. */
function contractOfOwner(
  target: Target,
  theory: Theory,
): { readonly standard: Term; readonly back: Map<Term, Term> } | undefined {
  const { owner, goal, actual } = target.problem;
  const isOwnGoal = "kind" in goal && goal.kind === "postcondition";
  if (!owner?.postcondition || !isOwnGoal || !theory.isRecursive(owner.id)) return undefined;
  const { signature } = theory;
  const { typeArguments, type } = ownCall(owner);
  const head = signature.function(owner.id, typeArguments, type);
  const { precondition, parameters, body } = theory.instance(head);
  const values = owner.parameters.map(
    ({ id }) => target.variables[goal.variables.findIndex((variable) => variable.id === id)],
  );
  if (!body || values.some((value) => !value)) return undefined;
  const written = theory.read(head, actual.unproved());
  const statement = signature.implies(
    replace(precondition, zip(parameters, values)),
    replace(written.postcondition, zip(written.parameters, values)),
  );
  return signature.standardize(statement);
}
