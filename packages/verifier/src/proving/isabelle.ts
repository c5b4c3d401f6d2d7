import { findIsabelle, isabelleAdvice, proveWithIsabelle } from "@proofbridge/backend-hol";
import {
  errorAt,
  hasErrors,
  type Id,
  type Obligation,
  type PreparedProgram,
  Refusal,
} from "@proofbridge/core";
import { type Ledger, Usage } from "@proofbridge/core/theory";
import { defaultName, defaultTimeout, type VerifyOptions } from "../options.js";
import type { Verdict, Verification } from "../report.js";
import type { Attempt } from "./portfolio.js";

type Batch = Awaited<ReturnType<typeof proveWithIsabelle>>;

/** Isabelle takes a whole program at once, so it starts when the first obligation needs it. */
export class IsabelleRun {
  private batch?: Promise<Batch>;

  private constructor(
    private readonly ledger: Ledger,
    private readonly options: VerifyOptions,
    private readonly prove: (verdicts?: readonly Verdict[]) => Promise<Batch>,
  ) {}

  static async start(
    prepared: PreparedProgram,
    selected: ReadonlySet<Id>,
    mappings: ReadonlySet<Id> | undefined,
    ledger: Ledger,
    options: VerifyOptions,
    onProgress: (activity: string) => void,
  ): Promise<IsabelleRun> {
    const { signal, solvers, name = defaultName, timeout = defaultTimeout } = options;
    const { base, download, build, strict } = options.isabelle ?? {};
    const isabelle = await findIsabelle({ base, download, signal, onProgress });
    if (!isabelle) throw new Refusal([errorAt(undefined, isabelleAdvice)]);
    return new IsabelleRun(ledger, options, async (verdicts = []) => {
      const request = {
        program: prepared.program,
        parameterInvariantsOf: prepared.parameterInvariantsOf,
        obligations: [...selected].flatMap((id) => prepared.obligationsOf(id)),
        roots: [...selected],
        outlines: new Map(
          verdicts.flatMap(({ obligation, proof }) => (proof ? [[obligation, proof]] : [])),
        ),
        mappings,
        name,
        timeout,
      };
      const settings = { build, strict, jobs: solvers.jobs, signal, onProgress };
      const batch = await proveWithIsabelle(isabelle, request, settings);
      if (hasErrors(batch.diagnostics)) throw new Refusal(batch.diagnostics);
      return batch;
    });
  }

  async attempt(obligation: Obligation): Promise<Attempt> {
    const usage = new Usage();
    const outcome = (await (this.batch ??= this.prove())).outcomes.get(obligation);
    if (outcome?.status !== "valid") {
      const reason = outcome?.reason ?? "Isabelle was not asked about it";
      return {
        outcome: { status: "unknown", reason },
        usage,
        milliseconds: outcome?.milliseconds ?? 0,
      };
    }
    const { milliseconds } = outcome;
    this.ledger.noteTheoryProof(obligation, outcome.contracts, usage);
    for (const assumption of outcome.assumes) usage.assumes.add(assumption);
    const [reason] = usage.withheld;
    if (reason !== undefined)
      return { outcome: { status: "unknown", reason }, usage, milliseconds };
    return { outcome: { status: "valid" }, name: "isabelle", usage, milliseconds };
  }

  /** Isabelle's own findings, if it was run or must be. Throws if it contradicts a counterexample. */
  async finish(verdicts: readonly Verdict[]): Promise<Pick<Verification, "diagnostics" | "dump">> {
    const { isabelle, solvers } = this.options;
    if (isabelle?.dump || solvers.names.length === 1) this.batch ??= this.prove(verdicts);
    const batch = await this.batch;
    for (const { obligation, confirmed } of verdicts) {
      const outcome = batch?.outcomes.get(obligation);
      const isSure =
        outcome?.status === "valid" && outcome.assumes.length + outcome.contracts.length === 0;
      if (confirmed && isSure && obligation.kind !== "termination") {
        throw new Error("Isabelle proved an obligation that has a counterexample");
      }
    }
    return {
      diagnostics: batch?.diagnostics ?? [],
      dump: isabelle?.dump ? batch?.dump : undefined,
    };
  }
}
