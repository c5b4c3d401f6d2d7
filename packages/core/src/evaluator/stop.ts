import type { Position } from "../diagnostics.js";
import type { ObligationKind } from "../obligations/obligation.js";

/**
 * Why an evaluation gave no value. It is thrown inside the evaluator, and is no `Error` because
 * testing throws thousands a second and has no use for a stack trace.
 */
export type Stop =
  /** The JVM would throw here. */
  | {
      readonly status: "failure";
      readonly kind: ObligationKind;
      readonly message: string;
      readonly position?: Position;
    }
  /** A function without a body, a quantifier or a `choose`. */
  | { readonly status: "unrunnable"; readonly message: string }
  /** Out of fuel or stack, or a value grew too large. */
  | { readonly status: "exhausted"; readonly message: string }
  /** A call is waiting for the same call. */
  | { readonly status: "loop"; readonly message: string };

export function failure(kind: ObligationKind, message: string, position?: Position): Stop {
  return { status: "failure", kind, message, position };
}

export function exhausted(message: string): Stop {
  return { status: "exhausted", message };
}

export function unrunnable(message: string): Stop {
  return { status: "unrunnable", message };
}

/** The stop that was thrown. Anything else is thrown on. */
export function caughtStop(thrown: unknown): Stop {
  if (thrown instanceof RangeError) return exhausted("the recursion is too deep");
  if (typeof thrown === "object" && thrown !== null && "status" in thrown) return thrown as Stop;
  throw thrown;
}
