import {
  type Call,
  type Choose,
  displayName,
  type Expr,
  forEachNode,
  type Let,
  type Obligation,
  ownCall,
} from "@proofbridge/core";
import { lowerGoal, splitClaim } from "../encoding/passes.js";
import type { Term } from "../encoding/terms.js";
import type { Path, Values } from "../encoding/translator.js";
import type { SExpr } from "../text/sexpr.js";
import { spell } from "../text/symbols.js";
import { Definer, type Instance } from "./definer.js";
import { definitionParagraphs, describePosition } from "./functions.js";
import { type Paragraph, toSExpr } from "./layout.js";

/**
 * The script of one obligation. Contracts are assumed of the calls that the goal makes, on their
 * paths, and never for all arguments: one false contract would then prove everything.
 */
export class Script extends Definer {
  /** The goal's variables, values and premises, in order. */
  private readonly setting: SExpr[] = [];
  private readonly contracts = new Set<Term>();
  private readonly computed = new Set<Term>();
  /** Set while the goal itself is translated. */
  private goal?: { readonly owner: Instance; readonly hasParameters: boolean };

  write(obligation: Obligation): Paragraph[] {
    const { theory, terms } = this;
    const claim = lowerGoal(obligation, this.definitions);
    this.defineCallees(claim);
    const conclusion = this.translateGoal(obligation, claim);
    this.defineWaiting();
    theory.describeSizes();
    const values = this.valueFacts();
    const section = (comment: string, commands: readonly SExpr[]): Paragraph =>
      commands.length > 0 ? { comment: [comment], commands } : { commands };
    return [
      { comment: this.header(obligation), commands: this.preamble() },
      section("Types", theory.types),
      section("Built-in operations, and values that are left unspecified", theory.declarations),
      ...definitionParagraphs(this.defined.values()),
      section("What closures, choices and functions without a body give", assertAll(this.axioms)),
      section("For any values that take this path", this.setting),
      section("What holds of the calls and choices on the way", assertAll(this.contracts)),
      section(VALUES_COMMENT, assertAll(values)),
      section("The claim cannot fail", [["assert", toSExpr(terms.not(conclusion))], ["check-sat"]]),
    ];
  }

  private preamble(): SExpr[] {
    const { dialect, hasConstantArrays } = this.theory;
    const option = hasConstantArrays && dialect.constantArrayOption;
    return [
      "(set-info :smt-lib-version 2.6)",
      ...(option ? [`(set-option ${option} true)`] : []),
      "(set-logic ALL)",
    ];
  }

  private header({ owner, kind, detail, position }: Obligation): string[] {
    const { qualifiedName } = this.definitions.functionOf(owner);
    const assumed = [...this.assumptions].map((sentence) => `- ${sentence}`);
    return [
      `${qualifiedName}: ${kind}${detail ? ` (${detail})` : ""}, ${describePosition(position)}`,
      `Written by proofbridge in the ${this.theory.dialect.name} dialect.`,
      `The answer unsat means that it is valid${assumed.length > 0 ? ", assuming that:" : "."}`,
      ...assumed,
    ];
  }

  /** Before the goal's variables take the names that parameters would like. */
  private defineCallees(claim: Expr): void {
    forEachNode(claim, (node) => {
      if (node.kind !== "call") return;
      const definition = this.definitions.functionOf(node.callee);
      this.reference(node, "body");
      const isWithheld = this.recursions.isWithheld(node.callee);
      if (definition.postcondition && !isWithheld) this.reference(node, "post");
    });
    this.defineWaiting();
  }

