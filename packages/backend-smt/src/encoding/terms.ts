export interface Sort {
  readonly text: string;
  /** Names the sort inside the names of instances, as in `List<Int>`. */
  readonly label: string;
  /** Whether each element stands for an IR value. Not so where sets may be infinite, for one. */
  readonly exact: boolean;
  /** Of a bit vector. */
  readonly width?: number;
  /** Of integers that stand for fixed-width numbers. */
  readonly range?: readonly [bigint, bigint];
  /** Of an array, or of a native set or bag. */
  readonly index?: Sort;
  readonly element?: Sort;
  readonly constructors?: readonly Constructor[];
}

export interface Constructor {
  readonly name: string;
  readonly sort: Sort;
  readonly fields: readonly { readonly name: string; readonly sort: Sort }[];
}

/** Terms are shared: two of the same shape are the same object. */
export interface Term {
  readonly id: number;
  readonly head: string;
  readonly operands: readonly Term[];
  readonly sort: Sort;
  /** The bound variables that occur free in it. It is closed if there are none. */
  readonly free: readonly Term[];
  /** A bit vector's is unsigned; a real's or a string's is its text. */
  readonly literal?: boolean | bigint | string;
  /** The constructor that it applies, tests for, or takes a field of. */
  readonly built?: Constructor;
  readonly tested?: Constructor;
  readonly selected?: Constructor;
  /** Of `forall` and `exists` (body, then triggers) and of `let` (values, then body). */
  readonly binders?: readonly Term[];
}

const builtIn = (text: string, exact = true): Sort => ({ text, label: text, exact });
export const boolSort = builtIn("Bool");
export const intSort = builtIn("Int");
export const realSort = builtIn("Real");
export const stringSort = builtIn("String", false);

export function bitVectorSort(width: number): Sort {
  return { text: `(_ BitVec ${width})`, label: `Bits${width}`, exact: true, width };
}

const none: readonly Term[] = [];

export function freeIn(terms: readonly Term[]): readonly Term[] {
  let free = none;
  for (const term of terms) {
    if (free.length === 0) free = term.free;
    else if (term.free.some((v) => !free.includes(v))) free = [...new Set([...free, ...term.free])];
  }
  return free;
}

/** Builds terms, and folds what is decided by literals and constructors. */
export class Terms {
  private readonly shared = new Map<string, Term>();
  readonly true = this.literal("true", boolSort, true);
  readonly false = this.literal("false", boolSort, false);

  make(head: string, operands: readonly Term[], sort: Sort, extra?: Partial<Term>): Term {
    let key = head;
    for (const operand of operands) key += ` ${operand.id}`;
    for (const binder of extra?.binders ?? none) key += `|${binder.id}`;
    let term = this.shared.get(key);
    if (!term) {
      term = { id: this.shared.size, head, operands, sort, free: freeIn(operands), ...extra };
      this.shared.set(key, term);
    }
    return term;
  }

  /** A variable for a binder. */
  bound(name: string, sort: Sort): Term {
    const key = `${name}:${sort.text}:${sort.range}`;
    let term = this.shared.get(key);
    if (!term) {
      const free: Term[] = [];
      term = { id: this.shared.size, head: name, operands: none, sort, free };
      free.push(term);
      this.shared.set(key, term);
    }
    return term;
  }

  literal(text: string, sort: Sort, literal: Term["literal"] = text): Term {
    return this.make(text, none, sort, { literal });
  }

  bool(value: boolean): Term {
    return value ? this.true : this.false;
  }

  int(value: bigint): Term {
    return this.literal(value < 0n ? `(- ${-value})` : `${value}`, intSort, value);
  }

  bits(value: bigint, width: number): Term {
    const unsigned = BigInt.asUintN(width, value);
    return this.literal(`(_ bv${unsigned} ${width})`, bitVectorSort(width), unsigned);
  }

  not(operand: Term): Term {
    if (operand.literal !== undefined) return this.bool(!operand.literal);
    return operand.head === "not" ? operand.operands[0] : this.make("not", [operand], boolSort);
  }

  and(operands: readonly Term[]): Term {
    return this.connect("and", operands, this.true, this.false);
  }

  or(operands: readonly Term[]): Term {
    return this.connect("or", operands, this.false, this.true);
  }

  private connect(head: string, operands: readonly Term[], neutral: Term, decisive: Term): Term {
    const kept = new Set(operands);
    if (kept.has(decisive)) return decisive;
    kept.delete(neutral);
    const [first = neutral] = kept;
    return kept.size <= 1 ? first : this.make(head, [...kept], boolSort);
  }

  implies(premise: Term, conclusion: Term): Term {
    if (premise === conclusion) return this.true;
    if (premise.literal !== undefined || conclusion.literal !== undefined) {
      return this.or([this.not(premise), conclusion]);
    }
    return this.make("=>", [premise, conclusion], boolSort);
  }

  ite(condition: Term, whenTrue: Term, whenFalse: Term): Term {
    if (condition === this.true || whenTrue === whenFalse) return whenTrue;
    if (condition === this.false) return whenFalse;
    if (whenTrue === this.true) return this.or([condition, whenFalse]);
    if (whenFalse === this.false) return this.and([condition, whenTrue]);
    return this.make("ite", [condition, whenTrue, whenFalse], whenTrue.sort);
  }

  equal(left: Term, right: Term): Term {
    if (left === right) return this.true;
    if (left.literal !== undefined && right.literal !== undefined) return this.false;
    if (typeof right.literal === "boolean") return right.literal ? left : this.not(left);
    if (left.built && right.built) {
      if (left.built !== right.built) return this.false;
      return this.and(left.operands.map((field, i) => this.equal(field, right.operands[i])));
    }
    return this.make("=", [left, right], boolSort);
  }

  construct(built: Constructor, fields: readonly Term[]): Term {
    return this.make(built.name, fields, built.sort, { built });
  }

  is(constructor: Constructor, target: Term): Term {
    if (target.built) return this.bool(target.built === constructor);
    if (constructor.sort.constructors?.length === 1) return this.true;
    return this.make(`(_ is ${constructor.name})`, [target], boolSort, { tested: constructor });
  }

  field(constructor: Constructor, index: number, target: Term): Term {
    if (target.built === constructor) return target.operands[index];
    const { name, sort } = constructor.fields[index];
    return this.make(name, [target], sort, { selected: constructor });
  }

  select(array: Term, index: Term): Term {
    return this.make("select", [array, index], array.sort.element as Sort);
  }

  store(array: Term, index: Term, element: Term): Term {
    return this.make("store", [array, index, element], array.sort);
  }

  /** No sort is empty, so a variable that does not occur is left out. */
  quantify(
    quantifier: "forall" | "exists",
    variables: readonly Term[],
    body: Term,
    trigger?: Term,
  ): Term {
    const binders = variables.filter((variable) => body.free.includes(variable));
    if (binders.length === 0) return body;
    const free = body.free.filter((variable) => !binders.includes(variable));
    const usable =
      trigger?.operands.length && binders.every((variable) => trigger.free.includes(variable));
    return this.make(quantifier, usable ? [body, trigger] : [body], boolSort, { binders, free });
  }

  let(variable: Term, value: Term, body: Term): Term {
    if (!body.free.includes(variable)) return body;
    if (body === variable) return value;
    const free = freeIn([value, ...body.free.filter((other) => other !== variable)]);
    return this.make("let", [value, body], body.sort, { binders: [variable], free });
  }
}
