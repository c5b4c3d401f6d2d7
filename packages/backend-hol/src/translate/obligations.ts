import {
  claimOf,
  exprKey,
  type FunctionDefinition,
  type Goal,
  type Id,
  type Obligation,
  type Proof,
  quantify,
  stronglyConnected,
  trueLiteral,
  unitLiteral,
} from "@proofbridge/core";
import { appliesTo, isAnnotated } from "./annotations.js";
import { Inexpressible } from "./builtins.js";
import { type Item, notesOn, prose, sourceLine } from "./item.js";
import { type LemmaRequest, LemmaTranslator } from "./lemmas.js";
import { bodyOf, calleesAmong, invariantsOf, type Plan } from "./plan.js";
import {
  contractOf,
  isLemma,
  isTrusted,
  knowsMoreThanContract,
  renamed,
  type Statement,
  statementOf,
} from "./statement.js";
import { TrustedContracts } from "./trusted.js";
import type { Vocabulary } from "./vocabulary.js";

/** Turns contracts and obligations into lemmas, each after those that its proof may use. */
export class ObligationTranslator {
  /** Why an obligation has no lemma. */
  readonly refusals = new Map<Obligation, string>();

  private readonly plan: Plan;
  private readonly trusted: TrustedContracts;
  private readonly owed = new Map<Id, Obligation[]>();
  /** The group of each recursive function. */
  private readonly recursive = new Map<Id, readonly FunctionDefinition[]>();
  /** The names of the lemmas so far: contracts by their function, discovered ones by their claim. */
  private readonly contracts = new Map<Id, string>();
  private readonly discovered = new Map<string, string>();
  private readonly joints = new Map<Id, string>();

  /** `helpers` also states the lemmas that no obligation asks for, since proofs need them. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly helpers: boolean,
  ) {
    this.plan = vocabulary.plan;
    this.trusted = new TrustedContracts(this.plan);
    for (const obligation of this.plan.obligations) {
      if (!this.owed.has(obligation.owner)) this.owed.set(obligation.owner, []);
      this.owed.get(obligation.owner)?.push(obligation);
    }
    for (const { members, recursive } of this.plan.components.flat()) {
      if (recursive) for (const { id } of members) this.recursive.set(id, members);
    }
  }

  items(): Item[] {
    return this.components().flatMap((functions) => {
      const obligations = functions.flatMap(({ id }) => this.owed.get(id) ?? []);
      const [asContracts, others] = [true, false].map((wanted) =>
        obligations.filter((obligation) => this.isContract(obligation) === wanted),
      );
      const stated = new Set(asContracts.map(({ owner }) => owner));
      const needed = functions.filter(({ id }) => this.plan.called.has(id) && !stated.has(id));
      return [
        ...(this.helpers ? needed.flatMap((definition) => this.contractItems(definition)) : []),
        ...[...asContracts, ...others].flatMap((obligation) => this.obligationItems(obligation)),
      ];
    });
  }

  /** The function's contract as a lemma, unless it has none to prove or it is stated already. */
  contractItems(definition: FunctionDefinition): Item[] {
    const statement =
      !isTrusted(definition) && !this.contracts.has(definition.id) && this.contract(definition);
    if (!statement) return [];
    const name = this.vocabulary.factName(definition, "contract");
    const own = this.owed.get(definition.id)?.find(({ kind }) => kind === "postcondition");
    const outline = own && this.plan.request.outlines?.get(own);
    const { position, qualifiedName } = definition;
    try {
      const before = [...this.joint(definition), ...this.discoveries(definition, outline)];
      const request = this.request(definition, name, statement, "postcondition", outline);
      const command = new LemmaTranslator(this.vocabulary).lemma({
        ...request,
        ...this.asContract(request),
      });
      this.contracts.set(definition.id, name);
      const notes = [`The contract of ${qualifiedName} (${sourceLine(position)})`];
      return [...before, { command, notes, position, role: { kind: "contract", of: definition } }];
    } catch (error) {
      if (error instanceof Inexpressible) return [];
      throw error;
    }
  }

