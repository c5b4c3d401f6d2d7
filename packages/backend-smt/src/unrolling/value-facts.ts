import { type BitVectorType, type Expr, isPrimitive, type Operator } from "@proofbridge/core";
import { bags, isCanonicalBag, sets } from "../encoding/collections.js";
import { compare } from "../encoding/numbers.js";
import { SIZED_OPERATORS, sizeBounds, sizeLaw, sizeStep } from "../encoding/set-size.js";
import type { Sort, Term } from "../encoding/terms.js";
import { type Path, under } from "../encoding/translator.js";
import { rangeOf, within } from "../encoding/words.js";
import type { Frontier } from "./frontier.js";
import type { Query } from "./query.js";

const KEYED_OPERATORS: readonly Operator[] = [
  "setContains",
  "setInsert",
  "mapContains",
  "mapRemoved",
  "mapUpdated",
  "bagCount",
  "bagInsert",
];

const WRAPPING_OPERATORS: readonly Operator[] = [
  "add",
  "subtract",
  "negate",
  "multiply",
  "convert",
];

/** Facts that wait until something asks about their sort, as most problems never do. */
class Deferred {
  private readonly waiting = new Map<string, { sort: Sort; facts: (() => void)[] }>();

  add(sort: Sort, state: () => void): void {
    const entry = this.waiting.get(sort.text);
    if (entry) entry.facts.push(state);
    else this.waiting.set(sort.text, { sort, facts: [state] });
  }

  release(isWanted: (sort: Sort) => boolean): void {
    for (const { sort, facts } of this.waiting.values()) {
      if (isWanted(sort)) for (const state of facts.splice(0)) state();
    }
  }
}

/** What holds of IR values and not of all elements of their sorts, said of the terms that occur. */
export class ValueFacts {
  /** The closed terms that are looked up in a collection or put into one. */
  readonly keys = new Set<Term>();
  private readonly valueFacts = new Deferred();
  private readonly sizeFacts = new Deferred();
  private readonly bagFacts = new Deferred();
  private needsCanonicalBags = false;
  private readonly sized = new Set<string>();
  private readonly seen = new Set<string>();
  private readonly inRange = new Set<Term>();
  private readonly canonical = new Set<Term>();

  constructor(
    private readonly query: Query,
    private readonly frontier: Frontier,
    private readonly real: Term,
  ) {}

  /** Hears of each value that the program computes. */
  computed(expr: Expr, term: Term, path: Path): void {
    const { query } = this;
    if (expr.type.kind === "bitvector") return this.bound(expr, expr.type, term);
    if (term.sort.exact) return;
    if (term.free[0] !== term) {
      this.valueFacts.add(term.sort, () => query.assume(query.isValue(term), path));
    }
    if (expr.type.kind !== "bag" || this.canonical.has(term)) return;
    this.canonical.add(term);
    const isBuiltHere = expr.kind === "primitive" && expr.operator.startsWith("bag");
    if (!isBuiltHere) this.bagFacts.add(term.sort, () => query.assume(isCanonicalBag(query, term)));
  }

  /** Arithmetic keeps an integer word in range. Of any other source, that has to be said. */
  private bound(expr: Expr, type: BitVectorType, term: Term): void {
    const { query } = this;
    if (query.words === "bits") return;
    const [least, most] = rangeOf(type);
    const isLength = isPrimitive(expr, "arrayLength");
    const isDerived = expr.kind === "if" || WRAPPING_OPERATORS.some((op) => isPrimitive(expr, op));
    if (isDerived) this.inRange.add(term);
    if (term.free[0] === term || (this.inRange.has(term) && !isLength)) return;
    this.inRange.add(term);
    query.assume(within(query.terms, term, [isLength ? 0n : least, most]));
  }

  operated(operator: Operator, operands: readonly Term[], path: Path): void {
    const { query } = this;
    const [collection, other] = operands;
    if (KEYED_OPERATORS.includes(operator) && other.free.length === 0) this.keys.add(other);
    if (operator === "bagIntersection" || operator === "bagDifference")
      this.needsCanonicalBags = true;
    if (operator === "bagCount") {
      query.assume(
        compare(query.terms, ">=", bags(query).count(collection, other), query.terms.int(0n)),
      );
    }
    if (operator === "setSize") this.measure(collection, path);
    if (SIZED_OPERATORS.includes(operator)) {
      this.sizeFacts.add(collection.sort, () =>
        query.assume(sizeLaw(query, operator, collection, other)),
      );
    }
    if (operator !== "setOf" && operator !== "mapOf" && operator !== "bagOf") return;
    for (const key of operands) if (key.free.length === 0) this.keys.add(key);
  }

  /** States the facts that have come to matter. */
  flush(): void {
    this.bagFacts.release(() => this.needsCanonicalBags);
    this.sizeFacts.release((sort) => this.sized.has(sort.text));
    this.valueFacts.release((sort) => this.query.isRestricted(sort));
  }

  /**
   * That counts are never negative is costly to say and seldom needed, so it waits for an operation
   * or a model that needs it. False if there was nothing to say.
   */
  tighten(): boolean {
    if (this.needsCanonicalBags || this.canonical.size === 0) return false;
    this.needsCanonicalBags = true;
    this.flush();
    return true;
  }

  /** A counterexample must not get round a quantifier by calling some of its range no value. */
  quantifiedOver(sort: Sort): void {
    const { query } = this;
    const any = query.index(sort);
    const allAreValues = query.terms.quantify("forall", [any], query.isValue(any));
    query.assume(query.terms.implies(this.real, allAreValues));
  }

  /** Size is unrolled like a recursive function, so that a model's sizes are exact. */
  private measure(set: Term, path: Path): void {
    const { query } = this;
    const { terms } = query;
    const key = `${set.id} ${path.closed.id} ${path.open.id}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.sized.add(set.sort.text);
    query.assume(sizeBounds(query, set));
    const inhabited = terms.not(terms.equal(set, sets(query).empty(set.sort)));
    const inner = under(terms, path, inhabited);
    const expand = (): void => {
      const { law, element, rest } = sizeStep(query, set);
      if (element.free.length === 0) this.keys.add(element);
      query.assume(law, inner);
      this.measure(rest, inner);
    };
    this.frontier.add({ path: inner, expand });
  }
}
