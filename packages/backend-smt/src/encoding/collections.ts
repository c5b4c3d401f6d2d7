import { arraySort } from "./sorts.js";
import { boolSort, type Constructor, intSort, type Sort, type Term } from "./terms.js";
import type { Theory } from "./theory.js";

type Combine = (left: Term, right: Term) => Term;

export function constantArray(theory: Theory, sort: Sort, element: Term, isMap = false): Term {
  const { terms, dialect } = theory;
  const allowed = dialect.constantArrays;
  // With so few keys, a store can turn one constant array into another.
  if (allowed === "any" || (allowed === "empty maps" && isMap && sort.index !== boolSort)) {
    theory.hasConstantArrays = true;
    return terms.make(`(as const ${sort.text})`, [element], sort);
  }
  return theory.helper("everywhere", [element], sort, (array, [value]) =>
    describe(theory, array, () => value),
  );
}

function describe(theory: Theory, array: Term, elementAt: (index: Term) => Term): Term {
  const { terms } = theory;
  const index = theory.index(array.sort.index as Sort);
  return terms.quantify(
    "forall",
    [index],
    terms.equal(terms.select(array, index), elementAt(index)),
  );
}

/** The array that combines the elements of two others, index by index. */
function pointwise(theory: Theory, name: string, left: Term, right: Term, combine: Combine): Term {
  const { terms } = theory;
  if (!theory.dialect.mapsArrays) {
    return theory.helper(name, [left, right], left.sort, (array, [a, b]) =>
      describe(theory, array, (index) => combine(terms.select(a, index), terms.select(b, index))),
    );
  }
  return theory.macro(name, [left, right], (a, b) => {
    const [x, y] = ["?x", "?y"].map((hole) => terms.bound(hole, left.sort.element as Sort));
    const lift = (term: Term): Term => {
      if (term === x || term === y) return term === x ? a : b;
      const isResult = term.sort.text === x.sort.text;
      const sort = isResult ? left.sort : arraySort(left.sort.index as Sort, term.sort);
      if (term.operands.length === 0) return constantArray(theory, sort, term);
      const domain = term.operands.map((operand) => operand.sort.text).join(" ");
      const mapped = ["and", "or", "not"].includes(term.head)
        ? term.head
        : `(${term.head} (${domain}) ${term.sort.text})`;
      return terms.make(`(_ map ${mapped})`, term.operands.map(lift), sort);
    };
    return lift(combine(x, y));
  });
}

export interface SetOperations {
  empty(sort: Sort): Term;
  contains(set: Term, element: Term): Term;
  insert(set: Term, element: Term): Term;
  remove(set: Term, element: Term): Term;
  union: Combine;
  intersection: Combine;
  difference: Combine;
}

export interface BagOperations {
  empty(sort: Sort): Term;
  count(bag: Term, element: Term): Term;
  /** The count must not be negative. */
  add(bag: Term, element: Term, count: Term): Term;
  union: Combine;
  intersection: Combine;
  difference: Combine;
}

function native(theory: Theory, head: string): Combine {
  return (left, right) => theory.terms.make(head, [left, right], left.sort);
}

export function sets(theory: Theory): SetOperations {
  const { terms } = theory;
  if (theory.dialect.finiteCollections) {
    const single = (set: Term, x: Term): Term => terms.make("set.singleton", [x], set.sort);
    return {
      empty: (sort) => terms.make(`(as set.empty ${sort.text})`, [], sort),
      contains: (set, x) => terms.make("set.member", [x, set], boolSort),
      insert: (set, x) => native(theory, "set.union")(set, single(set, x)),
      remove: (set, x) => native(theory, "set.minus")(set, single(set, x)),
      union: native(theory, "set.union"),
      intersection: native(theory, "set.inter"),
      difference: native(theory, "set.minus"),
    };
  }
  return {
    empty: (sort) => constantArray(theory, sort, terms.false),
    contains: (set, x) => terms.select(set, x),
    insert: (set, x) => terms.store(set, x, terms.true),
    remove: (set, x) => terms.store(set, x, terms.false),
    union: (a, b) => pointwise(theory, "set-union", a, b, (x, y) => terms.or([x, y])),
    intersection: (a, b) => pointwise(theory, "set-meet", a, b, (x, y) => terms.and([x, y])),
    difference: (a, b) =>
      pointwise(theory, "set-minus", a, b, (x, y) => terms.and([x, terms.not(y)])),
  };
}

export function bags(theory: Theory): BagOperations {
  const { terms } = theory;
  if (theory.dialect.finiteCollections) {
    const union = native(theory, "bag.union_disjoint");
    return {
      empty: (sort) => terms.make(`(as bag.empty ${sort.text})`, [], sort),
      count: (bag, x) => terms.make("bag.count", [x, bag], intSort),
      add: (bag, x, count) => union(bag, terms.make("bag", [x, count], bag.sort)),
      union,
      intersection: native(theory, "bag.inter_min"),
      difference: native(theory, "bag.difference_subtract"),
    };
  }
  const zero = terms.int(0n);
  const plus: Combine = (x, y) => terms.make("+", [x, y], intSort);
  const atMost: Combine = (x, y) => terms.make("<=", [x, y], boolSort);
  return {
    empty: (sort) => constantArray(theory, sort, zero),
    count: (bag, x) => terms.select(bag, x),
    add: (...operands) =>
      theory.macro("bag-add", operands, (bag, x, count) =>
        terms.store(bag, x, plus(terms.select(bag, x), count)),
      ),
    union: (a, b) => pointwise(theory, "bag-sum", a, b, plus),
    intersection: (a, b) =>
      pointwise(theory, "bag-meet", a, b, (x, y) => terms.ite(atMost(x, y), x, y)),
    difference: (a, b) =>
      pointwise(theory, "bag-minus", a, b, (x, y) =>
        terms.ite(atMost(x, y), zero, terms.make("-", [x, y], intSort)),
      ),
  };
}

/** That no count of a bag is negative, which makes equal bags equal arrays. */
export function isCanonicalBag(theory: Theory, bag: Term): Term {
  const { terms, dialect } = theory;
  if (dialect.finiteCollections) return terms.true;
  const { empty, intersection } = bags(theory);
  return terms.equal(intersection(empty(bag.sort), bag), empty(bag.sort));
}

/** The constructors of what a map holds at a key. */
export function entries(map: Sort): { absent: Constructor; present: Constructor } {
  const [absent, present] = map.element?.constructors as Constructor[];
  return { absent, present };
}

export function mapUnion(theory: Theory, left: Term, right: Term): Term {
  const { terms } = theory;
  const absent = terms.construct(entries(left.sort).absent, []);
  return pointwise(theory, "map-union", left, right, (x, y) =>
    terms.ite(terms.equal(y, absent), x, y),
  );
}
