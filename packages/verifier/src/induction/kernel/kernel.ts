import {
  type Budget,
  claimOf,
  type Goal,
  type Id,
  type Solver,
  type TypeSubstitution,
} from "@proofbridge/core";
import { Importer } from "../terms/from-ir.js";
import {
  type FunctionHead,
  make,
  replace,
  type Substitution,
  type Term,
  variablesOf,
  zip,
} from "../terms/term.js";
import { Exporter } from "../terms/to-ir.js";
import { Rewriter } from "./rewriter.js";
import { Rules } from "./rules.js";
import { relationOf, type Scheme } from "./schemes.js";
import { type Hypothesis, type Sequent, simplifySequent } from "./sequent.js";
import type { Theory } from "./theory.js";

export type Origin =
  | { readonly kind: "contract"; readonly of: Id }
  | { readonly kind: "given" }
  | { readonly kind: "proof"; readonly scheme?: Scheme; readonly uses: ReadonlySet<Theorem> };

/** A Boolean term that is true for all values of its variables. Only this file can make one. */
class Theorem {
  declare private readonly sealed: true;

  constructor(
    readonly statement: Term,
    readonly origin: Origin,
  ) {}
}

/** That a sequent cannot hold. Only this file can make one. */
class Refutation {
  declare private readonly sealed: true;

  constructor(
    readonly sequent: Sequent,
    readonly uses: ReadonlySet<Theorem>,
  ) {}
}

export type { Refutation, Theorem };

export type Instance = readonly [Theorem, Substitution];

/** A step of a proof: refutations of its premises, in their order, give the conclusion. */
export interface Inference<Conclusion = Refutation> {
  readonly premises: readonly Sequent[];
  conclude(refutations: readonly Refutation[]): Conclusion;
}

function usesOf(premises: readonly Sequent[], refutations: readonly Refutation[]): Set<Theorem> {
  if (premises.some((premise, index) => refutations[index]?.sequent !== premise)) {
    throw new Error("an inference was given the wrong refutations");
  }
  return new Set(refutations.flatMap(({ uses }) => [...uses]));
}

function inference(
  sequent: Sequent,
  premises: readonly Sequent[],
  used: Iterable<Theorem> = [],
): Inference {
  return {
    premises,
    conclude: (refutations) =>
      new Refutation(sequent, new Set([...used, ...usesOf(premises, refutations)])),
  };
}

function assuming({ facts, hypotheses }: Sequent, more: readonly Term[]): Sequent {
  return { facts: [...more, ...facts], hypotheses };
}

/** The rules of inference. A search may call them in any way at all and prove nothing false. */
export class Kernel {
  private readonly rules: Rules;

  constructor(readonly theory: Theory) {
    this.rules = new Rules(theory);
  }

  /** What is settled of a function's result. With `ofBody`, it is said of the body instead. */
  contract(head: FunctionHead, ofBody = false): Theorem {
    const { precondition, postcondition, call, body } = this.theory.instance(head);
    const claim = ofBody && body ? replace(postcondition, new Map([[call, body]])) : postcondition;
    const statement = this.theory.signature.implies(precondition, claim);
    return new Theorem(statement, { kind: "contract", of: head.callee });
  }

  /** One of the facts that the problem gives as proved, at some types. */
  given(fact: Goal, types: TypeSubstitution): Theorem {
    const importer = new Importer(this.theory.signature, types);
    importer.declare(fact.variables);
    return new Theorem(importer.term(claimOf(fact)), { kind: "given" });
  }

  /** From now on, `simplify` rewrites with the theorem. */
  learn(theorem: Theorem): void {
    this.rules.add(theorem, new Rewriter(this.theory).normalize(theorem.statement));
  }

  /** For the search to look ahead with. */
  rewriter(facts: readonly Term[] = []): Rewriter {
    return new Rewriter(this.theory, facts, this.rules);
  }

