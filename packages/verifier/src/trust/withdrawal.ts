import { type Definitions, goalExpressions, type Id, type Obligation } from "@proofbridge/core";
import { chooses, type Standing, Usage } from "@proofbridge/core/theory";
import { alsoAssuming, restsOn, unknownVerdict, type Verdict } from "./verdict.js";

/** The standing of each function of one recursive group. */
export type Standings = ReadonlyMap<Id, Standing>;

export interface Result {
  readonly verdict: Verdict;
  readonly usage: Usage;
  /** What stood when the attempt began. Absent if no prover was asked. */
  readonly presumed?: Standings;
}

function withholdAlike(before: Standings | undefined, now: Standings): boolean {
  return [...now].every(([id, { equation, contract }]) => {
    const earlier = before?.get(id);
    return earlier?.equation.open === equation.open && earlier.contract.open === contract.open;
  });
}

/**
 * The obligations to try again: those proved with the help of the group, while other things were
 * presumed of it than are now. The contract of one member may have carried that of another, so any
 * member counts.
 */
export function proofsToWithdraw(results: Iterable<Result>, now: Standings): Obligation[] {
  return [...results]
    .filter(({ verdict }) => verdict.status === "valid")
    .filter(({ usage }) => [...usage.functions].some((id) => now.has(id)))
    .filter(({ presumed }) => !withholdAlike(presumed, now))
    .map(({ verdict }) => verdict.obligation);
}

/**
 * What replaces the proofs that lean on a `choose`, while one of the group's lacks its witness.
 * Provers take a choice to satisfy its predicate, which is false where there is none.
 */
export function proofsWithoutWitness(
  obligations: readonly Obligation[],
  results: ReadonlyMap<Obligation, Result>,
): Result[] {
  const missing = obligations.find(
    (o) => o.kind === "choose witness" && results.get(o)?.verdict.status !== "valid",
  );
  if (!missing) return [];
  const reason = restsOn(
    `the witness of the choose on line ${missing.position.line} is not proved`,
  );
  return [...results.values()].flatMap((result) => {
    const { obligation, status, milliseconds } = result.verdict;
    if (status !== "valid" || !goalExpressions(obligation).some(chooses)) return [];
    return [{ ...result, verdict: unknownVerdict(obligation, reason, milliseconds) }];
  });
}

/** A proof that used the group also rests on all that the group's other proofs assume. */
export function withSharedAssumptions(
  result: Result,
  standings: Standings,
  definitions: Definitions,
): Result {
  const statuses = [...result.usage.functions].flatMap((id) => {
    const standing = standings.get(id);
    const hasContract = !!definitions.functionOf(id).postcondition;
    return standing ? [standing.equation, ...(hasContract ? [standing.contract] : [])] : [];
  });
  const shared = statuses.flatMap((status) => (status.open ? [] : status.assumes));
  return { ...result, verdict: alsoAssuming(result.verdict, shared) };
}
