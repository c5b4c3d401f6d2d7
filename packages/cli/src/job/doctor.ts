import { detectProvers } from "@proofbridge/verifier/detect";
import type { DoctorOptions } from "../api/options.js";
import { reportOf } from "../api/outcome.js";
import type { JobResult } from "../api/protocol.js";
import type { JobContext } from "./context.js";

export async function runDoctor(job: DoctorOptions, context: JobContext): Promise<JobResult> {
  const onProgress = (activity: string): void => context.progress.update({ activity });
  const provers = await detectProvers(job, { signal: context.signal, onProgress });
  return { report: reportOf("success", { provers }) };
}
