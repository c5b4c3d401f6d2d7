import {
  type BatchResults,
  errorAt,
  hasErrors,
  type Id,
  type Obligation,
  type PreparedProgram,
  Refusal,
} from "@proofbridge/core";
import { type Ledger, Usage } from "@proofbridge/core/theory";
import { findBatchProver } from "../backends/load.js";
import type { RegisteredBackend } from "../backends/registry.js";
import { defaultName, defaultTimeout, type VerifyOptions } from "../options.js";
import { outlinesOf, type Verdict, type Verification } from "../report.js";
import type { Attempt } from "./portfolio.js";

interface Subject {
  readonly prepared: PreparedProgram;
  readonly selected: ReadonlySet<Id>;
  readonly mappings?: ReadonlySet<Id>;
  readonly ledger: Ledger;
}

/** The prover takes a whole program at once, so it starts when the first obligation needs it. */
export class BatchRun {
  private batch?: Promise<BatchResults>;

  private constructor(
    private readonly backend: RegisteredBackend,
    private readonly ledger: Ledger,
    private readonly options: VerifyOptions,
    private readonly prove: (verdicts?: readonly Verdict[]) => Promise<BatchResults>,
  ) {}

  static async start(
    backend: RegisteredBackend,
    { prepared, selected, mappings, ledger }: Subject,
    options: VerifyOptions,
    onProgress: (activity: string) => void,
  ): Promise<BatchRun> {
    const { signal, solvers, name = defaultName, timeout = defaultTimeout } = options;
    const prover = await findBatchProver(backend.name, options, { signal, onProgress });
    if ("advice" in prover) throw new Refusal([errorAt(undefined, prover.advice)]);
    return new BatchRun(backend, ledger, options, async (verdicts = []) => {
      const request = {
        program: prepared.program,
        parameterInvariantsOf: prepared.parameterInvariantsOf,
        obligations: [...selected].flatMap((id) => prepared.obligationsOf(id)),
        roots: [...selected],
        outlines: outlinesOf(verdicts),
        mappings,
        name,
        timeout,
      };
      const batch = await prover.prove(request, solvers.jobs);
      if (hasErrors(batch.diagnostics)) throw new Refusal(batch.diagnostics);
      return batch;
    });
  }

  async attempt(obligation: Obligation): Promise<Attempt> {
    const usage = new Usage();
    const outcome = (await (this.batch ??= this.prove())).outcomes.get(obligation);
    if (outcome?.status !== "valid") {
      const reason = outcome?.reason ?? `${this.backend.title} was not asked about it`;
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
    return { outcome: { status: "valid" }, name: this.backend.name, usage, milliseconds };
  }

  /** The prover's own findings, if it was run or must be. Throws if it contradicts a counterexample. */
  async finish(verdicts: readonly Verdict[]): Promise<Pick<Verification, "diagnostics" | "dump">> {
    const { dump, solvers } = this.options;
    if (dump || solvers.names.length === 1) this.batch ??= this.prove(verdicts);
    const batch = await this.batch;
    for (const { obligation, confirmed } of verdicts) {
      const outcome = batch?.outcomes.get(obligation);
      const isSure =
        outcome?.status === "valid" && outcome.assumes.length + outcome.contracts.length === 0;
      if (confirmed && isSure && obligation.kind !== "termination") {
        throw new Error(`${this.backend.title} proved an obligation that has a counterexample`);
      }
    }
    return {
      diagnostics: batch?.diagnostics ?? [],
      dump: dump === this.backend.name ? batch?.dump : undefined,
    };
  }
}
