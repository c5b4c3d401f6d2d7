import type { Id, Literal, Operator, Type } from "@proofbridge/core";

/** What a term applies to its arguments. Each head has one type: instances are distinct heads. */
export type Meaning =
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "literal"; readonly literal: Literal }
  /** A tuple has no `constructorId`. */
  | { readonly kind: "constructor"; readonly constructorId?: Id; readonly fields: readonly Type[] }
  | { readonly kind: "select"; readonly of: Constructor; readonly index: number }
  | { readonly kind: "is"; readonly of: Constructor }
  | { readonly kind: "if" | "not" | "equals" | "apply" }
  | { readonly kind: "operator"; readonly operator: Operator }
  | { readonly kind: "function"; readonly callee: Id; readonly typeArguments: readonly Type[] }
  /** A lambda. The term's arguments are the values of `captured`; the body mentions nothing else. */
  | {
      readonly kind: "closure";
      readonly captured: readonly Term[];
      readonly parameters: readonly Term[];
      readonly body: Term;
    }
  /** That its one argument, a closure, holds everywhere. */
  | { readonly kind: "forall" }
  /** A function of which nothing is known. */
  | { readonly kind: "unspecified" };

export type Head<Kind extends Meaning["kind"] = Meaning["kind"]> = Meaning & {
  readonly kind: Kind;
  readonly id: number;
  readonly type: Type;
  /** The terms with this head, by a hash of their arguments. */
  readonly terms: Map<number, Term>;
};

export type Constructor = Head<"constructor">;
export type FunctionHead = Head<"function">;

/** A first-order term with no binders. Equal terms, and equal types in them, are one object. */
export interface Term {
  readonly id: number;
  readonly head: Head;
  readonly args: readonly Term[];
  readonly type: Type;
  /** The number of nodes when written out as a tree. */
  readonly size: number;
  readonly sameHash: Term | undefined;
}

export type Substitution = ReadonlyMap<Term, Term>;

let nextId = 0;

export function newHead<M extends Meaning>(meaning: M, type: Type): Head<M["kind"]> {
  return { ...meaning, id: nextId++, type, terms: new Map() } as unknown as Head<M["kind"]>;
}

function sameTerms(left: readonly Term[], right: readonly Term[]): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false;
  return true;
}

export function make(head: Head, args: readonly Term[] = []): Term {
  let hash = 0;
  let size = 1;
  for (const argument of args) {
    hash = (Math.imul(hash, 0x9e3779b1) + argument.id) & 0x3fffffff;
    size += argument.size;
  }
  const first = head.terms.get(hash);
  for (let term = first; term; term = term.sameHash) if (sameTerms(term.args, args)) return term;
  const term = { id: nextId++, head, args, type: head.type, size, sameHash: first };
  head.terms.set(hash, term);
  return term;
}

export function mapArguments(term: Term, change: (argument: Term, index: number) => Term): Term {
  let changed: Term[] | undefined;
  for (let index = 0; index < term.args.length; index++) {
    const argument = change(term.args[index], index);
    if (argument !== term.args[index]) (changed ??= term.args.slice())[index] = argument;
  }
  return changed ? make(term.head, changed) : term;
}

export function isVariable(term: Term): boolean {
  return term.head.kind === "variable";
}

export function isOperator(term: Term, operator: Operator): boolean {
  return term.head.kind === "operator" && term.head.operator === operator;
}

/** Whether the term is computed by something other than a built-in operation. */
export function isCall(term: Term): boolean {
  return term.head.kind === "function" || term.head.kind === "apply";
}

/** Below this size, visiting a shared subterm again costs less than remembering it. */
const smallTerm = 24;
/** Sharing can make a term exponentially large as a tree. No proof works with one past this size. */
export const largestTree = 10_000;

/** Replaces subterms at once, outermost first. They need not be variables. */
export function replace(term: Term, replacements: Substitution): Term {
  let done: Map<Term, Term> | undefined;
  const walk = (node: Term): Term => {
    const replacement = replacements.get(node);
    if (replacement) return replacement;
    if (node.size < smallTerm) return mapArguments(node, walk);
    let result = (done ??= new Map()).get(node);
    if (!result) done.set(node, (result = mapArguments(node, walk)));
    return result;
  };
  return walk(term);
}

export function zip(keys: readonly Term[], values: readonly Term[]): Map<Term, Term> {
  const pairs = new Map<Term, Term>();
  keys.forEach((key, index) => pairs.set(key, values[index]));
  return pairs;
}

/** Each once, children before parents. */
export function subterms(roots: readonly Term[]): Set<Term> {
  const found = new Set<Term>();
  const walk = (node: Term): void => {
    if (found.has(node)) return;
    for (const argument of node.args) walk(argument);
    found.add(node);
  };
  for (const root of roots) walk(root);
  return found;
}

/** In order of first occurrence. */
export function variablesOf(...roots: readonly Term[]): Term[] {
  return [...subterms(roots)].filter(isVariable);
}

export function contains(term: Term, part: Term): boolean {
  if (term === part) return true;
  if (term.size <= part.size) return false;
  if (term.size > 4 * smallTerm) return subterms([term]).has(part);
  return term.args.some((argument) => contains(argument, part));
}

/** Whether `part` lies strictly inside `term` under constructors alone, and so is smaller. */
export function isComponent(part: Term, term: Term): boolean {
  if (term.head.kind !== "constructor" || term.size <= part.size) return false;

  return term.args.some((argument) => argument === part || isComponent(part, argument));
}

/**
 * Extends `bound` so that the pattern becomes the term; on failure `bound` is spoilt. Where
 * `open` is given, other variables match only themselves.
 */
export function match(
  pattern: Term,
  term: Term,
  bound: Map<Term, Term>,
  open?: ReadonlySet<Term>,
): boolean {
  if (isVariable(pattern) && (!open || open.has(pattern))) {
    const previous = bound.get(pattern);
    if (previous) return previous === term;
    bound.set(pattern, term);
    return pattern.type === term.type;
  }
  if (pattern.head !== term.head || pattern.size > term.size) return false;
  if (pattern.head.kind === "equals") return matchEitherWay(pattern, term, bound, open);
  if (pattern.args.length !== term.args.length) return false;
  for (let index = 0; index < term.args.length; index++) {
    if (!match(pattern.args[index], term.args[index], bound, open)) return false;
  }
  return true;
}

function matchEitherWay(
  pattern: Term,
  equation: Term,
  bound: Map<Term, Term>,
  open?: ReadonlySet<Term>,
): boolean {
  const [left, right] = pattern.args;
  return [0, 1].some((side) => {
    const trial = new Map(bound);
    const fits =
      match(left, equation.args[side], trial, open) &&
      match(right, equation.args[1 - side], trial, open);
    if (fits) for (const [variable, value] of trial) bound.set(variable, value);
    return fits;
  });
}

/** A Boolean term as an atom and the value that it gives the atom. */
export function signed(fact: Term): readonly [atom: Term, holds: boolean] {
  return fact.head.kind === "not" ? [fact.args[0], false] : [fact, true];
}
