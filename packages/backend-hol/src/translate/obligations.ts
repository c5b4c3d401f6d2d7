import {
  claimOf,
  exprKey,
  type FunctionDefinition,
  type Goal,
  type Id,
  type Obligation,
  type Proof,
  quantify,
} from "@proofbridge/core";
import { Lemmas, type Statement, statementOf } from "@proofbridge/core/theory";
import { appliesTo } from "./annotations.js";
import { Inexpressible } from "./builtins.js";
import { type Item, notesOn, prose, sourceLine } from "./item.js";
import { type LemmaRequest, LemmaTranslator } from "./lemmas.js";
import type { Plan } from "./plan.js";
import type { Vocabulary } from "./vocabulary.js";

/** Names and writes the theory's lemmas. */
export class ObligationTranslator {
  /** Why an obligation has no lemma. */
  readonly refusals = new Map<Obligation, string>();

  private readonly plan: Plan;
  private readonly lemmas: Lemmas;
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
    this.lemmas = new Lemmas(this.plan);
  }

  items(): Item[] {
    return this.lemmas
      .chapters()
      .flatMap(({ wanted, obligations }) => [
        ...(this.helpers ? wanted.flatMap((definition) => this.contractItems(definition)) : []),
        ...obligations.flatMap((obligation) => this.obligationItems(obligation)),
      ]);
  }

  /** The function's contract as a lemma, unless it has none to prove or it is stated already. */
  contractItems(definition: FunctionDefinition): Item[] {
    const statement =
      !this.contracts.has(definition.id) && this.lemmas.provableContractOf(definition);
    if (!statement) return [];
    const name = this.vocabulary.factName(definition, "contract");
    const outline = this.lemmas.outlineOfContract(definition.id);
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

  private obligationItems(obligation: Obligation): Item[] {
    const { kind, position, detail } = obligation;
    const owner = this.plan.definitions.functionOf(obligation.owner);
    const { statement, isContract } = this.lemmas.statementOf(obligation);
    const name = this.vocabulary.factName(owner, kind);
    const title = `${owner.qualifiedName}: ${kind}${detail ? `, ${detail}` : ""} (${sourceLine(position)})`;
    const isUndefined = kind === "postcondition" && !this.plan.defined.has(owner.id);
    const outline = this.plan.outlines.get(obligation);
    try {
      const before = [
        ...(isContract && this.helpers ? this.joint(owner) : []),
        ...this.discoveries(owner, outline),
      ];
      const request = this.request(owner, name, statement, kind, outline);
      const command = new LemmaTranslator(this.vocabulary).lemma({
        ...request,
        ...(isContract && this.asContract(request)),
      });
      if (isContract) this.contracts.set(owner.id, name);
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
    const facts = [
      ...(outline?.lemmas ?? []).map(({ goal }) => this.discovered.get(claimKey(goal))),
      ...this.lemmas.offeredTo(owner, outline).map((id) => this.contracts.get(id)),
      kind === "postcondition" ? this.joints.get(owner.id) : undefined,
    ];
    return {
      name,
      owner,
      statement,
      hints,
      premises: this.lemmas.premisesOf(statement, owner.id),
      induction: outline?.induction,
      facts: [...new Set(facts.filter((fact) => fact !== undefined))],
    };
  }

  /** A contract is proved along the function's own recursion, unless a proof says otherwise. */
  private asContract({ owner, induction }: LemmaRequest): Partial<LemmaRequest> {
    return { isContract: true, induction: induction ?? this.lemmas.ownInduction(owner) };
  }

  /** Functions that call each other get their contracts from one lemma. */
  private joint({ id, position }: FunctionDefinition): Item[] {
    const members = this.lemmas.mutualWith(id);
    if (!members || this.joints.has(id)) return [];
    const contracts = this.lemmas.jointContracts(members);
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
