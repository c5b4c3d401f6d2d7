import {
  type FunctionDefinition,
  type Id,
  sizeOf,
  type Type,
  typeParametersOf,
} from "@proofbridge/core";
import {
  type DefinedGroup,
  defineGroup,
  type DefinitionGroup,
  type Equation,
  type Member,
} from "@proofbridge/core/theory";
import type { Declaration, Specification } from "../syntax/command.js";
import { application, atom, chain, infix, type Term, typeApplication } from "../syntax/term.js";
import { Inexpressible } from "./builtins.js";
import { type Item, notesOn, prose } from "./item.js";
import { MeasureTranslator } from "./measure.js";
import { mentionedTypeParameters, sharedTypeParameters, signatureTypes } from "./polymorphism.js";
import { TermTranslator } from "./terms.js";
import { extraArguments, type Vocabulary } from "./vocabulary.js";

/** On a larger body, `fun` spends too long on proofs that no time limit guards. */
const largestForFun = 150;

/** Defines one group of functions. */
export class GroupTranslator {
  private readonly members: readonly Member[];
  private readonly descent: DefinedGroup["descent"];
  private readonly aliases: ReadonlyMap<Id, Id>;
  private readonly terms: TermTranslator;

  constructor(
    private readonly group: DefinitionGroup,
    private readonly vocabulary: Vocabulary,
  ) {
    ({ members: this.members, descent: this.descent } = defineGroup(group, vocabulary.plan));
    this.aliases = sharedTypeParameters(
      this.members,
      mentionedTypeParameters(this.members, vocabulary.signatures),
    );
    this.terms = new TermTranslator(vocabulary, this.aliases);
  }

  /** Whether a proof of termination has more to look at than patterns. */
  get needsMeasure(): boolean {
    return this.descent === "other";
  }

  items(): Item[] {
    const { members } = this.group;
    const { position } = members[0];
    const notes = notesOn(members);
    this.declareSignatures();
    const constants = this.members.map(({ definition }) => this.declaration(definition));
    if (!this.vocabulary.plan.directions.bodyOf(members[0]))
      return [{ command: { kind: "consts", constant: constants[0] }, notes, position }];

    const equations = this.members.flatMap(({ definition, equations }) =>
      equations.map((equation) => this.terms.nested(() => this.equation(definition, equation))),
    );
    this.declareSignatures();
    const all = this.members.flatMap((member) => member.equations);
    const sequential = all.some(({ patterns }) => patterns.some(({ kind }) => kind !== "wildcard"));
    const isSmall = all.every(({ body }) => sizeOf(body) <= largestForFun);
    const kind: Specification["kind"] =
      !this.group.recursive && !sequential
        ? "definition"
        : this.descent === "lexicographic" && isSmall
          ? "fun"
          : "function";
    const command = { kind, constants, equations, sequential, unrolled: this.needsMeasure };
    return [{ command, notes, position }, ...(kind === "function" ? [this.termination()] : [])];
  }

  private termination(): Item {
    const [first] = this.group.members;
    if (this.needsMeasure && !first.termination) {
      return prose("No measure is known, so the equations hold only where the recursion ends.");
    }
    let relation: Term | undefined;
    try {
      relation = new MeasureTranslator(this.vocabulary, this.terms).relation(this.group.members);
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
    }
    return {
      command: { kind: "termination", proof: { kind: "attempt", relation } },
      position: first.position,
      role: { kind: "termination", of: first },
    };
  }

  /** Runs again after the bodies are translated, which shows what they quantify over. */
  private declareSignatures(): void {
    const shared = (ids: Iterable<Id>): Set<Id> =>
      new Set([...ids].map((id) => this.aliases.get(id) ?? id));
    const mentioned = new Set(this.aliases.values());
    const quantified = shared(this.terms.quantified);
    for (const { definition } of this.members) {
      const own = [...shared(definition.typeParameters)];
      const visible = shared(
        signatureTypes(definition).flatMap((type) => [...typeParametersOf(type)]),
      );
      const indexes = (test: (id: Id) => boolean): number[] =>
        own.flatMap((id, i) => (test(id) ? [i] : []));
      this.vocabulary.signatures.set(definition.id, {
        hiddenTypes: indexes(
          (id) =>
            !visible.has(id) &&
            (mentioned.has(id) || !this.vocabulary.plan.directions.bodyOf(definition)),
        ),
        takesUnit: this.group.recursive && definition.parameters.length === 0,
        quantifiedTypes: indexes((id) => quantified.has(id)),
        typeAliases: this.aliases,
      });
    }
  }

  private declaration(definition: FunctionDefinition): Declaration {
    const { types } = this.terms;
    const signature = this.vocabulary.signatures.get(definition.id);
    const hidden = (signature?.hiddenTypes ?? []).map((index) =>
      typeApplication("itself", types.variable(definition.typeParameters[index])),
    );
    const unit: Type[] = signature?.takesUnit ? [{ kind: "unit" }] : [];
    const visible = [...unit, ...signatureTypes(definition)].map((type) => types.translate(type));
    return {
      name: this.vocabulary.nameOf(definition.id),
      type: chain("\\<Rightarrow>", [...hidden, ...visible]),
    };
  }

  private equation({ id, resultType }: FunctionDefinition, equation: Equation): Term {
    this.terms.prepare([equation.body], equation.arguments);
    const left = application(
      atom(this.vocabulary.nameOf(id)),
      ...extraArguments(this.vocabulary.signatures.get(id)).map(atom),
      ...equation.patterns.map((pattern) => this.terms.pattern(pattern)),
    );
    const sign = resultType.kind === "boolean" ? "\\<longleftrightarrow>" : "=";
    return infix(left, sign, this.terms.translate(equation.body, true));
  }
}
