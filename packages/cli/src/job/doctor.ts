import { createRequire } from "node:module";
import { findIsabelle, isabelleAdvice } from "@proofbridge/backend-hol";
import { findNativeSolvers, tryEmbeddedZ3 } from "@proofbridge/backend-smt";
import type { DoctorOptions } from "../api/options.js";
import { reportOf } from "../api/outcome.js";
import type { JobResult } from "../api/protocol.js";
import type { ProverReport } from "../api/report.js";
import type { JobContext } from "./context.js";

async function embeddedZ3({ signal }: JobContext): Promise<ProverReport> {
  const advice = await tryEmbeddedZ3(signal);
  if (advice !== undefined) return { name: "z3", found: false, advice };
  const { version } = createRequire(import.meta.url)("z3-solver/package.json");
  return { name: "z3", found: true, version, location: "built in" };
}

async function nativeSolvers(): Promise<ProverReport[]> {
  return (await findNativeSolvers()).map(({ kind: name, command, version }) => {
    if (version !== undefined)
      return { name, found: true, version, location: `${command} on PATH` };
    const advice = `put \`${command}\` on PATH; on Debian or Ubuntu, \`apt install ${command}\``;
    return { name, found: false, advice };
  });
}

async function isabelle(
  job: DoctorOptions,
  { signal, progress }: JobContext,
): Promise<ProverReport> {
  const onProgress = (activity: string): void => progress.update({ activity });
  const found = await findIsabelle({ ...job.isabelle, signal, onProgress });
  return found
    ? { name: "isabelle", found: true, version: found.version, location: found.executable }
    : { name: "isabelle", found: false, advice: isabelleAdvice };
}

export async function runDoctor(job: DoctorOptions, context: JobContext): Promise<JobResult> {
  const provers = await Promise.all([embeddedZ3(context), nativeSolvers(), isabelle(job, context)]);
  return { report: reportOf("success", { provers: provers.flat() }) };
}
