import type { Position } from "@proofbridge/core";

/** Most programs are typed in fewer steps, and need not pay for the counting. */
const freeSteps = 100_000;
const mostVisits = 5_000;

export const tooMuchEffort =
  "this expression is typed too many times over; name some of the parts around it with `val`";

/** Some forms type a part twice, which takes exponential time where they are nested. */
export class Effort {
  spentAt!: Position;
  private steps = 0;
  private readonly visits = new WeakMap<object, number>();

  /** Whether the expression may be typed once more. Once one may not, none may. */
  allows(expression: { readonly position: Position }): boolean {
    if (++this.steps < freeSteps) return true;
    if (this.spentAt) return false;
    const visits = (this.visits.get(expression) ?? 0) + 1;
    this.visits.set(expression, visits);
    if (visits > mostVisits) this.spentAt = expression.position;
    return visits <= mostVisits;
  }
}
