import {
  type Definitions,
  type FunctionDefinition,
  type Id,
  sizeOf,
  type Type,
  typeParametersOf,
} from "@proofbridge/core";
import { descendsLexicographically, descendsStructurally } from "../passes/descent.js";
import { type Equation, equationsOf, guarded } from "../passes/equations.js";
import type { Declaration, Specification } from "../syntax/command.js";
import { application, atom, chain, infix, type Term, typeApplication } from "../syntax/term.js";
import { isAnnotated } from "./annotations.js";
import { Inexpressible } from "./builtins.js";
import { type Item, notesOn, prose } from "./item.js";
import { MeasureTranslator } from "./measure.js";
import { bodyOf, type Group } from "./plan.js";
import {
  type Member,
  mentionedTypeParameters,
  sharedTypeParameters,
  signatureTypes,
} from "./polymorphism.js";
import { TermTranslator } from "./terms.js";
import { extraArguments, type Vocabulary } from "./vocabulary.js";

/** On a larger body, `fun` spends too long on proofs that no time limit guards. */
const largestForFun = 150;

/** A function that is a lambda takes that lambda's parameters too, if it then plainly ends. */
function absorbingLambda(
  original: FunctionDefinition,
  definitions: Definitions,
): Member | undefined {
  const { body, parameters } = original;
  if (body?.kind !== "lambda" || body.parameters.length === 0) return undefined;
  const definition = {
    ...original,
    parameters: [...parameters, ...body.parameters],
    resultType: body.body.type,
    termination: undefined,
  };
  const equations = equationsOf(definition, body.body, definitions);
  return descendsLexicographically(definition.id, equations)
    ? { definition, equations }
    : undefined;
}

/** Defines one group of functions. */
export class GroupTranslator {
  private readonly members: readonly Member[];
  private readonly descent: "lexicographic" | "structural" | "other";
  private readonly aliases: ReadonlyMap<Id, Id>;
  private readonly terms: TermTranslator;

  constructor(
    private readonly group: Group,
    private readonly vocabulary: Vocabulary,
  ) {
    const { definitions } = vocabulary;
    const bare = group.members.map((definition) => {
      const body = bodyOf(definition);
      if (!body) return { definition, equations: [] };
      const absorbed =
        group.recursive && group.members.length === 1 && absorbingLambda(definition, definitions);
      return absorbed || { definition, equations: equationsOf(definition, body, definitions) };
    });
    const guardedWhere = (test: (definition: FunctionDefinition) => boolean): Member[] =>
      bare.map(({ definition, equations }) => ({
        definition,
        equations: equations.map((e) =>
          test(definition) ? guarded(e, definition, definitions) : e,
        ),
      }));
    const asked = guardedWhere((definition) => isAnnotated(definition, "fullBody"));
    this.descent = group.recursive ? descentOf(asked) : "lexicographic";
    this.members = this.descent === "other" ? guardedWhere(() => true) : asked;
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
    if (!bodyOf(members[0]))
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
          (id) => !visible.has(id) && (mentioned.has(id) || !bodyOf(definition)),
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

function descentOf(members: readonly Member[]): "lexicographic" | "structural" | "other" {
  const [{ definition, equations }] = members;
  if (members.length === 1 && descendsLexicographically(definition.id, equations))
    return "lexicographic";
  const structural = members.flatMap(({ definition: { id, termination }, equations }) =>
    termination?.kind === "structural" ? [[id, { ...termination, equations }] as const] : [],
  );
  const descends =
    structural.length === members.length && descendsStructurally(new Map(structural));
  return descends ? "structural" : "other";
}
