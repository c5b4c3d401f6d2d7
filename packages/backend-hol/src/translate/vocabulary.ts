import {
  type DatatypeDefinition,
  type Definitions,
  displayName,
  type FunctionDefinition,
  type Id,
  NameTable,
  typeKey,
} from "@proofbridge/core";
import { isHolConstant, isHolType, isSyntaxWord } from "../reserved.js";
import { identifierFor } from "../syntax/text.js";
import { type Builtin, Inexpressible, qualified } from "./builtins.js";
import type { Plan } from "./plan.js";

/** How a function's constant differs from its Scala signature. */
export interface Signature {
  /** Indexes of the type parameters that only the body mentions. Each is passed as `TYPE(_)`. */
  readonly hiddenTypes: readonly number[];
  /** Takes `()`, because it is recursive and has no parameters. */
  readonly takesUnit: boolean;
  /** Indexes of the type parameters whose values it quantifies over. */
  readonly quantifiedTypes: readonly number[];
  /** Which type parameters of the functions in its group are one and the same. */
  readonly typeAliases: ReadonlyMap<Id, Id>;
}

/** A `_` for each argument that the constant has before the function's parameters. */
export function extraArguments(signature: Signature | undefined): string[] {
  const count = (signature?.hiddenTypes.length ?? 0) + (signature?.takesUnit ? 1 : 0);
  return Array<string>(count).fill("_");
}

/** What Isabelle's packages declare beside a datatype, before its name. */
const typePrefixes =
  "case rec map set set1 set2 set3 rel pred size equal ctor dtor Abs Rep pre random".split(" ");
/** What they declare beside a function or a constructor. */
const derivedSuffix = /_(dom|rel|graph|sumC|def|inst)$/;
/** No variant of such a name is free, so it is spelled without the underscore. */
const derivedPrefix = /^(is|un)_(?=[A-Z])/;

function nameTable(fallback: string, isReserved: (name: string) => boolean): NameTable {
  return new NameTable({
    spell: (name) => identifierFor(name, fallback).replace(derivedPrefix, "$1"),
    isReserved: (name) => isSyntaxWord(name) || isReserved(name),
    variant: (name, attempt) => (attempt === 1 ? `${name}'` : `${name}${attempt}`),
  });
}

function ownerOf({ qualifiedName, id }: Pick<FunctionDefinition, "qualifiedName" | "id">): string {
  return (
    qualifiedName
      .slice(0, -displayName(id).length - 1)
      .split(".")
      .at(-1) ?? ""
  );
}

/**
 * The names of a theory's types and constants, and what is known of each so far. A user's function
 * or constructor may hide a constant of HOL's, which is then written in full. A variable never
 * shares its name with a constant, since HOL would read it as that constant.
 */
export class Vocabulary {
  readonly definitions: Definitions;
  readonly signatures = new Map<Id, Signature>();
  /** Why a datatype or a function is left out. */
  readonly refusals = new Map<Id, string>();
  /** Constructors whose discriminator some term uses. */
  readonly discriminated = new Set<Id>();
  readonly choiceSites = new Map<unknown, number>();

  private readonly names = new Map<Id, string>();
  private readonly selectors = new Map<Id, string[]>();
  private readonly constants = new Set<string>();
  private readonly typeNames = new Set<string>();
  private readonly fromScripts: ReadonlySet<string>;
  private readonly table: NameTable;
  private readonly facts = new NameTable({
    spell: (name) => identifierFor(name, "lemma"),
    isReserved: () => false,
    variant: (name, attempt) => `${name}_${attempt + 1}`,
  });

  constructor(readonly plan: Plan) {
    this.definitions = plan.definitions;
    this.fromScripts = new Set(plan.scripts.flatMap(({ declared }) => [...declared]));
    this.table = nameTable("f", (name) => this.isOutOfBounds(name));
    const own = plan.datatypes.filter(({ id }) => !plan.typeMappings.has(id));
    const usersFirst = <T extends { origin: string }>(all: readonly T[]): T[] => [
      ...all.filter(({ origin }) => origin === "user"),
      ...all.filter(({ origin }) => origin !== "user"),
    ];
    const types = nameTable("t", (name) => isHolType(name) || this.fromScripts.has(name));
    for (const datatype of usersFirst(own)) this.nameDatatype(datatype, types);
    this.nameFunctions(usersFirst(plan.functions.filter(({ id }) => plan.defined.has(id))));
    for (const datatype of usersFirst(own)) this.nameSelectors(datatype);
  }

