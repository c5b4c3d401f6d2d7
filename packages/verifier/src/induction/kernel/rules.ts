import type { Signature } from "../terms/signature.js";
import {
  type Head,
  isCall,
  isOperator,
  isVariable,
  match,
  signed,
  subterms,
  type Term,
  variablesOf,
} from "../terms/term.js";
import { boundsIn, orientations } from "./assumptions.js";
import type { Theorem } from "./kernel.js";
import type { Theory } from "./theory.js";

/** What a theorem says of the terms that match `trigger`, where its conditions hold. */
export interface Rule {
  readonly theorem: Theorem;
  readonly trigger: Term;
  readonly conditions: readonly Term[];
  /** An equal term; in a bound, a comparison that holds. */
  readonly result: Term;
  /** It could rewrite for ever, as commutativity would, so it applies only where a term shrinks. */
  readonly ordered?: boolean;
}

const mostClauses = 24;
const mostExpansions = 200;

/** Lists of facts, none of which can all hold if the statement is true. */
export function clausesOf(statement: Term, signature: Signature): Term[][] {
  const clauses: Term[][] = [];
  let expansions = 0;
  const expand = (facts: readonly Term[]): void => {
    if (clauses.length >= mostClauses || ++expansions > mostExpansions) return;
    if (facts.includes(signature.false)) return;
    const index = facts.findIndex((fact) => signed(fact)[0].head.kind === "if");
    if (index < 0) return void clauses.push([...facts]);
    const [atom, holds] = signed(facts[index]);
    const [condition, yes, no] = atom.args;
    // Where one branch makes the fact true outright, the other needs no condition.
    const given = signature.boolean(holds);
    const branches = [
      [...(no === given ? [] : signature.conjuncts(condition)), ...signature.conjuncts(yes, holds)],
      [
        ...(yes === given ? [] : signature.conjuncts(condition, false)),
        ...signature.conjuncts(no, holds),
      ],
    ];
    for (const branch of branches) expand(facts.toSpliced(index, 1, ...branch));
  };
  expand(signature.conjuncts(statement, false));
  return clauses;
}

/** Whether `to` holds `from` with a constant for a variable, as in `f(x, y) = f(x, 0) + y`. */
function narrows(from: Term, to: Term): boolean {
  return [...subterms([to])].some((part) => {
    const values = new Map<Term, Term>();
    if (part === to || part === from || !match(from, part, values)) return false;
    return [...values].every(
      ([variable, value]) => value === variable || (value.size === 1 && !isVariable(value)),
    );
  });
}

/** Theorems, arranged for the rewriter. */
export class Rules {
  private readonly rewritesByHead = new Map<Head, Rule[]>();
  private readonly boundsByHead = new Map<Head, Rule[]>();

  constructor(private readonly theory: Theory) {}

  rewritesFor({ head }: Term): readonly Rule[] {
    return this.rewritesByHead.get(head) ?? [];
  }

  boundsFor({ head }: Term): readonly Rule[] {
    return this.boundsByHead.get(head) ?? [];
  }

  /** `statement` is the theorem's own, in normal form. */
  add(theorem: Theorem, statement: Term): void {
    const { signature } = this.theory;
    for (const clause of clausesOf(statement, signature)) {
      const largest = Math.max(...clause.map((fact) => signed(fact)[0].size));
      clause.forEach((fact, index) => {
        const isMain = index === clause.length - 1 || signed(fact)[0].size === largest;
        if (isMain) this.addConclusion(theorem, signature.not(fact), clause.toSpliced(index, 1));
      });
    }
  }

  private addConclusion(theorem: Theorem, conclusion: Term, conditions: readonly Term[]): void {
    const { theory } = this;
    const [atom, holds] = signed(conclusion);
    const file = (
      table: Map<Head, Rule[]>,
      trigger: Term,
      result: Term,
      ordered?: boolean,
    ): void => {
      const rules = table.get(trigger.head) ?? [];
      const rule = { theorem, trigger, conditions, result, ordered };
      table.set(trigger.head, conditions.length === 0 ? [rule, ...rules] : [...rules, rule]);
    };
    const determines = (trigger: Term, term: Term): boolean => {
      const given = subterms([trigger, ...conditions]);
      return !isVariable(trigger) && variablesOf(term).every((variable) => given.has(variable));
    };
    if (atom.head.kind === "equals" && holds) {
      const ways = orientations(atom, theory).filter(
        ([from, to]) => determines(from, to) && from.head.kind !== "constructor",
      );
      const narrowing = ways.find(([from, to]) => narrows(from, to));
      if (narrowing) return file(this.rewritesByHead, ...narrowing);
      const best = ways.find(
        ([from, to]) => theory.order.isAlwaysGreater(from, to) || ways.length === 1,
      );
      if (best) {
        const loops = [...subterms([best[1]])].some(({ head }) => head === best[0].head);
        return file(this.rewritesByHead, ...best, loops && !theory.order.isAlwaysGreater(...best));
      }
      for (const [from, to] of ways) file(this.rewritesByHead, from, to, true);
    }
    const [bound] = isOperator(atom, "lessOrEqual") ? boundsIn(conclusion, theory) : [];
    const calls = [...(bound?.multiples.keys() ?? [])].filter(isCall);
    const trigger = calls.sort((a, b) => b.size - a.size).find((call) => determines(call, atom));
    if (trigger) file(this.boundsByHead, trigger, conclusion);
    else if (!isVariable(atom)) file(this.rewritesByHead, atom, theory.signature.boolean(holds));
  }
}
