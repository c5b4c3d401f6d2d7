import type { Operator } from "@proofbridge/core";
import { sets } from "./collections.js";
import { arithmetic, compare } from "./numbers.js";
import { setSize } from "./operations.js";
import type { Sort, Term } from "./terms.js";
import type { Theory } from "./theory.js";

/** The size of a finite set is 0 if it is empty, and positive otherwise. */
export function sizeBounds(theory: Theory, set: Term): Term {
  const { terms } = theory;
  const size = setSize(theory, set);
  const isEmpty = terms.equal(set, sets(theory).empty(set.sort));
  const zero = terms.int(0n);
  return terms.ite(isEmpty, terms.equal(size, zero), compare(terms, ">", size, zero));
}

/** The definition of size, one element at a time: `rest` is the set without some element of it. */
export function sizeStep(theory: Theory, set: Term): { law: Term; element: Term; rest: Term } {
  const { terms } = theory;
  const { contains, remove } = sets(theory);
  const element = theory.uninterpreted("some-element", [set], set.sort.index as Sort);
  const rest = remove(set, element);
  const larger = arithmetic(terms, "add", [setSize(theory, rest), terms.int(1n)]);
  return {
    law: terms.and([contains(set, element), terms.equal(setSize(theory, set), larger)]),
    element,
    rest,
  };
}

export const SIZED_OPERATORS: readonly Operator[] = [
  "setInsert",
  "setContains",
  "setUnion",
  "setIntersection",
  "setDifference",
  "setSubset",
];

/** What one of the `SIZED_OPERATORS` does to the sizes of finite sets. */
export function sizeLaw(theory: Theory, operator: Operator, set: Term, other: Term): Term {
  const { terms } = theory;
  const { contains, insert, remove, union, intersection, difference } = sets(theory);
  const sized: Term[] = [];
  const size = (of: Term): Term => (sized.push(of), setSize(theory, of));
  const isSum = (whole: Term, part: Term, rest: Term): Term =>
    terms.equal(size(whole), arithmetic(terms, "add", [size(part), rest]));
  const laws: Term[] = [];
  if (operator === "setInsert" || operator === "setContains") {
    const without = remove(set, other);
    const one = terms.int(1n);
    laws.push(isSum(set, without, terms.ite(contains(set, other), one, terms.int(0n))));
    if (operator === "setInsert") laws.push(isSum(insert(set, other), without, one));
  } else {
    const shared = size(intersection(set, other));
    laws.push(isSum(set, difference(set, other), shared));
    laws.push(isSum(other, difference(other, set), shared));
    if (operator === "setUnion") {
      laws.push(isSum(union(set, other), other, size(difference(set, other))));
    }
  }
  return terms.and([...laws, ...sized.map((each) => sizeBounds(theory, each))]);
}
