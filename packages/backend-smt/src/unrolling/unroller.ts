import {
  type Apply,
  type Call,
  type Choose,
  displayName,
  type Expr,
  type FunctionDefinition,
  type FunctionType,
  type Lambda,
  type Let,
  type Operator,
  type Problem,
  type Quantifier,
  type Type,
  typeSearch,
  type Variable,
} from "@proofbridge/core";
import type { Dialect } from "../encoding/dialects.js";
import { closureCode, lowerGoal, lowerPart, splitClaim } from "../encoding/passes.js";
import type { Term } from "../encoding/terms.js";
import { instanceKey, type Path, Translator, under, type Values } from "../encoding/translator.js";
import { NeedsBits, type Words } from "../encoding/words.js";
import { spell } from "../text/symbols.js";
import { type Closure, Dispatch } from "./closures.js";
import { Frontier, type Site } from "./frontier.js";
import { Inliner } from "./inlining.js";
import { Query } from "./query.js";
import { ValueFacts } from "./value-facts.js";

export interface TypedTerm {
  readonly term: Term;
  readonly type: Type;
}

interface CallSite extends Site {
  readonly node: Call;
  readonly term: Term;
  /** What stands for the call: its body's value where that is known, and else its own term. */
  value: Term;
}

/**
 * Writes the negation of a goal with every function uninterpreted, then adds what is known of one
 * call at a time, guarded by the path that makes the call. So `unsat` is a proof at any stage.
 */
export class Unroller extends Translator<Query> {
  readonly frontier: Frontier;
  readonly dispatch: Dispatch;
  readonly facts: ValueFacts;
  /** Assumed when a counterexample is sought: it guards what holds of real runs but is no axiom. */
  readonly real: Term;
  readonly inputs: readonly Term[];
  /** Other closed terms whose value the solver picks, such as choices and witnesses. */
  readonly picks: TypedTerm[] = [];
  /** Set where a model may satisfy the query only because its sorts are not the IR's types. */
  approximate = false;
  quantifies = false;

  private readonly calls = new Map<string, CallSite>();
  private readonly flags = new Map<string, Term>();
  private readonly reductions = new Map<string, Term>();
  /** Calls whose body the proof may not use. */
  private readonly hidden: CallSite[] = [];
  private readonly inliner: Inliner;

  constructor(
    private readonly problem: Problem,
    dialect: Dialect,
    words: Words,
    private readonly proofOnly: boolean,
  ) {
    super(new Query(problem.known, dialect, words), problem.known);
    const { theory: query } = this;
    const { goal, known } = problem;
    this.real = query.flag("real");
    this.inliner = new Inliner(query, problem.actual);
    this.frontier = new Frontier(query);
    this.facts = new ValueFacts(query, this.frontier, this.real);
    this.dispatch = new Dispatch(query, this.frontier, (...parts) => this.run(...parts));
    this.inputs = goal.variables.map(({ id, type }) =>
      this.arbitrary(spell(displayName(id)), type, this.start),
    );
    this.deny(lowerGoal(goal, known), bindAll(goal.variables, this.inputs));
    this.facts.flush();
  }

  expand(sites: Iterable<Site>): void {
    this.inliner.refuel();
    for (const site of sites) if (this.frontier.remove(site)) site.expand();
    this.facts.flush();
  }

  /** Lets counterexamples, but not proofs, see the bodies that were hidden. False if none were. */
  reveal(): boolean {
    const sites = this.hidden.splice(0);
    for (const site of sites) {
      const path = under(this.terms, site.path, this.real);
      const definition = this.problem.actual.unproved().functionOf(site.node.callee);
      const expand = (): void => void this.describe(site, path, definition, true);
      this.frontier.add({ path, expand });
    }
    return sites.length > 0;
  }

  /** Asserts that a claim is false, premise by premise, so that later parts can lean on them. */
  private deny(claim: Expr, values: Values): void {
    const { theory: query, start } = this;
    const { steps, conclusion } = splitClaim(claim);
    for (const { value, variable } of steps) {
      const term = this.translate(value, values, start);
      if (variable) values.set(variable.id, term);
      else query.assume(term);
    }
    query.assume(this.terms.not(this.translate(conclusion, values, start)));
  }

  protected override translate(expr: Expr, values: Values, path: Path): Term {
    const term = super.translate(expr, values, path);
    this.facts.computed(expr, term, path);
    return term;
  }

  protected override decide(condition: Term): boolean | undefined {
    return this.theory.decide(condition);
  }

  protected let(node: Let, value: Term, values: Values, path: Path): Term {
    return this.translate(node.body, values.set(node.variable.id, value), path);
  }

  protected operated(operator: Operator, operands: readonly Term[], path: Path): void {
    this.facts.operated(operator, operands, path);
  }

  protected need(condition: Term, path: Path): void {
    if (this.proofOnly || condition.free.length > 0 || path.open !== this.terms.true) return;
    this.theory.assume(condition, under(this.terms, path, this.real));
  }