  private translateGoal({ owner, variables }: Obligation, claim: Expr): Term {
    const values: Values = new Map();
    for (const { id, type } of variables) {
      const sort = this.theory.sorts.of(type);
      const name = this.theory.symbols.fresh(spell(displayName(id)));
      this.setting.push(["declare-const", name, sort.text]);
      values.set(id, this.terms.make(name, [], sort));
    }
    const definition = this.definitions.functionOf(owner);
    const operands = definition.parameters.flatMap(({ id }) => values.get(id) ?? []);
    const hasParameters = operands.length === definition.parameters.length;
    this.goal = { owner: { node: ownCall(definition), operands }, hasParameters };
    const { steps, conclusion } = splitClaim(claim);
    for (const step of steps) {
      const term = this.translate(step.value, values, this.start);
      if (step.variable)
        values.set(step.variable.id, this.name(displayName(step.variable.id), term));
      else this.setting.push(["assert", toSExpr(term)]);
    }
    const term = this.translate(conclusion, values, this.start);
    this.goal = undefined;
    return term;
  }

  private name(hint: string, value: Term): Term {
    if (value.operands.length === 0) return value;
    const name = this.theory.symbols.fresh(spell(hint));
    this.setting.push(["define-fun", name, [], value.sort.text, toSExpr(value)]);
    return this.terms.make(name, [], value.sort);
  }

  protected override translate(expr: Expr, values: Values, path: Path): Term {
    const term = super.translate(expr, values, path);
    if (this.goal && term.free.length === 0) this.computed.add(term);
    return term;
  }

  /** The goal's values become constants, so that contracts can speak of them. */
  protected override let(node: Let, value: Term, values: Values, path: Path): Term {
    if (!this.goal || value.free.length > 0) return super.let(node, value, values, path);
    values.set(node.variable.id, this.name(displayName(node.variable.id), value));
    return this.translate(node.body, values, path);
  }

  protected override call(node: Call, operands: readonly Term[], path: Path): Term {
    const term = super.call(node, operands, path);
    const definition = this.definitions.functionOf(node.callee);
    const isClosed = term.free.length === 0 && path.open === this.terms.true;
    if (!this.goal || !definition.postcondition || !isClosed) return term;
    const condition = this.terms.and([path.closed, this.mayAssumeContract({ node, operands })]);
    if (condition !== this.terms.false) {
      const isHypothesis = this.recursions.areMutual(this.goal.owner.node.callee, node.callee);
      const contract = this.contractOf(
        { node, operands },
        isHypothesis ? "recursive calls" : "calls",
      );
      this.contracts.add(this.terms.implies(condition, contract));
    }
    return term;
  }

  private mayAssumeContract(callee: Instance): Term {
    const { terms, recursions } = this;
    if (!this.goal) return terms.false;
    const { owner, hasParameters } = this.goal;
    const [ownerId, calleeId] = [owner.node.callee, callee.node.callee];
    const allowed = recursions.contractAt(ownerId, calleeId);
    const isItself =
      ownerId === calleeId &&
      callee.operands.every((operand, index) => operand === owner.operands[index]);
    if (allowed === "never" || isItself) return terms.false;
    if (allowed === "always") return terms.true;
    const canCompare = hasParameters || recursions.descentOf(ownerId, calleeId).kind !== "measure";
    return canCompare ? this.descends(owner, callee) : terms.false;
  }

  protected override choose(node: Choose, values: Values, path: Path): Term {
    if (!this.goal || path.bound.length > 0) return super.choose(node, values, path);
    const choice = this.arbitrary("choice", node.type, path);
    const holds = this.translate(node.predicate, values.set(node.variable.id, choice), path);
    this.contracts.add(this.terms.implies(path.closed, holds));
    this.assumptions.add("each choice has a value to choose");
    return choice;
  }

  /** Stating a fact may restrict one more sort, so this goes on until none is new. */
  private valueFacts(): Set<Term> {
    const { theory } = this;
    const facts = new Set<Term>();
    for (let size = -1; size < facts.size;) {
      size = facts.size;
      for (const term of [...this.computed, ...this.results]) {
        if (!theory.isRestricted(term.sort)) continue;
        facts.add(theory.quantify("forall", term.free, theory.isValue(term), term));
      }
    }
    return facts;
  }
}

const VALUES_COMMENT =
  "Quantifiers range over the program's values only, such as finite sets. These are among them";

function assertAll(facts: Iterable<Term>): SExpr[] {
  return [...facts]
    .filter(({ literal }) => literal !== true)
    .map((fact) => ["assert", toSExpr(fact)]);
}