  /** Proves a statement by refuting its opposite, at the least values where it would fail. */
  begin(statement: Term, scheme?: Scheme): Inference<Theorem> {
    const hypotheses = scheme ? this.hypotheses(statement, scheme) : [];
    const premises = [{ facts: this.theory.signature.conjuncts(statement, false), hypotheses }];
    return {
      premises,
      conclude: (refutations) =>
        new Theorem(statement, { kind: "proof", scheme, uses: usesOf(premises, refutations) }),
    };
  }

  private hypotheses(statement: Term, scheme: Scheme): Hypothesis[] {
    const relation = relationOf(scheme, this.theory);
    if (!relation) return [];
    const { changed, fixed, descents } = relation;
    const defaults = variablesOf(statement).filter(
      (variable) => !changed.includes(variable) && !fixed.includes(variable),
    );
    return descents.map(({ guard, values }) => {
      const variables = defaults.map(({ type }) => this.theory.signature.freshVariable("y", type));
      const claim = replace(statement, zip([...changed, ...defaults], [...values, ...variables]));
      return { guard, variables, claim, defaults };
    });
  }

  /** Rewrites by definitions, arithmetic, the facts themselves and, unless `bare`, learnt theorems. */
  simplify(sequent: Sequent, bare = false): Inference {
    const used = new Set<Theorem>();
    const simpler = simplifySequent(sequent, this.theory, bare ? undefined : this.rules, used);
    return inference(sequent, simpler ? [simpler] : [], used);
  }

  /** One case for each truth value, or each constructor, of a term. */
  split(sequent: Sequent, term: Term): Inference {
    const { signature } = this.theory;
    const cases =
      term.type.kind === "boolean"
        ? [term, signature.not(term)]
        : signature.constructorsOf(term.type).map((of) => {
            const fields = of.fields.map((type) => signature.freshVariable("x", type));
            return signature.equals(term, make(of, fields));
          });
    if (cases.length === 0) throw new Error("only a Boolean or data can be split");
    return inference(
      sequent,
      cases.map((fact) => assuming(sequent, [fact])),
    );
  }

  /** Adds instances of theorems. */
  useTheorems(sequent: Sequent, instances: readonly Instance[]): Inference {
    const facts = instances.map(([{ statement }, values]) =>
      instanceOf(statement, variablesOf(statement), values),
    );
    const used = instances.map(([theorem]) => theorem);
    return inference(sequent, [assuming(sequent, facts)], used);
  }

  /** Adds instances of the sequent's induction hypotheses. */
  useHypotheses(
    sequent: Sequent,
    instances: readonly (readonly [Hypothesis, Substitution])[],
  ): Inference {
    const facts = instances.map(([hypothesis, values]) => {
      if (!sequent.hypotheses.includes(hypothesis)) throw new Error("no such hypothesis");
      const { guard, claim, variables, defaults } = hypothesis;
      const complete = new Map([...zip(variables, defaults), ...values]);
      return this.theory.signature.implies(guard, instanceOf(claim, variables, complete));
    });
    return inference(sequent, [assuming(sequent, facts)]);
  }

  /** Asks a solver whether the facts contradict what is settled. */
  async solve(sequent: Sequent, solver: Solver, budget: Budget): Promise<Refutation | undefined> {
    const { signature, settled, actual } = this.theory;
    const goal = new Exporter(signature).goal(sequent.facts);
    const { status } = await solver.solve({ goal, known: settled, actual }, budget);
    return status === "valid" ? new Refutation(sequent, new Set()) : undefined;
  }
}

/** Replaces only the given variables, each by a term of its own type. */
function instanceOf(claim: Term, variables: readonly Term[], values: Substitution): Term {
  const chosen = variables.map((variable) => values.get(variable) ?? variable);
  if (chosen.some(({ type }, index) => type !== variables[index].type)) {
    throw new Error("an instance has the wrong type");
  }
  return replace(claim, zip(variables, chosen));
}
