export type DialectName = "standard" | "z3" | "cvc5";

/** All that differs between solvers. */
export interface Dialect {
  readonly name: DialectName;
  /**
   * What `(as const ...)` is used for; an axiom describes the other arrays. cvc5 takes only values
   * in it, and fails if two different constant arrays meet.
   */
  readonly constantArrays: "none" | "empty maps" | "any";
  /** The option that a script must set before it may hold one. */
  readonly constantArrayOption?: string;
  /** Whether `(_ map f)` and `lambda` make arrays. If not, an axiom describes the result. */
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
  cvc5: {
    ...standard,
    name: "cvc5",
    constantArrays: "empty maps",
    constantArrayOption: ":arrays-exp",
    finiteCollections: true,
  },
};
