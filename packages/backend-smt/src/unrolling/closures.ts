import type { FunctionType, Lambda } from "@proofbridge/core";
import type { Term } from "../encoding/terms.js";
import { type Path, under } from "../encoding/translator.js";
import type { Frontier } from "./frontier.js";
import type { Query } from "./query.js";

/** A lambda with the values it captured, which are the operands of its term. */
export interface Closure {
  readonly term: Term;
  readonly node: Lambda;
  readonly bound: readonly Term[];
}

/** The target is the first operand of the term. */
export interface Application {
  readonly term: Term;
  readonly type: FunctionType;
  readonly path: Path;
}

/**
 * Function values belong to an uninterpreted sort. Where it is not plain which one is applied,
 * each closure of that type makes a site: if the target is this closure, its body gives the result.
 */
export class Dispatch {
  readonly applications: Application[] = [];
  /** Set if a closure met an application under the same binder: not all their pairs are covered. */
  incomplete = false;
  private readonly closures = new Map<Term, Closure>();
  private readonly undecided: Application[] = [];

  constructor(
    private readonly query: Query,
    private readonly frontier: Frontier,
    private readonly run: (closure: Closure, operands: readonly Term[], path: Path) => Term,
  ) {}

  closureOf(term: Term): Closure | undefined {
    return this.closures.get(term);
  }

  created(closure: Closure): void {
    if (this.closures.has(closure.term)) return;
    this.closures.set(closure.term, closure);
    for (const application of this.undecided) this.pair(application, closure);
  }

  /** An input of the goal, or a part of one, exists before any closure does. */
  applied(application: Application, isInput: boolean): void {
    this.applications.push(application);
    if (isInput) return;
    this.undecided.push(application);
    for (const closure of this.closures.values()) this.pair(application, closure);
  }

  private pair({ term, path }: Application, closure: Closure): void {
    const { terms } = this.query;
    const [target, ...operands] = term.operands;
    if (target.sort.text !== closure.term.sort.text) return;
    if (target !== closure.term && this.closures.has(target)) return;
    this.incomplete ||= closure.term.free.some((variable) => term.free.includes(variable));
    const bound = [...new Set([...path.bound, ...closure.bound])];
    const inner = under(terms, { ...path, bound }, terms.equal(target, closure.term));
    const expand = (): void =>
      this.query.assume(terms.equal(term, this.run(closure, operands, inner)), inner);
    this.frontier.add({ path: inner, expand });
  }
}
