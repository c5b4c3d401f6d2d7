import { integerType, wholeNumberOf } from "@proofbridge/core";
import type { Signature } from "../terms/signature.js";
import { isOperator, type Term } from "../terms/term.js";

/** A sum of multiples of atoms, none of them zero. A product of atoms counts as one. */
export interface Polynomial {
  readonly constant: bigint;
  readonly multiples: ReadonlyMap<Term, bigint>;
}

export function constant(value: bigint): Polynomial {
  return { constant: value, multiples: new Map() };
}

function atom(term: Term): Polynomial {
  return { constant: 0n, multiples: new Map([[term, 1n]]) };
}

/** `left + factor * right` */
export function plus(left: Polynomial, right: Polynomial, factor = 1n): Polynomial {
  const multiples = new Map(left.multiples);
  for (const [term, coefficient] of right.multiples) {
    const sum = (multiples.get(term) ?? 0n) + factor * coefficient;
    if (sum === 0n) multiples.delete(term);
    else multiples.set(term, sum);
  }
  return { constant: left.constant + factor * right.constant, multiples };
}

export function times(polynomial: Polynomial, factor: bigint): Polynomial {
  return plus(constant(0n), polynomial, factor);
}

/** Not negative exactly where the given one is negative. */
export function complement(polynomial: Polynomial): Polynomial {
  return plus(constant(-1n), polynomial, -1n);
}

/** The greatest common divisor of the coefficients; 0 for a constant. */
export function commonFactor({ multiples }: Polynomial): bigint {
  let divisor = 0n;
  for (let next of multiples.values()) {
    while (next !== 0n) [divisor, next] = [next, divisor % next];
  }
  return divisor < 0n ? -divisor : divisor;
}

/** Divides by the common factor, rounding down: not negative at just the same whole numbers. */
export function tighten(polynomial: Polynomial): Polynomial {
  const divisor = commonFactor(polynomial);
  if (divisor <= 1n) return polynomial;
  const excess = ((polynomial.constant % divisor) + divisor) % divisor;
  return {
    constant: (polynomial.constant - excess) / divisor,
    multiples: new Map([...polynomial.multiples].map(([term, factor]) => [term, factor / divisor])),
  };
}

/** Whether values of the term's type are whole numbers. */
export function isWhole(term: Term): boolean {
  return term.type.kind === "integer" || term.type.kind === "bitvector";
}

export function isRingOperation({ head, type }: Term): boolean {
  if (type.kind !== "integer" || head.kind !== "operator") return false;
  const { operator } = head;
  return (
    operator === "add" ||
    operator === "subtract" ||
    operator === "multiply" ||
    operator === "negate"
  );
}

/** A product with more monomials, or with a larger one, is left as an atom. */
const mostMonomials = 64;
const largestMonomial = 200;

/** Repeated squaring must not fill the memory. */
function isHuge({ constant, multiples }: Polynomial): boolean {
  return [constant, ...multiples.values()].some((n) => BigInt.asIntN(4096, n) !== n);
}

const byAge = (left: Term, right: Term): number => left.id - right.id;

/** Reads terms as polynomials and writes them back. Bit vector operations wrap, so are atoms. */
export class Polynomials {
  private readonly cache = new Map<Term, Polynomial>();

  constructor(private readonly signature: Signature) {}

  of(term: Term): Polynomial {
    let polynomial = this.cache.get(term);
    if (!polynomial) this.cache.set(term, (polynomial = this.read(term)));
    return polynomial;
  }

  /** The second argument of a comparison less the first. */
  gap({ args }: Term): Polynomial {
    return plus(this.of(args[1]), this.of(args[0]), -1n);
  }

  private read(term: Term): Polynomial {
    const value = term.head.kind === "literal" ? wholeNumberOf(term.head.literal) : undefined;
    if (value !== undefined) return constant(value);
    if (!isRingOperation(term)) return atom(term);
    const [left, right] = term.args.map((argument) => this.of(argument));
    if (isOperator(term, "negate")) return times(left, -1n);
    if (!isOperator(term, "multiply")) return plus(left, right, isOperator(term, "add") ? 1n : -1n);
    if (left.multiples.size * right.multiples.size > mostMonomials) return atom(term);
    if (isHuge(left) || isHuge(right)) return atom(term);
    let product = plus(times(left, right.constant), { ...right, constant: 0n }, left.constant);
    for (const [first, firstFactor] of left.multiples) {
      for (const [second, secondFactor] of right.multiples) {
        if (first.size + second.size > largestMonomial) return atom(term);
        const monomial = [...factorsOf(first), ...factorsOf(second)]
          .sort(byAge)
          .reduce((soFar, factor) => this.operation("multiply", soFar, factor));
        product = plus(product, atom(monomial), firstFactor * secondFactor);
      }
    }
    return product;
  }

  private operation(operator: "add" | "subtract" | "multiply", left: Term, right: Term): Term {
    return this.signature.operator(operator, [left, right], integerType);
  }

  /** The sum of the positive summands. */
  positivePart(polynomial: Polynomial): Term {
    const { signature } = this;
    const summands: Term[] = [];
    for (const term of [...polynomial.multiples.keys()].sort(byAge)) {
      const factor = polynomial.multiples.get(term)!;
      if (factor === 1n) summands.push(term);
      else if (factor > 0n)
        summands.push(this.operation("multiply", signature.number(factor), term));
    }
    if (polynomial.constant > 0n) summands.push(signature.number(polynomial.constant));
    if (summands.length === 0) return signature.number(0n);
    return summands.reduce((sum, summand) => this.operation("add", sum, summand));
  }

  negativePart(polynomial: Polynomial): Term {
    return this.positivePart(times(polynomial, -1n));
  }

  /** One term for all equal polynomials over the integers. */
  term(polynomial: Polynomial): Term {
    if (polynomial.multiples.size === 0) return this.signature.number(polynomial.constant);
    const [positive, negative] = [this.positivePart(polynomial), this.negativePart(polynomial)];
    if (negative === this.signature.number(0n)) return positive;
    return this.operation("subtract", positive, negative);
  }

  /** What each atom that can stand alone equals, where the polynomial is zero. */
  solutions(polynomial: Polynomial): [atom: Term, value: Term][] {
    return [...polynomial.multiples]
      .filter(([term, factor]) => (factor === 1n || factor === -1n) && !isRingOperation(term))
      .map(([term, factor]) => [term, this.term(plus(atom(term), polynomial, -factor))]);
  }
}

function factorsOf(monomial: Term): Term[] {
  return isOperator(monomial, "multiply") ? monomial.args.flatMap(factorsOf) : [monomial];
}
