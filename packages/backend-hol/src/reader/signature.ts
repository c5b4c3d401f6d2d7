import {
  type Command,
  commandsOf,
  type DatatypeText,
  datatypeTextsOf,
  definingCommands,
  disruptiveCommands,
  functionTextOf,
  opaqueCommands,
} from "./commands.js";
import { baseName, Malformed, nearNames, Unreadable } from "./errors.js";
import { applied, arrows, type HolType, mapType, typeNames } from "./hol-type.js";
import { parseTypeText } from "./parse-term.js";

/** Constants that are defined together, by equations that are read only when they are needed. */
export interface Specification {
  readonly constants: readonly Constant[];
  readonly equations: readonly string[];
}

export interface Constant {
  readonly name: string;
  readonly qualified: boolean;
  /** The names in its type and equations are looked up here. */
  readonly scope: Scope;
  /** Absent where it is to be inferred. */
  readonly declaredType?: () => HolType;
  specification?: Specification;
  /** Its definitions at particular types, if it is overloaded. */
  readonly instances: Constant[];
  readonly constructs?: Datatype;
  /** Why nothing is known of it. */
  readonly opaque?: string;
}

export interface Datatype {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly constructors: Constant[];
}

type TypeEntry = Datatype | { readonly name: string; readonly arity?: number };

/** Whether Isabelle lets `written` stand for the full name: it may leave out qualifiers. */
function abbreviates(written: string, name: string, qualified = false): boolean {
  if (!written.includes(".")) return !qualified && baseName(name) === written;
  const theory = name.slice(0, name.indexOf("."));
  return (
    written === name || name.endsWith(`.${written}`) || written === `${theory}.${baseName(name)}`
  );
}

function lazily<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}

const primitiveTypes: readonly TypeEntry[] = [
  ...[typeNames.bool, typeNames.unit, typeNames.int, typeNames.real].map((name) => ({
    name,
    arity: 0,
  })),
  { name: typeNames.set, arity: 1 },
  { name: typeNames.function, arity: 2 },
  { name: typeNames.product, arity: 2 },
];

/** The constants and types that are visible at some point. Later ones hide earlier ones. */
export class Scope {
  private readonly own: Constant[] = [];
  private readonly ownTypes: TypeEntry[] = [];
  /** Why no text in this scope can be read with certainty. */
  private disruption?: string;

  private constructor(
    private readonly parents: readonly Scope[],
    readonly isCatalogue = false,
  ) {}

  /** All its entries see each other. */
  static ofCatalogue(source: string): Scope {
    const scope = new Scope([], true);
    scope.ownTypes.push(...primitiveTypes);
    for (const command of commandsOf(source)) {
      if (command.keyword === "overloading") scope.overload(command);
      else if (command.keyword === "consts") {
        const [name, , type] = command.words;
        scope.own.push(scope.constant(name.text, command.qualified, type.text));
      } else scope.declare(command, "");
    }
    return scope;
  }

  /** Each command sees those before it. */
  withScript(theory: string, source: string): Scope {
    return commandsOf(source).reduce<Scope>((before, command) => {
      const { keyword } = command;
      const matters = [definingCommands, opaqueCommands, disruptiveCommands].some((set) =>
        set.has(keyword),
      );
      if (!matters && keyword !== "datatype") return before;
      const scope = new Scope([before]);
      try {
        if (disruptiveCommands.has(keyword)) throw new Unreadable(`it uses \`${keyword}\``);
        scope.declare(command, `${theory}.`);
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        scope.disruption = `the script ${theory} can change what terms mean, as ${error.message}`;
      }
      return scope;
    }, this);
  }

  static union(scopes: readonly Scope[]): Scope {
    return new Scope(scopes.toReversed());
  }

  /** Those that hide come first. */
  readonly constants = lazily((): Constant[] =>
    this.layers().flatMap(({ own }) => own.toReversed()),
  );
  readonly types = lazily((): TypeEntry[] => this.layers().flatMap(({ ownTypes }) => ownTypes));

  private readonly constantsByBase = lazily(() => {
    const index = new Map<string, Constant[]>();
    for (const constant of this.constants()) {
      const base = baseName(constant.name);
      index.set(base, [...(index.get(base) ?? []), constant]);
    }
    return index;
  });

  requireReadable(): void {
    const reason = this.layers().find(({ disruption }) => disruption)?.disruption;
    if (reason) throw new Unreadable(reason);
  }

  findConstant(written: string): Constant | undefined {
    const candidates = this.constantsByBase().get(baseName(written));
    return candidates?.find(({ name, qualified }) => abbreviates(written, name, qualified));
  }

  constantNamed(written: string): Constant {
    const constant = this.findConstant(written);
    if (constant?.opaque) throw new Unreadable(`${written} ${constant.opaque}`);
    if (constant) return constant;
    const near = nearNames(
      written,
      this.constants().map(({ name }) => name),
    );
    throw new Unreadable(`${written} is not in the catalogue or a script${near}`);
  }

