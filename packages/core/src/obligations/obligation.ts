import type { Position } from "../diagnostics.js";
import type { Expr, Pattern, Variable } from "../ir/expression.js";
import type { Id } from "../ir/id.js";

export type ObligationKind =
  | "precondition"
  | "postcondition"
  | "body assertion"
  | "match exhaustiveness"
  | "map usage"
  | "array usage"
  | "string usage"
  | "division by zero"
  | "modulo by zero"
  | "remainder by zero"
  | "cast correctness"
  | "arithmetic overflow"
  | "strict arithmetic"
  | "class invariant"
  | "choose witness"
  | "termination"
  | "mapping";

/** One thing that is known on the way to a point. Its variables are in scope in later steps. */
export type PathStep =
  | {
      readonly kind: "assume";
      readonly condition: Expr;
      /** It follows from the types' invariants, so an evaluator need not run it. */
      readonly ofType?: true;
      /** It repeats earlier obligations of the function. A proof can often do without it. */
      readonly owed?: true;
    }
  | { readonly kind: "bind"; readonly variable: Variable; readonly value: Expr }
  | { readonly kind: "match"; readonly scrutinee: Expr; readonly pattern: Pattern };

/**
 * For all types and all values of the variables, the path implies the conclusion.
 *
 * It is a statement of a total logic. What would fail when run (a call outside its precondition,
 * `fail`, a match with no case, a division by zero) has an unspecified value, and `assert` is its
 * body. All that may be assumed, invariants included, stands in the path or in a contract.
 */
export interface Goal {
  readonly typeParameters: readonly Id[];
  readonly variables: readonly Variable[];
  readonly path: readonly PathStep[];
  readonly conclusion: Expr;
}

export interface Obligation extends Goal {
  /** The function that owes it. */
  readonly owner: Id;
  readonly kind: ObligationKind;
  readonly position: Position;
  /** For people: "call of head", "loop invariant on entry". */
  readonly detail?: string;
  /** What a proof of the goal leaves to trust, as sentences. */
  readonly assumes?: readonly string[];
  /** Set where no prover need be asked. The goal agrees: it is true, or else it is `false`. */
  readonly decided?:
    | { readonly status: "valid"; readonly by: string }
    | { readonly status: "unknown"; readonly reason: string };
}
