import type { Budget, Solver } from "@proofbridge/core";
import type { Instance, Kernel, Refutation, Theorem } from "../kernel/kernel.js";
import { isRingOperation, isWhole } from "../kernel/polynomial.js";
import type { Sequent } from "../kernel/sequent.js";
import { isOperator, subterms, type Term, variablesOf } from "../terms/term.js";
import { instancesOf } from "./instances.js";

const mostLemmaInstances = 16;
const stepsPerCall = 5000;
const rounds = 2;
/** Only a guard against a query that would use up the whole budget. */
const mostMilliseconds = 2000;

/** Hands a stuck goal to the SMT solver, where that could see more than rewriting has. */
export class Consultant {
  private readonly unsolved = new Set<Term>();

  constructor(
    private readonly kernel: Kernel,
    private readonly solver: Solver,
    private readonly budget: Budget,
  ) {}

  /** Unless `isThorough`, it asks only about what lies beyond linear arithmetic. */
  async refute(
    sequent: Sequent,
    library: readonly Theorem[],
    isThorough: boolean,
  ): Promise<Refutation | undefined> {
    const { kernel } = this;
    const { signature } = kernel.theory;

    const present = subterms(sequent.facts);
    if (![...present].some((term) => this.mayHelpWith(term, isThorough))) return undefined;
    const instances = library.flatMap((theorem): Instance[] => {
      // A plain equation has already done its work as a rewrite rule.
      if (theorem.statement.head.kind === "equals") return [];
      const variables = variablesOf(theorem.statement);
      return instancesOf(theorem.statement, variables, present)
        .filter(({ values }) => values.size === variables.length)
        .map(({ values }) => [theorem, values]);
    });
    const { premises, conclude } = kernel.useTheorems(
      sequent,
      instances.slice(-mostLemmaInstances),
    );
    const { standard } = signature.standardize(signature.denial(premises[0].facts));
    if (this.unsolved.has(standard)) return undefined;
    kernel.theory.steps += stepsPerCall;
    const deadline = Math.min(this.budget.deadline, performance.now() + mostMilliseconds);
    const budget = { signal: this.budget.signal, deadline, rounds, proofOnly: true };
    const refutation = await kernel.solve(premises[0], this.solver, budget);
    if (!refutation) this.unsolved.add(standard);
    return refutation && conclude([refutation]);
  }

  private mayHelpWith(term: Term, isThorough: boolean): boolean {
    const { theory } = this.kernel;
    const { head, args } = term;
    if (head.kind === "function") {
      return isThorough && theory.instance(head).postcondition !== theory.signature.true;
    }
    if (head.kind !== "operator") return head.kind === "forall";
    const isLinear = isRingOperation(term) || (isOperator(term, "lessOrEqual") && isWhole(args[0]));
    return isThorough || !isLinear;
  }
}