  /**
   * Notes that a term is evaluated on a path. All occurrences of a closed term share one flag, and
   * so one expansion. Gives the key of that expansion, and the path that it holds on.
   */
  private reach(term: Term, path: Path): { key: string; path: Path } {
    const { terms, theory: query } = this;
    if (term.free.length > 0) return { key: `${term.id} ${path.closed.id} ${path.open.id}`, path };
    const key = `${term.id}`;
    let flag = this.flags.get(key);
    if (!flag) {
      const always = path.open === terms.true && query.decide(path.closed);
      this.flags.set(key, (flag = always ? terms.true : query.flag("reached")));
    }
    query.assume(flag, path);
    return { key, path: { ...this.start, closed: flag } };
  }

  protected call(node: Call, operands: readonly Term[], path: Path): Term {
    return this.abbreviated(node, operands, path) ?? this.siteOf(node, operands, path).value;
  }

  /** A helper without a contract only abbreviates its body, and needs no symbol or equation. */
  private abbreviated(node: Call, operands: readonly Term[], path: Path): Term | undefined {
    const { known } = this.problem;
    if (!this.inliner.abbreviates(node)) return undefined;
    const definition = known.functionOf(node.callee);
    const { body, parameters, precondition, postcondition, opaque } = definition;
    if (!body || precondition || postcondition || opaque) return undefined;
    const lowered = lowerPart(body, definition, node, known);
    return this.translate(lowered, bindAll(parameters, operands), path);
  }

  private siteOf(node: Call, operands: readonly Term[], at: Path): CallSite {
    const { theory: query } = this;
    const name = (): string => this.instanceName(node);
    const term = query.apply(instanceKey(node), name, operands, query.sorts.of(node.type));
    const { key, path } = this.reach(term, at);
    const known = this.calls.get(key);
    if (known) return known;
    const site: CallSite = { node, term, path, value: term, expand: () => this.expandCall(site) };
    this.calls.set(key, site);
    if (this.inliner.admits(node, term, at)) this.inliner.nested(site.expand);
    else this.frontier.add(site);
    return site;
  }

  private expandCall(site: CallSite): void {
    const { node, term, path } = site;
    const { known } = this.problem;
    const definition = known.functionOf(node.callee);
    const isVisible = definition.body !== undefined && !definition.opaque;
    const delay = isVisible ? this.inliner.delayOf(definition) : 0;
    site.value = this.describe(site, path, definition, isVisible && delay === 0);
    if (delay > 0) {
      const expand = (): void => void this.describe(site, path, definition, true);
      this.frontier.add({ path, delay, expand });
    }
    if (isVisible) return;
    if (this.inliner.canRun(node)) this.hidden.push(site);
    else this.picked(term, node.type);
  }

  /** States what a definition says of a call, under its precondition. Gives the call's value. */
  private describe(
    { node, term }: CallSite,
    path: Path,
    definition: FunctionDefinition,
    withBody: boolean,
  ): Term {
    const { terms, theory: query } = this;
    const { precondition, body, postcondition, parameters } = definition;
    const values = bindAll(parameters, term.operands);
    const part = (expr: Expr, at: Path): Term =>
      this.inliner.inside(node, term, at, () =>
        this.translate(lowerPart(expr, definition, node, this.definitions), values, at),
      );
    let allowed = precondition ? part(precondition, path) : terms.true;
    if (query.decide(allowed)) allowed = terms.true;
    this.need(allowed, path);
    if (query.decide(allowed) === false) return term;
    const inner = under(terms, path, allowed);
    const result = withBody && body ? part(body, inner) : term;
    // Under a quantifier, the body itself serves the solver better than an equation with it.
    const isMacro = term.free.length > 0 && this.inliner.isNested;
    const isStep = allowed === terms.true && this.inliner.isStepOfEvaluation(term, result);
    if (!isMacro && !isStep) query.assume(terms.equal(term, result), inner);
    const value = isMacro || (allowed === terms.true && this.inliner.isNested) ? result : term;
    if (postcondition) {
      values.set(postcondition.result.id, value);
      query.assume(part(postcondition.condition, inner), inner);
    }
    return isMacro ? terms.ite(allowed, value, term) : value;
  }

  protected unfold(node: Call, operands: readonly Term[], path: Path): void {
    const site = this.siteOf(node, operands, path);
    const expand = (): void =>
      void this.describe(site, path, this.problem.known.functionOf(node.callee), true);
    this.frontier.add({ path, expand });
  }

  protected lambda(node: Lambda, values: Values, { bound }: Path): Term {
    const { theory: query } = this;
    const { key, captured } = closureCode(node);
    const operands = captured.map(({ id }) => values.get(id) as Term);
    const term = query.apply(key, () => "closure", operands, query.sorts.of(node.type));
    this.dispatch.created({ term, node, bound: term.free.length > 0 ? bound : [] });
    return term;
  }

