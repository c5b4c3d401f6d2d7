/** A statement about a function may be used, given some assumptions; or it is open, for a reason. */
export type Status =
  | { readonly open: false; readonly assumes: readonly string[] }
  | { readonly open: true; readonly cause: string };

export const established: Status = { open: false, assumes: [] };

export function assumed(assumes: Iterable<string>): Status {
  return { open: false, assumes: [...new Set(assumes)] };
}

export function open(cause: string): Status {
  return { open: true, cause };
}

/** What is known of a function. */
export interface Standing {
  /** That its body gives its value. It rests on termination, and on the witnesses of `choose`. */
  readonly equation: Status;
  readonly contract: Status;
  /** Why it, or something that it calls, may not end, or may choose where there is no witness. */
  readonly mayLackValue?: string;
  /** Why it, or something that it calls, may fail. */
  readonly mayFail?: string;
  /** Its equation is withheld, though no run was seen to loop. */
  readonly mayStillEnd: boolean;
  /**
   * Whether these hold at all arguments that meet the precondition. Otherwise they hold of the
   * calls that a run gets past, which is enough for unrolling but not for a lemma.
   */
  readonly equationHoldsEverywhere: boolean;
  readonly contractHoldsEverywhere: boolean;
}
