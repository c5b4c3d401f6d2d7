import type { Verification } from "@proofbridge/verifier";
import { exportProgram } from "@proofbridge/verifier/export";
import { takesOption } from "@proofbridge/verifier/registry";
import type { ExportOptions } from "../api/options.js";
import { reportOf } from "../api/outcome.js";
import type { JobResult } from "../api/protocol.js";
import type { JobContext } from "./context.js";
import { type Loaded, loadProgram } from "./load.js";

async function findProofs(
  job: ExportOptions,
  loaded: Loaded,
  context: JobContext,
): Promise<Verification> {
  const { verify } = await import("@proofbridge/verifier");
  const { verifierOptions } = await import("./verify.js");
  const options = await verifierOptions({ ...job, failFast: false }, loaded, context);
  return verify(loaded.program, { ...options, keepProofs: true });
}

export async function runExport(job: ExportOptions, context: JobContext): Promise<JobResult> {
  const loaded = await loadProgram(job, context);
  const searches = job.proofs === "found" && takesOption(job.to, "proofs");
  const { files, diagnostics } = await exportProgram(loaded.program, {
    ...job,
    name: loaded.name,
    verification: searches ? await findProofs(job, loaded, context) : undefined,
  });
  return {
    report: reportOf("success", {
      diagnostics: [...loaded.diagnostics, ...diagnostics],
      reading: loaded.reading,
    }),
    output: { folder: job.out, kind: job.to, files, force: job.force ?? false },
  };
}
