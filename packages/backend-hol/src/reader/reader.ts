import {
  type DatatypeDefinition,
  type Definitions,
  definitionsOf,
  type FunctionDefinition,
  type Id,
  ownCall,
  type Program,
  simplify,
  someNode,
  type Type,
  typeChildren,
} from "@proofbridge/core";
import { catalogue } from "../catalogue/catalogue.js";
import { annotationsOf } from "../translate/annotations.js";
import { Malformed, Unreadable } from "./errors.js";
import { arrows, type HolType, showHolType, typeNames, unify } from "./hol-type.js";
import { inferTerm } from "./infer.js";
import { applyAll, type Equation } from "./meaning.js";
import { parseTerm } from "./parse-term.js";
import { Additions, Representation } from "./representation.js";
import { Scope } from "./signature.js";
import { Translator } from "./to-ir.js";
import { checkFields, holTypeOf, readTypeMapping, type TypeMapping } from "./type-mappings.js";

/** `malformed` is wrong for Isabelle too; `unreadable` is for Isabelle to judge. */
export interface Unread {
  readonly status: "malformed" | "unreadable";
  readonly reason: string;
}

export type Reading<T> = { readonly status: "read"; readonly result: T } | Unread;

function attempt<T>(read: () => T): Reading<T> {
  try {
    return { status: "read", result: read() };
  } catch (error) {
    if (error instanceof Malformed) return { status: "malformed", reason: error.message };
    if (error instanceof Unreadable) return { status: "unreadable", reason: error.message };
    throw error;
  }
}

function typesWithin(type: Type): Type[] {
  return [type, ...typeChildren(type).flatMap(typesWithin)];
}

const largestTerm = 20_000;

/** Reads the mapping annotations of one program back into the IR. */
export class MappingReader {
  /** For each datatype with `@isabelle.typ`. */
  readonly types = new Map<Id, Reading<TypeMapping>>();
  readonly scope: Scope;
  /** The program's definitions and those that reading has added. */
  readonly definitions: Definitions;
  private readonly mapped = new Map<Id, TypeMapping>();
  private readonly additions = new Additions();
  private readonly translators = new Map<string, Translator>();

  constructor(private readonly source: Program) {
    const scripts = source.functions.flatMap((definition) => annotationsOf(definition, "script"));
    const theories = scripts.map(({ arguments: { name = "", source = "" } }) =>
      catalogue().withScript(name, source),
    );
    this.scope = theories.length > 0 ? Scope.union(theories) : catalogue();
    const base = definitionsOf(source);
    const added = (): Definitions =>
      definitionsOf({ datatypes: [...this.additions.datatypes.values()], functions: [] });
    const own = new Set(
      source.datatypes.flatMap(({ constructors }) => constructors.map(({ id }) => id)),
    );
    this.definitions = {
      functionOf: (id) => this.additions.functions.get(id) ?? base.functionOf(id),
      datatypeOf: (id) => this.additions.datatypes.get(id) ?? base.datatypeOf(id),
      constructorOf: (id) => (own.has(id) ? base : added()).constructorOf(id),
    };
    this.readTypes(
      source.datatypes.filter((datatype) => annotationsOf(datatype, "typ").length > 0),
    );
  }

  /** The program with all that the equations so far refer to. */
  get program(): Program {
    return {
      datatypes: [...this.source.datatypes, ...this.additions.datatypes.values()],
      functions: [...this.source.functions, ...this.additions.functions.values()],
    };
  }

  /** The type that a term must have to stand for the function. */
  typeOf({ parameters, resultType }: FunctionDefinition): HolType {
    const parameterTypes = parameters.map(({ type }) => holTypeOf(type, this.mapped));
    return arrows(parameterTypes, holTypeOf(resultType, this.mapped));
  }

  /** That the function, on the left, is the term, on the right. Its parameters are free in both. */
  equate(definition: FunctionDefinition, text: string): Reading<Equation> {
    return attempt(() => {
      const { parameters, resultType } = definition;
      const mentioned = [...parameters.map(({ type }) => type), resultType].flatMap(typesWithin);
      const term = inferTerm(parseTerm(text), this.scope);
      const [found, expected] = [showHolType(term.type), this.typeOf(definition)];
      if (!unify(term.type, expected)) {
        const problem = `the term has type ${found}, but the function has type ${showHolType(expected)}`;
        const isUnsure = (type: Type): boolean =>
          type.kind === "data"
            ? this.types.has(type.id) && !this.mapped.has(type.id)
            : ["string", "array", "bag"].includes(type.kind);
        throw mentioned.some(isUnsure)
          ? new Unreadable(`${problem}, as far as the catalogue knows`)
          : new Malformed(problem);
      }
      const translator = this.translatorFor(mentioned, definition);
      const { converter } = translator;
      const hol = applyAll(
        translator.closed(term),
        parameters.map((parameter) => converter.meaningOf(parameter)),
      );
      const equation = converter.equation(
        converter.meaningOf(ownCall(definition)),
        hol,
        holTypeOf(resultType, this.mapped),
      );
      let size = 0;
      if (someNode(equation.right, () => ++size > largestTerm))
        throw new Unreadable("it is too large once unfolded");
      return { ...equation, right: simplify(equation.right) };
    });
  }

  private readTypes(annotated: readonly DatatypeDefinition[]): void {
    for (const datatype of annotated) {
      const reading = attempt(() => readTypeMapping(datatype, this.scope));
      this.types.set(datatype.id, reading);
      if (reading.status === "read") this.mapped.set(datatype.id, reading.result);
    }
    // A mapping that falls takes with it those whose fields rely on it.
    for (let size = Infinity; this.mapped.size < size;) {
      size = this.mapped.size;
      for (const [id, mapping] of this.mapped) {
        const reading = attempt(() => checkFields(mapping, this.mapped));
        if (reading.status === "read") continue;
        this.types.set(id, reading);
        this.mapped.delete(id);
      }
    }
  }

  /** Where several datatypes are mapped to one of HOL's, the function's own is taken for it. */
  private translatorFor(mentioned: readonly Type[], { position }: FunctionDefinition): Translator {
    const own = mentioned.flatMap((type) =>
      type.kind === "data" ? (this.mapped.get(type.id) ?? []) : [],
    );
    const others = [...this.mapped.values()].filter(
      ({ target, definition }) => target.name !== typeNames.nat && !definition.invariant,
    );
    const chosen = [
      ...new Map([...others, ...own].map((mapping) => [mapping.target.name, mapping])).values(),
    ];
    const key = chosen
      .map(({ definition }) => definition.id)
      .sort()
      .join();
    let translator = this.translators.get(key);
    if (!translator) {
      translator = new Translator(
        new Representation(chosen, this.scope, this.additions, position),
        this.definitions,
      );
      this.translators.set(key, translator);
    }
    return translator;
  }
}
