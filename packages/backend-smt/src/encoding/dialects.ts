export type DialectName = "standard" | "z3" | "cvc5";

/** All that differs between solvers. */
export interface Dialect {
  readonly name: DialectName;
  /** Which elements `(as const ...)` takes. For the others, an axiom describes the array. */
  readonly constantArrays: "none" | "values" | "any";
  /** Whether `(_ map f)` combines arrays. If not, an axiom describes the result. */
  readonly mapsArrays: boolean;
  /** Whether it has theories of finite sets and bags. If not, they are arrays. */
  readonly finiteCollections: boolean;
}

const standard: Dialect = {
  name: "standard",
  constantArrays: "none",
  mapsArrays: false,
  finiteCollections: false,
};

export const dialects: Readonly<Record<DialectName, Dialect>> = {
  standard,
  z3: { ...standard, name: "z3", constantArrays: "any", mapsArrays: true },
  cvc5: { ...standard, name: "cvc5", constantArrays: "values", finiteCollections: true },
};