  /** Of a datatype, a constructor or a function. */
  nameOf(id: Id): string {
    const refusal = this.refusals.get(id);
    if (refusal) throw new Inexpressible(refusal);
    return this.names.get(id) ?? identifierFor(displayName(id), "f");
  }

  selectorOf(constructorId: Id, index: number): string | undefined {
    return this.selectors.get(constructorId)?.[index];
  }

  builtin(name: Builtin): string {
    return this.constants.has(name) || this.fromScripts.has(name) ? qualified(name) : name;
  }

  builtinType(name: Builtin): string {
    return this.fromScripts.has(name) ? qualified(name) : name;
  }

  isConstant(name: string): boolean {
    const isDerived = derivedSuffix.test(name) || derivedPrefix.test(name);
    return this.constants.has(name) || this.fromScripts.has(name) || isDerived;
  }

  variables(): NameTable {
    return nameTable("x", (name) => this.isConstant(name) || this.isHols(name));
  }

  factName(owner: FunctionDefinition, suffix: string): string {
    const name = this.names.get(owner.id) ?? displayName(owner.id);
    return this.facts.fresh(`${identifierFor(name, "f").slice(0, 36)}_${suffix}`);
  }

  private isHols(name: string): boolean {
    return isHolConstant(name, this.plan.libraries);
  }

  /** Annotations mean HOL's constant by a name, so the program must not hide it. */
  private isOutOfBounds(name: string): boolean {
    const isQuoted = this.plan.quotedWords.has(name) && this.isHols(name);
    return isQuoted || this.isConstant(name) || this.typeNames.has(name);
  }

  private claim(preferred: string): string {
    const name = this.table.fresh(preferred);
    this.constants.add(name);
    return name;
  }

  private nameDatatype(datatype: DatatypeDefinition, types: NameTable): void {
    const written = identifierFor(displayName(datatype.id), "t");
    const name = types.fresh(
      written.replace(/^[A-Z]+?(?=[A-Z][a-z]|[^A-Z]|$)/, (s) => s.toLowerCase()),
    );
    this.names.set(datatype.id, name);
    this.typeNames.add(name);
    for (const prefix of typePrefixes) this.constants.add(`${prefix}_${name}`);
    for (const { id } of datatype.constructors) {
      const plain = identifierFor(displayName(id), "C");
      const hides = datatype.origin !== "user" && this.isHols(plain);
      this.names.set(
        id,
        this.claim(hides || this.constants.has(plain) ? `${written}_${plain}` : plain),
      );
    }
  }

  private nameFunctions(functions: readonly FunctionDefinition[]): void {
    const uses = new Map<string, number>();
    for (const { id, origin } of functions) {
      if (origin === "user") uses.set(displayName(id), (uses.get(displayName(id)) ?? 0) + 1);
    }
    for (const { members } of this.plan.components.flat().filter((g) => g.members.length > 1)) {
      const joint = members.map(({ id }) => identifierFor(displayName(id), "f")).join("_");
      this.constants.add(joint).add(`${joint}_sum`);
    }
    for (const definition of functions) {
      const written = displayName(definition.id);
      const plain = identifierFor(written, "f");
      const isUnclear =
        definition.origin === "user"
          ? (uses.get(written) ?? 0) > 1
          : this.isHols(plain) || this.isOutOfBounds(plain) || !/^\p{L}/u.test(written);
      this.names.set(
        definition.id,
        this.claim(isUnclear ? `${ownerOf(definition)}_${written}` : plain),
      );
    }
  }

  private nameSelectors(datatype: DatatypeDefinition): void {
    const shared = new Map<string, string>();
    for (const { id, fields } of datatype.constructors) {
      const names = fields.map((field) => {
        const key = `${displayName(field.id)} ${typeKey(field.type)}`;
        const plain = identifierFor(displayName(field.id), "field");
        const clashes = this.isHols(plain) || this.isConstant(plain) || isSyntaxWord(plain);
        const name = shared.get(key) ?? this.claim(clashes ? `${this.nameOf(id)}_${plain}` : plain);
        shared.set(key, name);
        return name;
      });
      this.selectors.set(id, names);
    }
  }
}
