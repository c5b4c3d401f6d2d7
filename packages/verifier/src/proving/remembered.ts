import type { Obligation, Program } from "@proofbridge/core";
import { Fingerprints, type Store } from "../cache/index.js";
import type { VerifyOptions } from "../options.js";
import type { Verdict } from "../report.js";

type Entry = Pick<Verdict, "solver" | "assumes" | "steps">;

function isTextList(data: unknown): boolean {
  return Array.isArray(data) && data.every((item) => typeof item === "string");
}

function isEntry(data: unknown): data is Entry {
  const { solver, assumes, steps = [] } = (data ?? {}) as Record<string, unknown>;
  return typeof solver === "string" && isTextList(assumes) && isTextList(steps);
}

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

  recall(obligation: Obligation): Verdict | undefined {
    const entry = this.store.get(this.keyOf(obligation));
    if (!isEntry(entry)) return undefined;
    const { solver, assumes, steps } = entry;
    if (steps && (this.options.keepProofs || this.options.isabelle?.dump)) return undefined;
    return { obligation, status: "valid", solver, assumes, steps, cached: true, milliseconds: 0 };
  }

  remember({ obligation, solver, assumes, steps }: Verdict): void {
    this.store.set(this.keyOf(obligation), { solver, assumes, steps } satisfies Entry);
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
