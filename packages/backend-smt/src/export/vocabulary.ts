import type { Definitions, Operator } from "@proofbridge/core";
import { bags, sets } from "../encoding/collections.js";
import type { Dialect } from "../encoding/dialects.js";
import { compare } from "../encoding/numbers.js";
import { setSize } from "../encoding/operations.js";
import { SIZED_OPERATORS, sizeBounds, sizeLaw, sizeStep } from "../encoding/set-size.js";
import { instanceName } from "../encoding/sorts.js";
import type { Sort, Term } from "../encoding/terms.js";
import { type Law, signatureKey, Theory } from "../encoding/theory.js";
import type { SExpr } from "../text/sexpr.js";
import { Symbols } from "../text/symbols.js";
import { sortedVariables, toSExpr } from "./layout.js";

/** The sorts and built-in functions of an exported script, with their laws as axioms. */
export class Vocabulary extends Theory {
  readonly types: SExpr[] = [];
  readonly declarations: SExpr[] = [];
  private readonly stated = new Set<string>();
  private readonly macros = new Map<string, { name: string; sort: Sort }>();
  private readonly setOperators = new Map<string, { sort: Sort; used: Set<Operator> }>();

  constructor(definitions: Definitions, dialect: Dialect) {
    super(definitions, dialect, new Symbols(true));
  }

  protected declare(command: SExpr): void {
    const isType = command[0] === "declare-sort" || `${command[0]}`.startsWith("declare-datatype");
    (isType ? this.types : this.declarations).push(command);
  }

  /** Runs `use` with variables whose names are free again afterwards. */
  scoped<T>(named: readonly (readonly [string, Sort])[], use: (variables: Term[]) => T): T {
    const variables = named.map(([name, sort]) => this.terms.bound(this.symbols.fresh(name), sort));
    const result = use(variables);
    for (const { head } of variables) this.symbols.release(head);
    return result;
  }

  private generic<T>(sorts: readonly Sort[], use: (variables: Term[]) => T): T {
    return this.scoped(
      sorts.map((sort, index) => [`?${"abc"[index]}`, sort]),
      use,
    );
  }

  private axiom(fact: Term): void {
    this.declarations.push(["assert", toSExpr(fact)]);
  }

  private isNew(key: string): boolean {
    return !this.stated.has(key) && !!this.stated.add(key);
  }

  helper(name: string, operands: readonly Term[], sort: Sort, law: Law): Term {
    if (this.isNew(signatureKey(name, operands, sort))) {
      this.generic(sortsOf(operands), (variables) => {
        const fact = law(this.uninterpreted(name, variables, sort), variables);
        const [body] = fact.binders ? fact.operands : [fact];
        this.axiom(this.terms.quantify("forall", [...variables, ...(fact.binders ?? [])], body));
      });
    }
    return this.uninterpreted(name, operands, sort);
  }

  macro(name: string, operands: readonly Term[], body: (...of: Term[]) => Term): Term {
    const key = signatureKey(name, operands);
    let macro = this.macros.get(key);
    if (!macro) {
      macro = this.generic(sortsOf(operands), (variables) => {
        const value = body(...variables);
        const symbol = this.symbols.fresh(instanceName(name, [operands[0].sort.label]));
        const signature = [symbol, sortedVariables(variables), value.sort.text];
        this.declarations.push(["define-fun", ...signature, toSExpr(value)]);
        return { name: symbol, sort: value.sort };
      });
      this.macros.set(key, macro);
    }
    return this.terms.make(macro.name, operands, macro.sort);
  }

  protected cross(there: string, back: string, operand: Term, sort: Sort): Term {
    if (this.isNew(signatureKey(there, [operand], sort))) {
      this.generic([operand.sort], ([any]) => {
        const crossed = this.uninterpreted(there, [any], sort);
        const returns = this.terms.equal(this.uninterpreted(back, [crossed], any.sort), any);
        this.axiom(this.quantify("forall", [any], returns, crossed));
      });
    }
    return this.uninterpreted(there, [operand], sort);
  }

  operated(operator: Operator, [collection]: readonly Term[]): void {
    if (operator !== "setSize" && !SIZED_OPERATORS.includes(operator)) return;
    const { sort } = collection;
    const entry = this.setOperators.get(sort.text) ?? { sort, used: new Set() };
    this.setOperators.set(sort.text, entry);
    entry.used.add(operator);
  }

  /** No count is negative. */
  describeBags(sort: Sort): void {
    if (this.dialect.finiteCollections || !this.isNew(`bag ${sort.text}`)) return;
    this.generic([sort, sort.index as Sort], ([bag, element]) => {
      const count = bags(this).count(bag, element);
      const isNatural = compare(this.terms, ">=", count, this.terms.int(0n));
      const ofValues = this.terms.implies(this.isValue(bag), isNatural);
      this.axiom(this.terms.quantify("forall", [bag, element], ofValues));
    });
  }

  /** States the laws of size, for the operations that the script uses on sets that it measures. */
  describeSizes(): void {
    for (const { sort, used } of this.setOperators.values()) {
      if (!used.has("setSize")) continue;
      this.generic([sort, sort, sort.index as Sort], ([set, other, element]) => {
        const { terms } = this;
        const forAll = (fact: Term, trigger?: Term): void =>
          this.axiom(this.quantify("forall", [set, other, element], fact, trigger));
        const step = sizeStep(this, set);
        const isEmpty = terms.equal(set, sets(this).empty(sort));
        forAll(sizeBounds(this, set), setSize(this, set));
        forAll(terms.or([isEmpty, terms.and([step.law, this.isValue(step.rest)])]), step.element);
        for (const operator of SIZED_OPERATORS) {
          const takesElement = operator === "setInsert" || operator === "setContains";
          if (!used.has(operator) && operator !== "setInsert") continue;
          forAll(sizeLaw(this, operator, set, takesElement ? element : other));
        }
      });
    }
  }
}

function sortsOf(terms: readonly Term[]): Sort[] {
  return terms.map(({ sort }) => sort);
}
