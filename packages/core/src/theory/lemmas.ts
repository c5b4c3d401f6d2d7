import { stronglyConnected } from "../analysis/graph.js";
import { trueLiteral, unitLiteral } from "../ir/build.js";
import type { Id } from "../ir/id.js";
import type { FunctionDefinition } from "../ir/program.js";
import { claimOf } from "../obligations/claim.js";
import type { Obligation } from "../obligations/obligation.js";
import type { Induction, Proof } from "../prover.js";
import { isBareClaim, isPremise } from "./backing.js";
import { calleesAmong } from "./calls.js";
import { type Premise, TrustedContracts } from "./premises.js";
import {
  contractOf,
  knowsMoreThanContract,
  renamed,
  type Statement,
  statementOf,
} from "./statement.js";
import type { Theory } from "./theory.js";

/** The obligations of functions that reach each other, in the order in which they are stated. */
export interface Chapter {
  /** Functions whose contracts later proofs want, though no obligation states them. */
  readonly wanted: readonly FunctionDefinition[];
  readonly obligations: readonly Obligation[];
}

/** The lemmas of a theory: what each states, what it assumes, and which come before it. */
export class Lemmas {
  private readonly trusted: TrustedContracts;
  private readonly owed = new Map<Id, Obligation[]>();
  private readonly recursive = new Map<Id, readonly FunctionDefinition[]>();

  constructor(private readonly theory: Theory) {
    this.trusted = new TrustedContracts(theory);
    for (const obligation of theory.obligations) {
      if (!this.owed.has(obligation.owner)) this.owed.set(obligation.owner, []);
      this.owed.get(obligation.owner)?.push(obligation);
    }
    for (const { members, recursive } of theory.components.flat()) {
      if (recursive) for (const { id } of members) this.recursive.set(id, members);
    }
  }

  /** Each after those that its proofs may use. */
  chapters(): Chapter[] {
    return this.components().map((functions) => {
      const obligations = functions.flatMap(({ id }) => this.owed.get(id) ?? []);
      const [asContracts, others] = [true, false].map((wanted) =>
        obligations.filter((obligation) => this.isContract(obligation) === wanted),
      );
      const stated = new Set(asContracts.map(({ owner }) => owner));
      return {
        wanted: functions.filter(({ id }) => this.theory.called.has(id) && !stated.has(id)),
        obligations: [...asContracts, ...others],
      };
    });
  }

  /** An obligation's statement, and whether that is its owner's contract. */
  statementOf(obligation: Obligation): { statement: Statement; isContract: boolean } {
    const { definitions } = this.theory;
    const contract =
      this.isContract(obligation) && this.contractOf(definitions.functionOf(obligation.owner));
    return { statement: contract || statementOf(obligation, definitions), isContract: !!contract };
  }

  /** The contract as a lemma; nothing if there is none that the theory may prove. */
  provableContractOf(definition: FunctionDefinition): Statement | undefined {
    return isPremise(definition) ? undefined : this.contractOf(definition);
  }

  /** The members of a function's group, if they call each other and so need one induction. */
  mutualWith(id: Id): readonly FunctionDefinition[] | undefined {
    const members = this.recursive.get(id);
    return members && members.length > 1 ? members : undefined;
  }

  /** A statement for each member, over variables of its own. */
  jointContracts(members: readonly FunctionDefinition[]): Statement[] {
    return members.map((member) => {
      const nothing = { variables: member.parameters, assumptions: [], conclusion: trueLiteral };
      return renamed(this.contractOf(member) ?? nothing);
    });
  }

  /** The trusted contracts that a lemma of `owner` assumes. */
  premisesOf(statement: Statement, owner: Id): Premise[] {
    return this.trusted.premisesOf(statement, owner);
  }

  /** The functions whose contracts a proof is offered though its statement may not call them. */
  offeredTo({ body }: FunctionDefinition, outline: Proof | undefined): Id[] {
    const { definitions, lemmas } = this.theory;
    // The calls of lemmas without a result leave no trace in a statement.
    const invoked = calleesAmong([body]).filter(
      (id) => definitions.functionOf(id).resultType.kind === "unit",
    );
    return [...(outline?.programLemmas ?? []), ...invoked, ...lemmas];
  }

  /** The proof that was found of a function's postcondition. */
  outlineOfContract(id: Id): Proof | undefined {
    const own = this.owed.get(id)?.find(({ kind }) => kind === "postcondition");
    return own && this.theory.outlines.get(own);
  }

  /** Induction along a function's own recursion, if it has one that it shares with no other. */
  ownInduction({ id, parameters }: FunctionDefinition): Induction | undefined {
    const follows = this.recursive.get(id)?.length === 1 && parameters.length > 0;
    return follows ? { kind: "recursion", callee: id, arguments: parameters } : undefined;
  }

  /** Callees first, and a lemma before the proofs that use it without calling it. */
  private components(): FunctionDefinition[][] {
    const components = this.theory.components.map((groups) =>
      groups.flatMap(({ members }) => members),
    );
    const componentOf = new Map(
      components.flatMap((all) => all.map(({ id }) => [id, all] as const)),
    );
    const before = (functions: readonly FunctionDefinition[]): FunctionDefinition[][] =>
      functions
        .flatMap(({ id, body, precondition, postcondition }) => [
          ...calleesAmong([body, precondition, postcondition?.condition]),
          ...(this.owed.get(id) ?? []).flatMap((obligation) => [
            ...calleesAmong([claimOf(obligation)]),
            ...(this.theory.outlines.get(obligation)?.programLemmas ?? []),
          ]),
        ])
        .flatMap((id) => (componentOf.has(id) ? [componentOf.get(id) ?? []] : []));
    const first = components.filter((all) => all.some(({ id }) => this.theory.lemmas.has(id)));
    return stronglyConnected([...first, ...components], before).flatMap((all) => all.toReversed());
  }

  /** A postcondition is stated as the contract, which implies its goal, where that loses nothing. */
  private isContract(obligation: Obligation): boolean {
    const { definitions, directions, invariantsOf } = this.theory;
    const owner = definitions.functionOf(obligation.owner);
    if (obligation.kind !== "postcondition" || !directions.bodyOf(owner) || isPremise(owner))
      return false;
    const entry = [invariantsOf(owner.id), owner.precondition ?? trueLiteral];
    return !knowsMoreThanContract(obligation, entry);
  }

  private contractOf(definition: FunctionDefinition): Statement | undefined {
    const { definitions, directions, invariantsOf } = this.theory;
    const body = directions.bodyOf(definition);
    if (!body) return undefined;
    const showsBody = isBareClaim(definition) || directions.showsBody(definition);
    const claim = showsBody && !this.recursive.has(definition.id) ? body : undefined;
    const result = definition.resultType.kind === "unit" ? unitLiteral : claim;
    return contractOf(definition, invariantsOf(definition.id), definitions, result);
  }
}
