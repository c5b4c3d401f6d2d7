import { int32Type, type Operator, type Primitive } from "@proofbridge/core";
import { bags, constantArray, entries, mapUnion, sets } from "./collections.js";
import { arithmetic, compare, convert, isSigned, shift, stringOf, wholeNumber } from "./numbers.js";
import {
  bitVectorSort,
  boolSort,
  type Constructor,
  intSort,
  type Sort,
  stringSort,
  type Term,
} from "./terms.js";
import type { Theory } from "./theory.js";

type Encode = (theory: Theory, operands: readonly Term[], node: Primitive) => Term;

/** The value of a partial operation is unspecified where what it needs does not hold. */
type Operation = Encode | { readonly needs: Encode; readonly value: Encode };

/** These evaluate their operands as needed, or speak of calls, so the translator has them. */
type Control = "and" | "or" | "implies" | "unfold";

const sameSort =
  (head: string): Encode =>
  ({ terms }, operands) =>
    terms.make(head, operands, operands[0].sort);

const nonZeroDivisor: Encode = ({ terms }, [, divisor]) =>
  terms.not(terms.equal(divisor, wholeNumber(terms, 0n, divisor.sort)));

function divide(part: "quotient" | "remainder"): Encode {
  const [whole, signed, unsigned] =
    part === "quotient" ? ["div", "bvsdiv", "bvudiv"] : ["mod", "bvsrem", "bvurem"];
  return (theory, operands, { type }) => {
    const { terms } = theory;
    if (type.kind === "real") return terms.make("/", operands, operands[0].sort);
    if (type.kind === "bitvector" && theory.words === "bits") {
      return terms.make(type.signed ? signed : unsigned, operands, operands[0].sort);
    }
    // SMT-LIB's division rounds towards zero only for a dividend that is not negative.
    return theory.macro(`jvm-${part}`, operands, (a, b) => {
      const negate = (x: Term): Term => arithmetic(terms, "negate", [x]);
      const divided = (x: Term): Term => {
        if (typeof x.literal !== "bigint" || typeof b.literal !== "bigint" || b.literal === 0n) {
          return terms.make(whole, [x, b], intSort);
        }
        return terms.int(part === "quotient" ? x.literal / b.literal : x.literal % b.literal);
      };
      const isNatural = compare(terms, "<=", terms.int(0n), a);
      return terms.ite(isNatural, divided(a), negate(divided(negate(a))));
    });
  };
}

function order(head: "<" | "<=" | ">" | ">="): Encode {
  return ({ terms }, [a, b], node) => compare(terms, head, a, b, isSigned(node.arguments[0].type));
}

function pairs(operands: readonly Term[]): [Term, Term][] {
  return operands.flatMap((first, i): [Term, Term][] => (i % 2 ? [] : [[first, operands[i + 1]]]));
}

function put({ terms }: Theory, map: Term, key: Term, value?: Term): Term {
  const { absent, present } = entries(map.sort);
  const entry = value ? terms.construct(present, [value]) : terms.construct(absent, []);
  return terms.store(map, key, entry);
}

const mapContains: Encode = ({ terms }, [map, key]) =>
  terms.is(entries(map.sort).present, terms.select(map, key));

function arrayConstructor(sort: Sort): Constructor {
  return (sort.constructors as Constructor[])[0];
}

function arrayPart({ terms }: Theory, array: Term, part: "length" | "elements"): Term {
  return terms.field(arrayConstructor(array.sort), part === "length" ? 0 : 1, array);
}

function arrayLength(theory: Theory, array: Term): Term {
  const length = arrayPart(theory, array, "length");
  if (!length.sort.width) return length;
  if (typeof length.literal === "bigint") return theory.terms.bits(length.literal, 32);
  return theory.terms.make("(_ zero_extend 1)", [length], bitVectorSort(32));
}

function storedLength({ terms }: Theory, length: Term, sort: Sort): Term {
  if (typeof length.literal === "bigint") return wholeNumber(terms, length.literal, sort);
  return sort.width ? terms.make(`(_ extract ${sort.width - 1} 0)`, [length], sort) : length;
}

const indexInRange: Encode = (theory, [array, index]) =>
  theory.terms.and([
    compare(theory.terms, "<=", wholeNumber(theory.terms, 0n, index.sort), index),
    compare(theory.terms, "<", index, arrayLength(theory, array)),
  ]);

