import {
  conjunctsOf,
  type Definitions,
  type Expr,
  type Goal,
  isExhaustive,
  isTrue,
  sameExpr,
  simplify,
} from "@proofbridge/core";

/** Whether each part of the conclusion is a constant, a covering match, or an assumption. */
export function isEvident({ path, conclusion }: Goal, definitions: Definitions): boolean {
  const isAssumed = (part: Expr): boolean =>
    path.some(
      (step) =>
        step.kind === "assume" &&
        !step.ofType &&
        conjunctsOf(step.condition).some((known) => sameExpr(known, part)),
    );
  const covers = (part: Expr): boolean =>
    part.kind === "match" &&
    part.cases.every(({ body }) => isTrue(body)) &&
    isExhaustive(part.cases, definitions);
  return conjunctsOf(conclusion).every(
    (part) => covers(part) || isTrue(simplify(part)) || isAssumed(part),
  );
}
