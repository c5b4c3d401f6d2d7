import type { Term } from "./term.js";

/** Isabelle's outer syntax, as far as we write it. */
export type Command =
  | { readonly kind: "section"; readonly title: string }
  /** Prose, which may come from the user. */
  | { readonly kind: "text"; readonly paragraphs: readonly string[] }
  | { readonly kind: "verbatim"; readonly text: string }
  | {
      readonly kind: "datatype";
      readonly types: readonly DatatypeSpecification[];
      /** Without the support for testing and code generation, which takes most of its time. */
      readonly lean?: boolean;
    }
  | { readonly kind: "consts"; readonly constant: Declaration }
  | Specification
  | { readonly kind: "termination"; readonly proof: ProofText }
  | Lemma
  | { readonly kind: "type mapping"; readonly type: Term; readonly constructors: readonly Term[] };

export interface Declaration {
  readonly name: string;
  readonly type: Term;
}

export interface DatatypeSpecification {
  readonly name: string;
  readonly parameters: readonly Term[];
  readonly constructors: readonly {
    readonly name: string;
    readonly discriminator?: string;
    readonly fields: readonly Declaration[];
  }[];
}

export interface Specification {
  readonly kind: "definition" | "fun" | "function";
  readonly constants: readonly Declaration[];
  readonly equations: readonly Term[];
  /** The equations may overlap, and the first that fits counts. */
  readonly sequential: boolean;
  /** The equations are for the `unroll` method, since the simplifier might loop on them. */
  readonly unrolled: boolean;
}

export interface Lemma {
  readonly kind: "lemma" | "mapping_lemma";
  readonly name: string;
  readonly attribute?: Attribute;
  readonly fixes: readonly Declaration[];
  readonly assumes: readonly Assumption[];
  readonly shows: readonly Term[];
  readonly proof: ProofText;
}

export interface Assumption {
  readonly claim: Term;
  readonly attribute?: Attribute;
}

/** The attribute's name, then its arguments. */
export type Attribute = readonly string[];

export type ProofText =
  { readonly kind: "oops" } | { readonly kind: "by"; readonly method: string } | Attempt;

export interface Attempt {
  readonly kind: "attempt";
  /** Whole proof methods, tried first. */
  readonly methods?: readonly string[];
  /** Arguments for the `induct` method. */
  readonly induction?: string;
  /** A well-founded relation, for a termination proof. */
  readonly relation?: Term;
  /** Lemmas to use, as far as they were proved. */
  readonly facts?: readonly string[];
}
