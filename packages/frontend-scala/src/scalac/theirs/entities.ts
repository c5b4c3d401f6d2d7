/** scalac's symbols and types, in the form of terms. */
import type { Position } from "@proofbridge/core";
import type { Dump, Dumped, DumpedSymbol, DumpedTree, Flag } from "../dump.js";
import type { Lines } from "../positions.js";
import {
  anonymous,
  type Entity,
  entityAt,
  standardPath,
  type Term,
  type TermType,
} from "../terms/term.js";

const tops = new Set(
  "Any AnyVal Object Matchable Product Equals java.io.Serializable reflect.Enum".split(" "),
);

export abstract class TheirReading {
  private readonly entities = new Map<number, Entity>();
  private readonly types = new Map<number, TermType>();
  /** What scalac computes ahead, which is put back where it is used. */
  readonly temporaries = new Map<number, Term>();
  /** The classes of `given ... with`, which wait for the method of the same name. */
  readonly givenClasses = new Map<string, Dumped<"class">>();
  /** What each accessor of an `inline` method stands for. */
  readonly accessors = new Map<number, Dumped<"reference">>();
  /** Of the file that is being translated. */
  lines: Lines | undefined;

  constructor(
    private readonly dump: Dump,
    /** For a given that we read as an object, its class. */
    readonly givenObjects: ReadonlyMap<number, number>,
  ) {}

  abstract term(tree: DumpedTree): Term;
  /** Splits the trees of a block or a class into its statements and its definitions. */
  abstract statements(trees: readonly DumpedTree[]): { items: Term[]; definitions: Term[] };

  position({ at }: DumpedTree): Position | undefined {
    return at === undefined ? undefined : this.lines?.at(at);
  }

  symbol(index: number): DumpedSymbol {
    return this.dump.symbols[index];
  }

  is(index: number | undefined, ...flags: readonly Flag[]): boolean {
    return index !== undefined && flags.every((flag) => this.symbol(index).flags.includes(flag));
  }

  /** The user's definition of that name, if there is only one. */
  onlyNamed(name: string): number | undefined {
    const found = this.dump.symbols.flatMap((s, i) =>
      s.name === name && this.is(i, "user") ? i : [],
    );
    return found.length === 1 ? found[0] : undefined;
  }

  /** Our typer has the members of such an object in its package. */
  isPackageObject(index: number): boolean {
    const { name, owner } = this.symbol(index);
    return /(^|\$)package\$?$/.test(name) && this.is(index, "module") && this.is(owner, "package");
  }

  /** The class of an object, given the type of a reference to it. */
  objectOf(type: number | undefined): number | undefined {
    const dumped = type === undefined ? undefined : this.dump.types[type];
    return dumped?.kind === "class" && this.is(dumped.symbol, "module") ? dumped.symbol : undefined;
  }

  /** A class's field, by its place among the constructor's parameters. */
  fieldOf(owner: number, place: number): Entity | undefined {
    const field = this.symbol(owner).fields?.at(place);
    return field === undefined ? undefined : this.of(field);
  }

  /** Those of our library, named as our typer names them. */
  annotationsOf(index: number): string[] {
    return this.symbol(index).annotations.flatMap(
      (name) => /^(?:leon|stainless)\.annotation\.(.*)/.exec(name.replaceAll("$", ""))?.[1] ?? [],
    );
  }

  private nameOf(index: number): string {
    const { name } = this.symbol(index);
    if (name === "$anon") return anonymous;
    if (name === "<repeated>") return "Seq";
    return this.is(index, "module", "class") ? name.replace(/\$$/, "") : name;
  }

  private pathOf(index: number): string | undefined {
    const { owner, name } = this.symbol(index);
    if (owner === undefined || name.startsWith("<empty>")) return "";
    const prefix = this.is(owner, "class") ? this.pathOf(owner) : undefined;
    if (prefix === undefined || this.isPackageObject(index)) return prefix;
    return prefix === "" ? this.nameOf(index) : `${prefix}.${this.nameOf(index)}`;
  }

  of(index: number): Entity {
    const entity = this.entities.get(index) ?? this.describe(index);
    this.entities.set(index, entity);
    return entity;
  }

  private describe(index: number): Entity {
    const { parameters = [], overridden, ancestors } = this.symbol(index);
    const path = this.pathOf(index);
    const isStandard = !this.is(index, "user") && /^(scala|java)\./.test(path ?? "");
    return {
      name: this.nameOf(index),
      path: isStandard ? path && standardPath(path) : path,
      isStandard,
      isPlainValue: !(["method", "lazy", "byName", "inline"] as const).some((flag) =>
        this.is(index, flag),
      ),
      parameters: () => parameters.map((type) => this.type(type)),
      inherited: () => (overridden ?? ancestors ?? []).map((other) => this.of(other)),
    };
  }

  type(index: number | undefined): TermType {
    if (index === undefined) return { kind: "open" };
    const type = this.types.get(index) ?? this.translate(index);
    this.types.set(index, type);
    return type;
  }

  private translate(index: number): TermType {
    const type = this.dump.types[index];
    if (type.kind === "open" || type.kind === "parameter") return type;
    if (type.kind !== "class") {
      const parts = [...new Set(type.parts)].map((part) => this.type(part));
      const telling = parts.filter(
        ({ kind }) => kind !== (type.kind === "union" ? "nothing" : "any"),
      );
      return telling.length < 2 ? (telling.at(0) ?? parts[0]) : { kind: type.kind, parts };
    }
    const symbol = this.of(type.symbol);
    if (symbol.isStandard && tops.has(symbol.path ?? "")) return { kind: "any", name: symbol.name };
    if (symbol.path === "Option.WithFilter") return { kind: "open" };
    if (symbol.isStandard && symbol.path === "Nothing") return { kind: "nothing" };
    const parts = type.parts.map((part) => this.type(part));
    if (symbol.path !== "*:") return { kind: "class", symbol, parts };
    // A tuple of more than 22 is a list of types.
    const elements = [parts[0], ...(parts[1].kind === "class" ? parts[1].parts : [])];
    return { kind: "class", symbol: entityAt(`Tuple${elements.length}`, true), parts: elements };
  }
}
