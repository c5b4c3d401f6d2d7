import {
  comparePositions,
  definitionsOf,
  type Id,
  type Obligation,
  prepare,
  type Program,
  withTerminations,
} from "@proofbridge/core";
import { Ledger } from "@proofbridge/core/theory";
import { batchBackendIn } from "../backends/registry.js";
import { defaultTimeout, type VerifyOptions } from "../options.js";
import type { Verification } from "../report.js";
import { selectFunctions } from "../selection.js";
import { Conventions } from "../trust/conventions.js";
import { RememberedVerdicts } from "../trust/remembered.js";
import { withoutTrust } from "../trust/verdict.js";
import { BatchRun } from "./batch-run.js";
import { Portfolio } from "./portfolio.js";
import { Schedule } from "./schedule.js";

/** Decides the obligations of the selected functions. `mappings` are those that a theory may use. */
export async function verifyFunctions(
  source: Program,
  options: VerifyOptions,
  mappings?: ReadonlySet<Id>,
): Promise<Verification> {
  const { solvers, signal, onProgress } = options;
  await solvers.check();
  const prepared = prepare(source, options);
  const selected = new Set(
    selectFunctions(prepared.program, options.functions).map(({ id }) => id),
  );
  const ledger = new Ledger(prepared);

  const reported = new Set<Obligation>();
  let total = 0;
  const progress = (): { done: number; total: number } => ({
    done: Math.min(reported.size, total),
    total,
  });
  const onActivity = (activity: string): void => onProgress?.({ ...progress(), activity });
  const backend = batchBackendIn(solvers.names);
  const subject = { prepared, selected, mappings, ledger };
  const batch = backend && (await BatchRun.start(backend, subject, options, onActivity));

  const schedule = new Schedule({
    prepared,
    definitions: definitionsOf(prepared.program),
    selected,
    checksTermination: options.termination ?? true,
    timeout: (options.timeout ?? defaultTimeout) * 1000,
    ledger,
    portfolio: new Portfolio(prepared, ledger, solvers, signal),
    hasProver: solvers.provers.length > 0,
    cache: options.cache && new RememberedVerdicts(prepared.program, options.cache, options),
    lastResort: batch && ((obligation) => batch.attempt(obligation)),
    signal,
    report(verdict) {
      reported.add(verdict.obligation);
      onProgress?.({ ...progress(), verdict });
    },
  });
  total = schedule.runs.reduce((count, run) => count + run.shown.length, 0);
  onProgress?.(progress());
  await schedule.run();

  const conventions = new Conventions(prepared, selected);
  const found = schedule.runs
    .flatMap((run) => run.verdicts)
    .map((verdict) => conventions.listedIn(verdict))
    .sort((a, b) => comparePositions(a.obligation.position, b.obligation.position));
  const verdicts = options.strictTrust ? found.map(withoutTrust) : found;
  const measures = new Map(schedule.runs.flatMap((run) => [...(run.terminations ?? [])]));
  const program =
    measures.size > 0 ? withTerminations(prepared.program, measures) : prepared.program;

  return { program, verdicts, diagnostics: [], ...(await batch?.finish(verdicts)) };
}