  typeNamed(written: string): TypeEntry {
    const entry = this.types().find(({ name }) => abbreviates(written, name));
    if (entry && ("constructors" in entry || entry.arity !== undefined)) return entry;
    const near = entry
      ? ""
      : nearNames(
          written,
          this.types().map(({ name }) => name),
        );
    throw new Unreadable(
      `the type ${written} is not in the catalogue or a script's datatype${near}`,
    );
  }

  /** Gives every type its full name. */
  resolve(type: HolType): HolType {
    return mapType(type, (node) => {
      if (node.kind !== "applied") return node;
      const entry = this.typeNamed(node.name);
      const arity = "constructors" in entry ? entry.parameters.length : entry.arity;
      if (arity !== node.arguments.length)
        throw new Malformed(`the type ${node.name} takes ${arity} arguments`);
      return { ...node, name: entry.name };
    });
  }

  private layers(): Scope[] {
    const layers: Scope[] = [];
    const pending: Scope[] = [this];
    for (let next = pending.shift(); next; next = pending.shift()) {
      layers.push(next);
      pending.unshift(...next.parents);
    }
    // The catalogue lies under every script.
    return [...new Set(layers.toReversed())].reverse();
  }

  private constant(name: string, qualified: boolean, type?: string): Constant {
    const declaredType =
      type === undefined ? undefined : lazily(() => this.resolve(parseTypeText(type)));
    return { name, qualified, scope: this, declaredType, instances: [] };
  }

  private specify(constants: readonly Constant[], equations: readonly string[]): void {
    const specification = { constants, equations };
    for (const constant of constants) constant.specification = specification;
  }

  private overload(command: Command): void {
    const { heads, equations } = functionTextOf(command);
    const general = this.own.findLast(({ name }) => baseName(name) === heads[0].name) as Constant;
    const instance = this.constant(general.name, false, heads[0].type);
    this.specify([instance], equations);
    general.instances.push(instance);
  }

  private declare(command: Command, prefix: string): void {
    const { keyword, qualified, words } = command;
    if (definingCommands.has(keyword)) {
      const { heads, equations } = functionTextOf(command);
      const constants = heads.map(({ name, type }) =>
        this.constant(prefix + name, qualified, type),
      );
      this.specify(constants, equations);
      this.own.push(...constants);
    } else if (keyword === "datatype") {
      for (const text of datatypeTextsOf(command)) this.declareDatatype(text, prefix);
    } else if (opaqueCommands.has(keyword)) {
      // Any plain word before `where` may be a name that it declares.
      const end = words.findIndex(({ quoted, text }) => !quoted && text === "where");
      for (const [index, { quoted, text }] of (end < 0 ? words : words.slice(0, end)).entries()) {
        if (quoted || !/^[A-Za-z]/.test(text) || words[index - 1]?.text === "::") continue;
        const opaque = `is declared by \`${keyword}\`, which only Isabelle reads`;
        this.own.push({ ...this.constant(prefix + text, false), opaque });
        this.ownTypes.push({ name: prefix + text });
      }
    }
  }

  private declareDatatype({ name, parameters, constructors }: DatatypeText, prefix: string): void {
    const datatype: Datatype = { name: prefix + name, parameters, constructors: [] };
    this.ownTypes.push(datatype);
    const result = applied(
      datatype.name,
      ...parameters.map((p): HolType => ({ kind: "variable", name: p })),
    );
    const within = (member: string): string =>
      member.includes(".") ? member : `${datatype.name}.${member}`;
    const accessors = new Map<string, string[]>();
    const addEquation = (accessor: string, pattern: string, value: string): void => {
      accessors.set(accessor, [
        ...(accessors.get(accessor) ?? []),
        `${accessor} (${pattern}) = ${value}`,
      ]);
    };
    for (const { name: own, discriminator, fields } of constructors) {
      const declaredType = lazily(() =>
        arrows(
          fields.map(({ type }) => this.resolve(parseTypeText(type))),
          result,
        ),
      );
      const constructor = {
        ...this.constant(within(own), false),
        declaredType,
        constructs: datatype,
      };
      datatype.constructors.push(constructor);
      this.own.push(constructor);
      const pattern = [constructor.name, ...fields.map((_, index) => `x${index}`)].join(" ");
      fields.forEach(
        ({ selector }, index) => selector && addEquation(selector, pattern, `x${index}`),
      );
      if (discriminator) {
        addEquation(discriminator, pattern, "HOL.True");
        addEquation(discriminator, "_", "HOL.False");
      }
    }
    for (const [accessor, equations] of accessors) {
      const constant = this.constant(within(accessor), false);
      this.specify([constant], equations);
      this.own.push(constant);
    }
  }
}