  private run({ term, node }: Closure, operands: readonly Term[], path: Path): Term {
    const variables = [...closureCode(node).captured, ...node.parameters];
    return this.translate(node.body, bindAll(variables, [...term.operands, ...operands]), path);
  }

  protected apply(node: Apply, target: Term, operands: readonly Term[], at: Path): Term {
    const { terms, dispatch } = this;
    if (target.head === "ite" && this.inliner.canNest) {
      const [condition, ...targets] = target.operands;
      const [whenTrue, whenFalse] = [condition, terms.not(condition)].map((side, index) =>
        this.inliner.nested(() =>
          this.apply(node, targets[index], operands, under(terms, at, side)),
        ),
      );
      return terms.ite(condition, whenTrue, whenFalse);
    }
    const term = this.application(target, operands, node.type);
    const { key, path } = this.reach(term, at);
    let value = this.reductions.get(key);
    if (value) return value;
    this.reductions.set(key, (value = term));
    const closure = dispatch.closureOf(target);
    if (closure && this.inliner.canNest && !closureCode(closure.node).chooses) {
      value = this.inliner.nested(() => this.run(closure, operands, path));
      this.reductions.set(key, value);
      if (term.free.length === 0) this.theory.assume(terms.equal(term, value), path);
    } else {
      const type = node.target.type as FunctionType;
      dispatch.applied({ term, type, path }, this.isPartOfInput(target));
    }
    return value;
  }

  private isPartOfInput(term: Term): boolean {
    return term.selected ? this.isPartOfInput(term.operands[0]) : this.inputs.includes(term);
  }

  protected choose({ variable, predicate }: Choose, values: Values, path: Path): Term {
    const choice = this.picked(this.arbitrary("choice", variable.type, path), variable.type);
    this.theory.assume(this.translate(predicate, values.set(variable.id, choice), path), path);
    return choice;
  }

  /** Notes a term that a model might give a value which is no IR value. */
  private picked(term: Term, type: Type): Term {
    const { exact, constructors } = term.sort;
    const mayHoldWords = this.theory.words === "integers" && constructors !== undefined;
    if (exact && !mayHoldWords) return term;
    if (term.free.length === 0) this.picks.push({ term, type });
    else this.approximate ||= !exact || this.theory.sorts.hasWords;
    return term;
  }

  /**
   * The solver gets the quantifier itself, and calls under it are unrolled for all values at once.
   * An outermost one also gets a witness for the case that it is decided by one, because calls on
   * a witness are closed, and unroll far better.
   */
  protected quantifier(node: Quantifier, values: Values, path: Path): Term {
    const { terms, theory: query } = this;
    const { quantifier, variables } = node;
    const isOutermost = path.bound.length === 0;
    this.quantifies = true;
    const bodyAt = (operands: readonly Term[], at: Path): Term => {
      variables.forEach(({ id }, index) => values.set(id, operands[index]));
      return this.translate(node.body, values, at);
    };
    const ofAll = (term: Term): Term => (quantifier === "forall" ? term : terms.not(term));
    const binders = variables.map(({ type }, index) => this.binder(type, path, index));
    const forAll = isOutermost ? query.flag("for-all") : terms.true;
    const inner = under(terms, { ...path, bound: [...path.bound, ...binders] }, forAll);
    const term = query.quantify(quantifier, binders, bodyAt(binders, inner));
    if (isOutermost) {
      query.assume(terms.equal(forAll, ofAll(term)), path);
      const otherwise = under(terms, path, terms.not(forAll));
      const witnesses = variables.map(({ type }) =>
        this.picked(this.arbitrary("witness", type, path), type),
      );
      query.assume(terms.not(ofAll(bodyAt(witnesses, otherwise))), otherwise);
      return ofAll(forAll);
    }
    return term;
  }

  /** Named by depth and type, so that quantifiers that differ only in names are the same term. */
  private binder(type: Type, { bound }: Path, index: number): Term {
    const sort = this.theory.sorts.of(type);
    const holds = (...kinds: Type["kind"][]): boolean =>
      typeSearch(this.definitions, ({ kind }) => kinds.includes(kind))(type);
    if (this.theory.words === "integers" && !sort.range && holds("bitvector", "array")) {
      throw new NeedsBits();
    }
    if (!sort.exact) {
      this.facts.quantifiedOver(sort);
      this.approximate ||= bound.length > 0 || holds("function");
    }
    const depth = bound.reduce((most, { head }) => Math.max(most, parseInt(head.slice(1)) + 1), 0);
    return this.terms.bound(`?${depth + index}.${this.theory.sorts.label(type)}`, sort);
  }
}

function bindAll(variables: readonly Variable[], operands: readonly Term[]): Values {
  return new Map(variables.map(({ id }, index) => [id, operands[index]]));
}