export const operations: Readonly<Record<Exclude<Operator, Control>, Operation>> = {
  not: ({ terms }, [a]) => terms.not(a),
  equals: ({ terms }, [a, b]) => terms.equal(a, b),

  add: ({ terms }, operands) => arithmetic(terms, "add", operands),
  subtract: ({ terms }, operands) => arithmetic(terms, "subtract", operands),
  multiply: ({ terms }, operands) => arithmetic(terms, "multiply", operands),
  negate: ({ terms }, operands) => arithmetic(terms, "negate", operands),
  divide: { needs: nonZeroDivisor, value: divide("quotient") },
  remainder: { needs: nonZeroDivisor, value: divide("remainder") },
  modulo: {
    needs: ({ terms }, [, modulus]) => compare(terms, ">", modulus, terms.int(0n)),
    value: sameSort("mod"),
  },
  less: order("<"),
  lessOrEqual: order("<="),
  greater: order(">"),
  greaterOrEqual: order(">="),

  bitAnd: sameSort("bvand"),
  bitOr: sameSort("bvor"),
  bitXor: sameSort("bvxor"),
  bitNot: sameSort("bvnot"),
  shiftLeft: ({ terms }, [a, count]) => shift(terms, "bvshl", a, count),
  shiftRight: ({ terms }, [a, count], { type }) =>
    shift(terms, isSigned(type) ? "bvashr" : "bvlshr", a, count),
  shiftRightUnsigned: ({ terms }, [a, count]) => shift(terms, "bvlshr", a, count),
  convert: (theory, [a], node) => convert(theory, a, node.arguments[0].type, node.type),

  stringConcat: sameSort("str.++"),
  stringLength: ({ terms }, operands) => terms.make("str.len", operands, intSort),
  substring: {
    needs: ({ terms }, [text, from, until]) =>
      terms.make(
        "<=",
        [terms.int(0n), from, until, terms.make("str.len", [text], intSort)],
        boolSort,
      ),
    value: ({ terms }, [text, from, until]) =>
      terms.make(
        "str.substr",
        [text, from, arithmetic(terms, "subtract", [until, from])],
        stringSort,
      ),
  },
  stringOf: (theory, [a], node) => stringOf(theory, a, node.arguments[0].type),

  setOf: (theory, elements, { type }) => {
    const { empty, insert } = sets(theory);
    return elements.reduce((set, element) => insert(set, element), empty(theory.sorts.of(type)));
  },
  setContains: (theory, [set, element]) => sets(theory).contains(set, element),
  setInsert: (theory, [set, element]) => sets(theory).insert(set, element),
  setUnion: (theory, [a, b]) => sets(theory).union(a, b),
  setIntersection: (theory, [a, b]) => sets(theory).intersection(a, b),
  setDifference: (theory, [a, b]) => sets(theory).difference(a, b),
  setSubset: (theory, operands) =>
    theory.macro("set-subset", operands, (a, b) => {
      const { difference, empty } = sets(theory);
      return theory.terms.equal(difference(a, b), empty(a.sort));
    }),
  setSize: (theory, [set]) => setSize(theory, set),

  mapOf: (theory, operands, { type }) => {
    const sort = theory.sorts.of(type);
    const empty = constantArray(
      theory,
      sort,
      theory.terms.construct(entries(sort).absent, []),
      true,
    );
    return pairs(operands).reduce((map, [key, value]) => put(theory, map, key, value), empty);
  },
  mapContains,
  mapGet: {
    needs: mapContains,
    value: ({ terms }, [map, key]) =>
      terms.field(entries(map.sort).present, 0, terms.select(map, key)),
  },
  mapRemoved: (theory, [map, key]) => put(theory, map, key),
  mapUpdated: (theory, [map, key, value]) => put(theory, map, key, value),
  mapUnion: (theory, [a, b]) => mapUnion(theory, a, b),

  bagOf: (theory, operands, { type }) => {
    const { terms } = theory;
    const { empty, add } = bags(theory);
    const zero = terms.int(0n);
    const natural = (count: Term): Term => terms.ite(compare(terms, "<", count, zero), zero, count);
    return pairs(operands).reduce(
      (bag, [element, count]) => add(bag, element, natural(count)),
      empty(theory.sorts.of(type)),
    );
  },
  bagCount: (theory, [bag, element]) => bags(theory).count(bag, element),
  bagInsert: (theory, [bag, element]) => bags(theory).add(bag, element, theory.terms.int(1n)),
  bagUnion: (theory, [a, b]) => bags(theory).union(a, b),
  bagIntersection: (theory, [a, b]) => bags(theory).intersection(a, b),
  bagDifference: (theory, [a, b]) => bags(theory).difference(a, b),

  arrayOf: (theory, elements, { type }) => {
    const { terms } = theory;
    const array = theory.sorts.constructorOf(type);
    const stored = elements.reduce(
      (rest, element, index) =>
        terms.store(rest, wholeNumber(terms, BigInt(index), theory.sorts.of(int32Type)), element),
      theory.uninterpreted("no-elements", [], array.fields[1].sort),
    );
    return terms.construct(array, [
      wholeNumber(terms, BigInt(elements.length), array.fields[0].sort),
      stored,
    ]);
  },
  arrayFill: {
    needs: ({ terms }, [length]) =>
      compare(terms, ">=", length, wholeNumber(terms, 0n, length.sort)),
    value: (theory, [length, element], { type }) => {
      const { terms } = theory;
      const array = theory.sorts.constructorOf(type);
      const unsigned = storedLength(theory, length, array.fields[0].sort);
      return terms.construct(array, [
        unsigned,
        constantArray(theory, array.fields[1].sort, element),
      ]);
    },
  },
  arrayLength: (theory, [array]) => arrayLength(theory, array),
  arrayGet: {
    needs: indexInRange,
    value: (theory, [array, index]) =>
      theory.terms.select(arrayPart(theory, array, "elements"), index),
  },
  arrayUpdated: {
    needs: indexInRange,
    value: (theory, [array, index, element]) =>
      theory.terms.construct(arrayConstructor(array.sort), [
        arrayPart(theory, array, "length"),
        theory.terms.store(arrayPart(theory, array, "elements"), index, element),
      ]),
  },
};

/** Uninterpreted: its laws are in set-size.ts. */
export function setSize(theory: Theory, set: Term): Term {
  return theory.uninterpreted("set-size", [set], intSort);
}
