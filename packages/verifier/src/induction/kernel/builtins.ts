import { booleanType, primitive, simplify, unitLiteral } from "@proofbridge/core";
import {
  type Constructor,
  isComponent,
  isOperator,
  make,
  replace,
  type Term,
  zip,
} from "../terms/term.js";
import { commonFactor, isRingOperation, tighten, times } from "./polynomial.js";
import type { Theory } from "./theory.js";

/** One step by the laws of the built-in heads, or the same term. Its arguments are in normal form. */
export function reduceBuiltIn(term: Term, theory: Theory): Term {
  const { signature } = theory;
  const { head, args } = term;
  const [first] = args;
  if (term.type.kind === "unit") return signature.literal(unitLiteral);
  switch (head.kind) {
    case "not":
      return signature.not(first);
    case "select":
      return signature.select(head.of, head.index, first);
    case "is":
      return test(head.of, first, theory) ?? term;
    case "equals":
      return equation(first, args[1], theory);
    case "apply": {
      if (first.head.kind !== "closure") return term;
      const { captured, parameters, body } = first.head;
      return replace(body, zip([...captured, ...parameters], [...first.args, ...args.slice(1)]));
    }
    case "operator":
      return operation(term, theory) ?? term;
    default:
      return term;
  }
}

/** Where it can, a test becomes an equation with a constant, so that there is one way to say it. */
function test(of: Constructor, target: Term, { signature }: Theory): Term | undefined {
  if (target.head.kind === "constructor") return signature.boolean(target.head === of);
  const others = signature.constructorsOf(target.type).filter((other) => other !== of);
  if (others.length === 0) return signature.true;
  if (of.fields.length === 0) return signature.equals(target, make(of));
  if (others.length > 1 || others[0].fields.length > 0) return undefined;
  return signature.not(signature.equals(target, make(others[0])));
}

function equation(left: Term, right: Term, theory: Theory): Term {
  const { signature, polynomials } = theory;
  const ordered = (a: Term, b: Term): Term =>
    a.id < b.id ? signature.equals(a, b) : signature.equals(b, a);
  if (left === right) return signature.true;
  if (left.head.kind === "literal" && right.head.kind === "literal") return signature.false;
  if (left.type.kind === "boolean") {
    if (left.head.kind === "not") return signature.not(signature.equals(left.args[0], right));
    if (right.head.kind === "not") return signature.not(signature.equals(left, right.args[0]));
    if (left.head.kind === "literal") return left === signature.true ? right : signature.not(right);
    if (right.head.kind === "literal") return equation(right, left, theory);
  }
  if (left.head.kind === "constructor" && right.head.kind === "constructor") {
    if (left.head !== right.head) return signature.false;
    return signature.and(left.args.map((part, index) => signature.equals(part, right.args[index])));
  }
  if (isComponent(left, right) || isComponent(right, left)) return signature.false;
  if (left.type.kind !== "integer") return ordered(left, right);
  const gap = polynomials.gap(signature.equals(left, right));
  const factor = commonFactor(gap);
  if (factor === 0n) return signature.boolean(gap.constant === 0n);
  if (gap.constant % factor !== 0n) return signature.false;
  const reduced = tighten(gap);
  return ordered(polynomials.positivePart(reduced), polynomials.positivePart(times(reduced, -1n)));
}

function operation(term: Term, theory: Theory): Term | undefined {
  const { signature, polynomials } = theory;
  const { head, args, type } = term;
  if (head.kind !== "operator") return undefined;
  if (isRingOperation(term)) return polynomials.term(polynomials.of(term));
  if (head.operator === "lessOrEqual" && args[0].type.kind === "integer") {
    const gap = tighten(polynomials.gap(term));
    if (gap.multiples.size === 0) return signature.boolean(gap.constant >= 0n);
    return make(head, [polynomials.negativePart(gap), polynomials.positivePart(gap)]);
  }
  const literals = args.flatMap((part) => (part.head.kind === "literal" ? part.head.literal : []));
  if (literals.length === args.length) {
    const folded = simplify(primitive(head.operator, literals, type));
    if (folded.kind === "literal") return signature.literal(folded);
  }
  switch (head.operator) {
    case "setContains":
      return membership(args[0], args[1], theory);
    case "setInsert":
      return union([args[0], signature.operator("setOf", [args[1]], type)], term, theory);
    case "setOf":
      if (args.length < 2) return undefined;
      return union(
        args.map((element) => make(head, [element])),
        term,
        theory,
      );
    case "setUnion":
      return union(args, term, theory);
    default:
      return undefined;
  }
}

function membership(set: Term, element: Term, { signature }: Theory): Term | undefined {
  if (set.head.kind !== "operator") return undefined;
  const isIn = (part: Term): Term =>
    signature.operator("setContains", [part, element], booleanType);
  switch (set.head.operator) {
    case "setOf":
      return signature.or(set.args.map((member) => signature.equals(member, element)));
    case "setUnion":
      return signature.or(set.args.map(isIn));
    case "setIntersection":
      return signature.and(set.args.map(isIn));
    case "setDifference":
      return signature.and([isIn(set.args[0]), signature.not(isIn(set.args[1]))]);
    default:
      return undefined;
  }
}

/** One term for all unions of the same sets. */
function union(sets: readonly Term[], { type }: Term, { signature }: Theory): Term {
  const flatten = (set: Term): Term[] =>
    isOperator(set, "setUnion") ? set.args.flatMap(flatten) : [set];
  const empty = signature.operator("setOf", [], type);
  const parts = [...new Set(sets.flatMap(flatten))].filter((set) => set !== empty);
  if (parts.length === 0) return empty;
  return parts
    .sort((a, b) => a.id - b.id)
    .reduce((soFar, set) => signature.operator("setUnion", [soFar, set], type));
}
