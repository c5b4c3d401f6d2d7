import {
  cachePath,
  definitionsOf,
  displayName,
  type Definitions,
  warningAt,
} from "@proofbridge/core";
import { showScalaValue } from "@proofbridge/frontend-scala";
import * as verifier from "@proofbridge/verifier";
import type { VerifyOptions } from "../api/options.js";
import { outcomeOf, reportOf } from "../api/outcome.js";
import type { JobResult } from "../api/protocol.js";
import type { ObligationReport } from "../api/report.js";
import type { JobContext } from "./context.js";
import { type Loaded, loadProgram } from "./load.js";

/** A hash of the product's source, put in by the bundler. */
declare const BUILD_ID: string;

let diskCache: verifier.Store | undefined;
const memoryCache: verifier.Store = new Map();

function cacheFor({ cache = true }: VerifyOptions): verifier.Store | undefined {
  if (cache === "memory") return memoryCache;
  return cache
    ? (diskCache ??= new verifier.DiskStore(cachePath("verdicts"), BUILD_ID))
    : undefined;
}

/** The job's options as the verifier takes them. */
export async function verifierOptions(
  job: VerifyOptions,
  { name }: Loaded,
  context: JobContext,
): Promise<verifier.VerifyOptions> {
  const stop = new AbortController();
  context.signal.addEventListener("abort", () => stop.abort());
  return {
    ...job,
    name,
    solvers: await context.solvers.startFor(job),
    cache: cacheFor(job),
    dump: job.isabelle?.dump === undefined ? undefined : "isabelle",
    signal: stop.signal,
    onProgress({ done, total, verdict, activity = "checking obligations" }) {
      if (job.failFast && verdict?.status === "invalid") stop.abort();
      context.progress.update({ activity, done, total });
    },
  };
}

export function describeVerdict(
  verdict: verifier.Verdict,
  definitions: Definitions,
): ObligationReport {
  const { obligation, status, solver, model, confirmed, reason, steps, assumes, cached } = verdict;
  // A Map, since a variable may be called `__proto__`.
  const values = new Map<string, string>();
  for (const { variable, value } of model ?? []) {
    let name = displayName(variable.id);
    while (values.has(name)) name += "'";
    values.set(name, showScalaValue(value, definitions));
  }
  return {
    function: definitions.functionOf(obligation.owner).qualifiedName,
    kind: obligation.kind,
    detail: obligation.detail,
    position: obligation.position,
    status,
    solver,
    counterexample: model && Object.fromEntries(values),
    confirmed,
    reason,
    proof: steps,
    assumes,
    cached,
    milliseconds: Math.round(verdict.milliseconds),
  };
}

export async function runVerify(job: VerifyOptions, context: JobContext): Promise<JobResult> {
  const loaded = await loadProgram(job, context);
  const options = await verifierOptions(job, loaded, context);
  const { program, verdicts, diagnostics, dump } = await verifier.verify(loaded.program, options);
  const shown = verdicts.filter(({ status }) => !options.signal?.aborted || status !== "unknown");
  const open = verdicts.length - shown.length;
  const notes = open > 0 ? [warningAt(undefined, `--fail-fast left ${open} unchecked`)] : [];
  const report = reportOf(outcomeOf(verdicts), {
    obligations: shown.map((verdict) => describeVerdict(verdict, definitionsOf(program))),
    diagnostics: [...loaded.diagnostics, ...diagnostics, ...notes],
    reading: loaded.reading,
    termination: job.termination === false ? "off" : "on",
  });
  const folder = job.isabelle?.dump;
  if (folder === undefined || dump === undefined) return { report };
  return { report, output: { folder, kind: "isabelle", files: dump, force: job.force ?? false } };
}
