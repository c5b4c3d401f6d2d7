import type { Position } from "../diagnostics.js";
import type { Expr, Variable } from "./expression.js";
import type { Id } from "./id.js";
import type { Type } from "./type.js";

/** Closed: it holds every definition that its definitions mention, in source order. */
export interface Program {
  readonly datatypes: readonly DatatypeDefinition[];
  readonly functions: readonly FunctionDefinition[];
}

/** Opaque data for a back end or a strategy, such as `isabelle.function` with `{ term }`. */
export interface Annotation {
  readonly name: string;
  readonly arguments: Readonly<Record<string, string>>;
  readonly position: Position;
}

interface Definition {
  readonly id: Id;
  /** As reports show it and `--functions` selects it: `Queue.enqueue`. */
  readonly qualifiedName: string;
  readonly position: Position;
  readonly annotations: readonly Annotation[];
  /** The text of the doc comment, without its markers. */
  readonly documentation?: string;
}

/** `library` is the bundled one, which our tests verify; `derived` is made and vouched for by core. */
export type Origin = "user" | "library" | "derived";

export interface DatatypeDefinition extends Definition {
  readonly origin: Origin;
  readonly typeParameters: readonly Id[];
  readonly constructors: readonly ConstructorDefinition[];
  /** A Boolean function of one value of this type, with the same number of type parameters. */
  readonly invariant?: Id;
  /** What is taken for granted of its values. Each completes the sentence "It assumes ...". */
  readonly assumes?: readonly string[];
}

export interface ConstructorDefinition extends Definition {
  readonly fields: readonly Field[];
  /** Written without an argument list in the source language. */
  readonly singleton?: true;
  /** The source language's `==` compares such values by reference, as it does functions. */
  readonly comparedByReference?: true;
}

export interface Field {
  readonly id: Id;
  readonly type: Type;
}

export interface FunctionDefinition extends Definition {
  readonly origin: Origin;
  readonly typeParameters: readonly Id[];
  readonly parameters: readonly Variable[];
  readonly resultType: Type;
  readonly precondition?: Expr;
  readonly postcondition?: Postcondition;
  /** Without one, the function is unknown but for its contract, which is taken on trust. */
  readonly body?: Expr;
  /** The user's lexicographic measure: integers, bit vectors, or data that counts by its size. */
  readonly decreases?: readonly Expr[];
  /** Why a recursive function should end. Set by `prepare`; absent where no reason was found. */
  readonly termination?: Termination;
  /** The user asks that its obligations be taken on trust. */
  readonly trusted?: "extern" | "library";
  /** Provers see the body only through `unfold`. */
  readonly opaque?: true;
  /** Stands for a loop of the function it is named after; its contract is the loop's invariant. */
  readonly loop?: true;
  /** Made by the frontend rather than written: an accessor, a default argument, an invariant. */
  readonly synthetic?: true;
  /** What is taken for granted of its calls. Each completes the sentence "It assumes ...". */
  readonly assumes?: readonly string[];
  /** It has no body since that is left to be written, and a call fails until then. */
  readonly unwritten?: true;
  /** It states a law of its first parameter, which is assumed of all values of these datatypes. */
  readonly upholds?: readonly Id[];
}

export interface Postcondition {
  readonly result: Variable;
  readonly condition: Expr;
  readonly position: Position;
}

export type Termination =
  /** Every call within the recursive group passes a proper part of this parameter. */
  | { readonly kind: "structural"; readonly parameter: number }
  /**
   * Integers over the parameters, as many in each function of the group. At every call within the
   * group, one that is not negative beforehand falls, and none before it grows.
   */
  | { readonly kind: "measure"; readonly components: readonly Expr[] };
