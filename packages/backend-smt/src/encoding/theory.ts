import type { Definitions, Type } from "@proofbridge/core";
import type { SExpr } from "../text/sexpr.js";
import type { Symbols } from "../text/symbols.js";
import type { Dialect } from "./dialects.js";
import { instanceName, Sorts } from "./sorts.js";
import { boolSort, type Constructor, type Sort, type Term, Terms } from "./terms.js";
import { within, type Words } from "./words.js";

/** What holds of an application of a helper function to these operands. */
export type Law = (application: Term, operands: readonly Term[]) => Term;

/**
 * The symbols of one script, and what is known of them whatever the program does. A query states
 * laws of the terms it holds; an export states them once, for all operands.
 */
export abstract class Theory {
  readonly terms = new Terms();
  readonly sorts: Sorts;
  /** Where words are integers: whether one met an operation that bits may do better. */
  suitsBits = false;
  /** Whether such an operation was left uninterpreted. */
  isAbstract = false;
  hasConstantArrays = false;
  private readonly functions = new Map<string, string>();
  private readonly indexes = new Map<string, Term>();
  /** The sorts that are not exact and that something quantifies over, by their text. */
  private readonly restricted = new Set<string>();

  constructor(
    definitions: Definitions,
    readonly dialect: Dialect,
    readonly symbols: Symbols,
    readonly words: Words = "bits",
  ) {
    this.sorts = new Sorts(definitions, dialect, words, symbols, (command) =>
      this.declare(command),
    );
  }

  protected abstract declare(command: SExpr): void;

  /** A function of ours that is known by its law, which must hold of all elements of its sorts. */
  abstract helper(name: string, operands: readonly Term[], sort: Sort, law: Law): Term;

  /** A function of ours that abbreviates a term. */
  abstract macro(name: string, operands: readonly Term[], body: (...of: Term[]) => Term): Term;

  /** Applies an uninterpreted function, which is declared once for its key. */
  apply(key: string, hint: () => string, operands: readonly Term[], sort: Sort): Term {
    const name = this.functions.get(key);
    if (name !== undefined) return this.terms.make(name, operands, sort);
    const application = this.fresh(hint(), operands, sort);
    this.functions.set(key, application.head);
    return application;
  }

  /** Applies an uninterpreted function that is known by its name and its sorts. */
  uninterpreted(name: string, operands: readonly Term[], sort: Sort): Term {
    const key = signatureKey(name, operands, sort);
    const hint = (): string => instanceName(name, [(operands[0] ?? { sort }).sort.label]);
    return this.apply(key, hint, operands, sort);
  }

  fresh(hint: string, operands: readonly Term[], sort: Sort): Term {
    const name = this.symbols.fresh(hint);
    this.declare(
      operands.length === 0
        ? ["declare-const", name, sort.text]
        : ["declare-fun", name, operands.map((operand) => operand.sort.text), sort.text],
    );
    return this.terms.make(name, operands, sort);
  }

  /** A variable for a law to quantify over. No operand of a helper mentions it. */
  index(sort: Sort): Term {
    let index = this.indexes.get(sort.text);
    if (!index) this.indexes.set(sort.text, (index = this.terms.bound("?i", sort)));
    return index;
  }

  /**
   * That a term stands for an IR value. The predicate is uninterpreted, and is asserted of the terms
   * that the program computes, so a quantifier that it guards never reaches an infinite set.
   */
  isValue(term: Term): Term {
    if (term.sort.range) return within(this.terms, term, term.sort.range);
    if (term.sort.exact) return this.terms.true;
    this.restricted.add(term.sort.text);
    return this.uninterpreted("is-value", [term], boolSort);
  }

  isRestricted(sort: Sort): boolean {
    return this.restricted.has(sort.text);
  }

  /** Quantifies over IR values only. */
  quantify(
    quantifier: "forall" | "exists",
    over: readonly Term[],
    body: Term,
    trigger?: Term,
  ): Term {
    const { terms } = this;
    const variables = over.filter((variable) => body.free.includes(variable));
    const domain = terms.and(variables.map((variable) => this.isValue(variable)));
    const restricted =
      quantifier === "forall" ? terms.implies(domain, body) : terms.and([domain, body]);
    return terms.quantify(quantifier, variables, restricted, trigger);
  }

  construct(constructor: Constructor, fields: readonly Term[]): Term {
    const stored = fields.map((field, index) => {
      const { sort } = constructor.fields[index];
      return this.sorts.isHandle(sort) ? this.cross("handle-of", "held-by", field, sort) : field;
    });
    return this.terms.construct(constructor, stored);
  }

  field(constructor: Constructor, index: number, target: Term, type: Type): Term {
    const stored = this.terms.field(constructor, index, target);
    if (!this.sorts.isHandle(stored.sort)) return stored;
    return this.cross("held-by", "handle-of", stored, this.sorts.of(type));
  }

  /** Between a collection and its handle: on IR values, each way undoes the other. */
  protected abstract cross(there: string, back: string, operand: Term, sort: Sort): Term;
}

export function signatureKey(name: string, operands: readonly Term[], sort?: Sort): string {
  return `${name} ${operands.map((operand) => operand.sort.text).join(" ")} ${sort?.text}`;
}
