import type { Definitions } from "@proofbridge/core";
import type { Dialect } from "../encoding/dialects.js";
import { boolSort, type Constructor, type Sort, type Term } from "../encoding/terms.js";
import { type Law, Theory } from "../encoding/theory.js";
import type { Path } from "../encoding/translator.js";
import type { Words } from "../encoding/words.js";
import { type SExpr, showSExpr } from "../text/sexpr.js";
import { Symbols } from "../text/symbols.js";

/** A longer term is defined once and named, so that text grows with the number of distinct terms. */
const LONGEST_INLINE = 72;

/** The script of one problem, which grows as it is unrolled. */
export class Query extends Theory {
  /** Each collection that was read through a handle: the handle is its operand. */
  readonly held: Term[] = [];
  /** Whether a product or quotient of unknowns has been written. */
  isNonlinear = false;
  private commands: string[] = [];
  private readonly texts = new Map<Term, string>();
  private readonly facts = new Set<Term>();
  private readonly shapes = new Map<Term, Constructor>();
  private readonly withLaw = new Set<Term>();

  constructor(definitions: Definitions, dialect: Dialect, words: Words) {
    super(definitions, dialect, new Symbols(false), words);
  }

  /** The commands written since the last call. */
  take(): string {
    const text = this.commands.join("\n");
    this.commands = [];
    return text;
  }

  flag(hint: string): Term {
    return this.fresh(hint, [], boolSort);
  }

  /** Asserts a fact for all IR values of its bound variables, where the path is taken. */
  assume(fact: Term, path?: Path): void {
    const { terms } = this;
    const open = path ? terms.implies(path.open, fact) : fact;
    const closed = this.quantify("forall", open.free, open);
    this.assert(path ? terms.implies(path.closed, closed) : closed);
  }

  private assert(fact: Term): void {
    if (fact === this.terms.true || this.facts.has(fact)) return;
    this.facts.add(fact);
    if (fact.head === "and") return fact.operands.forEach((part) => this.assert(part));
    if (fact.tested) this.shapes.set(fact.operands[0], fact.tested);
    const denied = fact.head === "not" ? fact.operands[0] : undefined;
    const others = denied?.tested?.sort.constructors?.filter((other) => other !== denied.tested);
    if (denied && others?.length === 1) this.shapes.set(denied.operands[0], others[0]);
    this.commands.push(`(assert ${this.text(fact)})`);
  }

  /** The value of a condition, if it is a literal or is plain from what has been asserted. */
  decide(condition: Term): boolean | undefined {
    if (condition.literal !== undefined) return condition.literal as boolean;
    if (this.facts.has(condition)) return true;
    const [first] = condition.operands;
    if (condition.head === "not") {
      const decided = this.decide(first);
      return decided === undefined ? undefined : !decided;
    }
    const shape = condition.tested && this.shapes.get(first);
    if (shape) return shape === condition.tested;
    return this.facts.has(this.terms.not(condition)) ? false : undefined;
  }

  /** Whether a case split on this term needs no solver. */
  hasKnownShape(term: Term): boolean {
    return term.literal !== undefined || term.built !== undefined || this.shapes.has(term);
  }

  /** The text of a closed term, with no new command: one would discard the solver's model. */
  inline(term: Term): string {
    const bindings: string[] = [];
    const local = new Map<Term, string>();
    const walk = (part: Term): string => {
      const known = this.texts.get(part) ?? local.get(part);
      if (known !== undefined || part.operands.length === 0) return known ?? part.head;
      const text = spellOut(part, part.operands.map(walk));
      if (part.free.length > 0 || part === term) return text;
      bindings.push(`(let ((?t${local.size} ${text})) `);
      local.set(part, `?t${local.size}`);
      return local.get(part) as string;
    };
    const body = walk(term);
    return bindings.join("") + body + ")".repeat(bindings.length);
  }

  private text(term: Term): string {
    if (term.operands.length === 0) return term.head;
    let text = this.texts.get(term);
    if (text === undefined) {
      const parts = term.operands.map((operand) => this.text(operand));
      text = spellOut(term, parts);
      this.isNonlinear ||= isNonlinear(term);
      if (text.length > LONGEST_INLINE) text = this.define(term, text);
      this.texts.set(term, text);
    }
    return text;
  }

  private define({ free, sort }: Term, text: string): string {
    const name = this.symbols.fresh("t");
    this.commands.push(`(define-fun ${name} ${sortedVariables(free)} ${sort.text} ${text})`);
    return free.length === 0 ? name : `(${name} ${free.map(({ head }) => head).join(" ")})`;
  }

  protected declare(command: SExpr): void {
    this.commands.push(showSExpr(command));
  }

  helper(name: string, operands: readonly Term[], sort: Sort, law: Law): Term {
    const application = this.uninterpreted(name, operands, sort);
    if (!this.withLaw.has(application)) {
      this.withLaw.add(application);
      this.assert(this.terms.quantify("forall", application.free, law(application, operands)));
    }
    return application;
  }

  macro(_name: string, operands: readonly Term[], body: (...of: Term[]) => Term): Term {
    return body(...operands);
  }

  protected cross(there: string, back: string, operand: Term, sort: Sort): Term {
    const crossed = this.uninterpreted(there, [operand], sort);
    const returned = this.uninterpreted(back, [crossed], operand.sort);
    this.assume(this.terms.equal(returned, operand));
    if (crossed.free.length === 0) this.held.push(this.sorts.isHandle(sort) ? returned : crossed);
    return crossed;
  }
}

function isNonlinear({ head, operands: [left, right] }: Term): boolean {
  if (head === "*") return left.literal === undefined && right.literal === undefined;
  return (head === "div" || head === "mod" || head === "/") && right.literal === undefined;
}

function spellOut({ head, binders }: Term, parts: readonly string[]): string {
  return binders
    ? `(${head} ${sortedVariables(binders)} ${parts[0]})`
    : `(${head} ${parts.join(" ")})`;
}

function sortedVariables(variables: readonly Term[]): string {
  return showSExpr(variables.map(({ head, sort }) => [head, sort.text]));
}
