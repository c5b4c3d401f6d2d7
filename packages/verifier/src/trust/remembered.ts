import type { Obligation, Program } from "@proofbridge/core";
import { Usage } from "@proofbridge/core/theory";
import { Fingerprints, type Store } from "../cache/index.js";
import type { VerifyOptions } from "../options.js";
import { storedVerdict, storeVerdict, type Valid } from "./verdict.js";

/** Valid verdicts from earlier runs. The key covers the goal and every definition that it reaches. */
export class RememberedVerdicts {
  private readonly fingerprints: Fingerprints;
  private readonly keys = new WeakMap<Obligation, string>();

  constructor(
    program: Program,
    private readonly store: Store,
    private readonly options: VerifyOptions,
  ) {
    this.fingerprints = new Fingerprints(program);
  }

  recall(obligation: Obligation): Valid | undefined {
    const verdict = storedVerdict(obligation, this.store, this.keyOf(obligation));
    const needsProof = this.options.keepProofs || this.options.dump;
    return verdict?.steps && needsProof ? undefined : verdict;
  }

  /** Keeps a proof that took work, if its grounds all lie within what the key covers. */
  remember(verdict: Valid, usage: Usage): void {
    const { cached, solver, obligation, proof } = verdict;
    const isCostly = !cached && !obligation.decided && solver !== "simplification";
    const isSelfContained =
      !usage.touchesFailure && !usage.restsOnTheory && !proof?.programLemmas.length;
    if (isCostly && isSelfContained) storeVerdict(verdict, this.store, this.keyOf(obligation));
  }

  private keyOf(obligation: Obligation): string {
    let key = this.keys.get(obligation);
    if (key === undefined) {
      const { functions = [], termination = true, solvers } = this.options;
      key = this.fingerprints.of({ obligation, functions, termination, solvers: solvers.names });
      this.keys.set(obligation, key);
    }
    return key;
  }
}