  /** Callees first, and a lemma before the proofs that use it without calling it. */
  private components(): FunctionDefinition[][] {
    const components = this.plan.components.map((groups) =>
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
            ...(this.plan.request.outlines?.get(obligation)?.programLemmas ?? []),
          ]),
        ])
        .flatMap((id) => (componentOf.has(id) ? [componentOf.get(id) ?? []] : []));
    const first = components.filter((all) => all.some(({ id }) => this.plan.lemmas.has(id)));
    return stronglyConnected([...first, ...components], before).flatMap((all) => all.toReversed());
  }

  /** A postcondition is stated as the contract, which implies its goal, where that loses nothing. */
  private isContract(obligation: Obligation): boolean {
    const definition = this.plan.definitions.functionOf(obligation.owner);
    if (obligation.kind !== "postcondition" || !bodyOf(definition) || isTrusted(definition))
      return false;
    const entry = [
      invariantsOf(this.plan.request, definition.id),
      definition.precondition ?? trueLiteral,
    ];
    return !knowsMoreThanContract(obligation, entry);
  }

  private contract(definition: FunctionDefinition): Statement | undefined {
    const body = bodyOf(definition);
    if (!body) return undefined;
    // A hint is written for a goal that shows the body.
    const showsBody = isLemma(definition) || isAnnotated(definition, "proof");
    const claim = showsBody && !this.recursive.has(definition.id) ? body : undefined;
    const result = definition.resultType.kind === "unit" ? unitLiteral : claim;
    return contractOf(
      definition,
      invariantsOf(this.plan.request, definition.id),
      this.plan.definitions,
      result,
    );
  }

  private obligationItems(obligation: Obligation): Item[] {
    const { kind, position, detail } = obligation;
    const owner = this.plan.definitions.functionOf(obligation.owner);
    const contract = this.isContract(obligation) ? this.contract(owner) : undefined;
    const statement = contract ?? statementOf(obligation, this.plan.definitions);
    const name = this.vocabulary.factName(owner, kind);
    const title = `${owner.qualifiedName}: ${kind}${detail ? `, ${detail}` : ""} (${sourceLine(position)})`;
    const isUndefined = kind === "postcondition" && !this.plan.defined.has(owner.id);
    const outline = this.plan.request.outlines?.get(obligation);
    try {
      const before = [
        ...(contract && this.helpers ? this.joint(owner) : []),
        ...this.discoveries(owner, outline),
      ];
      const request = this.request(owner, name, statement, kind, outline);
      const command = new LemmaTranslator(this.vocabulary).lemma({
        ...request,
        ...(contract && this.asContract(request)),
      });
      if (contract) this.contracts.set(owner.id, name);
      const contracts = [...new Set(request.premises?.map(({ definition }) => definition.id))];
      const notes = [title, ...(isUndefined ? notesOn([owner]).slice(1) : [])];
      return [
        ...before,
        { command, notes, position, role: { kind: "obligation", obligation, contracts } },
      ];
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      this.refusals.set(obligation, error.message);
      return [prose(`Left out: ${title}, because ${error.message}.`)];
    }
  }

  private request(
    owner: FunctionDefinition,
    name: string,
    statement: Statement,
    kind: Obligation["kind"],
    outline: Proof | undefined,
  ): LemmaRequest {
    const hints = this.plan.hints
      .get(owner.id)
      ?.filter(({ annotation }) => appliesTo(annotation, kind));
    // The calls of lemmas without a result leave no trace in a statement.
    const invoked = calleesAmong([owner.body]).filter(
      (id) => this.plan.definitions.functionOf(id).resultType.kind === "unit",
    );
    const lemmas = [...(outline?.programLemmas ?? []), ...invoked, ...this.plan.lemmas];
    const facts = [
      ...(outline?.lemmas ?? []).map(({ goal }) => this.discovered.get(claimKey(goal))),
      ...lemmas.map((id) => this.contracts.get(id)),
      kind === "postcondition" ? this.joints.get(owner.id) : undefined,
    ];
    return {
      name,
      owner,
      statement,
      hints,
      premises: this.trusted.premisesOf(statement, owner.id),
      induction: outline?.induction,
      facts: [...new Set(facts.filter((fact) => fact !== undefined))],
    };
  }

  /** A contract is proved along the function's own recursion, unless a proof says otherwise. */
  private asContract({ owner, induction }: LemmaRequest): Partial<LemmaRequest> {
    const follows =
      !induction && this.recursive.get(owner.id)?.length === 1 && owner.parameters.length > 0;
    const own = { kind: "recursion", callee: owner.id, arguments: owner.parameters } as const;
    return { isContract: true, ...(follows && { induction: own }) };
  }

  /** Functions that call each other get their contracts from one lemma. */
  private joint({ id, position }: FunctionDefinition): Item[] {
    const members = this.recursive.get(id) ?? [];
    if (members.length < 2 || this.joints.has(id)) return [];
    const contracts = members.map((member) =>
      renamed(
        this.contract(member) ?? {
          variables: member.parameters,
          assumptions: [],
          conclusion: trueLiteral,
        },
      ),
    );
    const name = this.vocabulary.factName(members[0], "group_contracts");
    const { typeAliases } = this.vocabulary.signatures.get(id) ?? {};
    const command = new LemmaTranslator(this.vocabulary, typeAliases).joint(
      name,
      members,
      contracts,
    );
    for (const member of members) this.joints.set(member.id, name);
    const notes = [
      `The contracts of ${members.map(({ qualifiedName }) => qualifiedName).join(", ")}`,
    ];
    return [{ command, notes, position }];
  }

  private discoveries(owner: FunctionDefinition, outline: Proof | undefined): Item[] {
    return (outline?.lemmas ?? []).flatMap(({ goal, induction }) => {
      if (this.discovered.has(claimKey(goal))) return [];
      const name = this.vocabulary.factName(owner, "lemma");
      const statement = statementOf(goal, this.plan.definitions);
      const request = this.request(owner, name, statement, "postcondition", outline);
      const command = new LemmaTranslator(this.vocabulary).lemma({
        ...request,
        hints: [],
        induction,
      });
      this.discovered.set(claimKey(goal), name);
      return [
        { command, notes: [`Discovered for ${owner.qualifiedName}`], position: owner.position },
      ];
    });
  }
}

function claimKey(goal: Goal): string {
  return exprKey(quantify("forall", goal.variables, claimOf(goal)));
}
