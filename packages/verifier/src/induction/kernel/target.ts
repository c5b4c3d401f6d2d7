import * as ir from "@proofbridge/core";
import type { InductionProblem } from "../problem.js";
import { Importer } from "../terms/from-ir.js";
import { type FunctionHead, largestTree, replace, type Term, zip } from "../terms/term.js";
import { Exporter } from "../terms/to-ir.js";
import { relationOf, type Scheme } from "./schemes.js";
import type { Theory } from "./theory.js";

/** A statement from which the problem's goal follows, both as a term and as it was written. */
export interface Formulation {
  readonly statement: Term;
  readonly claim: ir.Expr;
}

/** The problem's goal in the language of terms. */
export class Target {
  readonly variables: readonly Term[];
  /** The plainest first, since each assumption is one more that an induction must carry. */
  readonly formulations: readonly Formulation[];
  /** The calls that the goal makes, also those that it makes only for their contracts. */
  readonly calls: readonly Term[];

  constructor(
    readonly problem: InductionProblem,
    private readonly theory: Theory,
  ) {
    const { goal } = problem;
    const importer = new Importer(theory.signature);
    this.variables = importer.declare(goal.variables);
    const whole = ir.claimOf(goal);
    const path = goal.path.filter((step) => step.kind !== "assume" || !step.owed);
    const claims =
      path.length < goal.path.length ? [ir.claimOf({ ...goal, path }), whole] : [whole];
    const formulations = claims.map((claim): Formulation => ({
      statement: importer.term(claim),
      claim,
    }));
    const sites = importer.callsIn(whole, () => true);
    this.calls = [...new Set(sites.map(({ call }) => call))];

    const { signature } = theory;
    const local = signature.and(
      sites.flatMap(({ call, conditions }) => {
        const fact = this.knownOnlyHere(call);
        return fact === signature.true ? [] : signature.implies(signature.and(conditions), fact);
      }),
    );
    const isUseful = local !== signature.true && local.size <= largestTree;
    const premise = isUseful && this.exporter().expr(local);
    if (premise && this.isClosed(premise)) {
      const statement = signature.implies(local, formulations.at(-1)!.statement);
      formulations.push({ statement, claim: ir.implies(premise, whole) });
    }
    this.formulations = formulations;
  }

  /** Keeps the goal's own variables. */
  exporter(): Exporter {
    const { variables } = this.problem.goal;
    return new Exporter(
      this.theory.signature,
      this.variables.map((term, index) => [term, variables[index]]),
    );
  }

  private isClosed(expr: ir.Expr): boolean {
    const { variables } = this.problem.goal;
    return ir.freeVariables(expr).every((free) => variables.some(({ id }) => id === free.id));
  }

  /** What `known` says of a call beyond what is settled. */
  private knownOnlyHere(call: Term): Term {
    const { theory } = this;
    const { signature } = theory;
    const head = call.head as FunctionHead;
    const settled = theory.instance(head).definition;
    const known = this.problem.known.functionOf(head.callee);
    const addsContract = known.postcondition && !settled.postcondition;
    const addsBody = known.body && !settled.body;
    if (!addsContract && !addsBody) return signature.true;
    const { parameters, precondition, postcondition, body, ...instance } = theory.read(
      head,
      this.problem.known,
    );
    const equation = addsBody && body ? signature.equals(instance.call, body) : signature.true;
    const fact = signature.implies(precondition, signature.and([postcondition, equation]));
    return replace(fact, zip(parameters, call.args));
  }

  /**
   * The whole induction as one question for a solver, on the claim as it was written. The other
   * variables are not generalised. This is what `@induct` means in Leon and Stainless.
   */
  async solveStep(
    { claim }: Formulation,
    scheme: Scheme,
    solver: ir.Solver,
    budget: ir.Budget,
  ): Promise<boolean> {
    const relation = relationOf(scheme, this.theory);
    if (!relation) return false;
    const exporter = this.exporter();
    const changed = relation.changed.map((variable) => exporter.variable(variable));
    const hypotheses = relation.descents.map(({ guard, values }) => {
      const earlier = values.map((value) => exporter.expr(value));
      return ir.implies(exporter.expr(guard), ir.substitute(claim, ir.bindings(changed, earlier)));
    });
    const { goal, settled, actual } = this.problem;
    const step: ir.Goal = {
      ...goal,
      path: hypotheses
        .filter((hypothesis) => this.isClosed(hypothesis))
        .map((condition) => ({ kind: "assume", condition })),
      conclusion: claim,
    };
    const { status } = await solver.solve({ goal: step, known: settled, actual }, budget);
    return status === "valid";
  }
}
