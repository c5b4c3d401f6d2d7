import {
  definitionsOf,
  type Diagnostic,
  type Obligation,
  prepare,
  type Program,
  withTerminations,
} from "@proofbridge/core";
import { defaultTimeout, type VerifyOptions } from "./options.js";
import { Portfolio } from "./proving/portfolio.js";
import { RememberedVerdicts } from "./proving/remembered.js";
import { Schedule } from "./proving/schedule.js";
import type { Verdict, Verification } from "./report.js";
import { selectFunctions } from "./selection.js";
import { inSourceOrder } from "./source-order.js";
import { Ledger } from "./trust/view.js";

function withoutTrust(verdict: Verdict): Verdict {
  const { obligation, status, assumes, milliseconds } = verdict;
  if (status !== "valid" || assumes.length === 0) return verdict;
  const reason = `--strict-trust is on, and it assumes ${assumes.join("; and ")}`;
  return { obligation, status: "unknown", reason, assumes, milliseconds };
}

/** Proves or refutes the obligations of a program. Throws a `Refusal` for one that it cannot take. */
export async function verify(source: Program, options: VerifyOptions): Promise<Verification> {
  const { solvers, signal, onProgress } = options;
  await solvers.check();
  const prepared = prepare(source, options);
  const selected = new Set(
    selectFunctions(prepared.program, options.functions).map(({ id }) => id),
  );
  const ledger = new Ledger(prepared);
  const diagnostics: Diagnostic[] = [];

  const reported = new Set<Obligation>();
  let total = 0;
  const progress = (): { done: number; total: number } => ({
    done: Math.min(reported.size, total),
    total,
  });
  const isabelle = solvers.names.includes("isabelle")
    ? await (
        await import("./proving/isabelle.js")
      ).IsabelleRun.start(prepared, selected, ledger, options, (activity) =>
        onProgress?.({ ...progress(), activity }),
      )
    : undefined;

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
    lastResort: isabelle && ((obligation) => isabelle.attempt(obligation)),
    signal,
    report(verdict) {
      reported.add(verdict.obligation);
      onProgress?.({ ...progress(), verdict });
    },
  });
  total = schedule.runs.reduce((count, run) => count + run.shown.length, 0);
  onProgress?.(progress());
  await schedule.run();

  const found = inSourceOrder(
    schedule.runs.flatMap((run) => run.verdicts),
    ({ obligation }) => obligation,
  );
  const verdicts = options.strictTrust ? found.map(withoutTrust) : found;
  const measures = new Map(schedule.runs.flatMap((run) => [...(run.terminations ?? [])]));
  const program =
    measures.size > 0 ? withTerminations(prepared.program, measures) : prepared.program;

  const checked = await isabelle?.finish(verdicts);
  diagnostics.push(...(checked?.diagnostics ?? []));
  if (!options.isabelle?.dump || checked)
    return { program, verdicts, diagnostics, dump: checked?.dump };
  const { exportProgram } = await import("./export.js");
  const verification = { program, verdicts, diagnostics };
  const dump = await exportProgram(source, { ...options, to: "isabelle", verification });
  return {
    program,
    verdicts,
    diagnostics: [...diagnostics, ...dump.diagnostics],
    dump: dump.files,
  };
}
