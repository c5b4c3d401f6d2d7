import { Refusal } from "@proofbridge/core";
import { writeExport } from "../disk/export-folder.js";
import type { Job, RunControl } from "./options.js";
import { faultReport } from "./outcome.js";
import type { JobResult } from "./protocol.js";
import type { Report } from "./report.js";
import { JobThread } from "./thread.js";

/**
 * Runs jobs off the caller's thread, in the order given, and keeps solvers and verdicts warm between
 * them. A job that crashes or has to be stopped by force does not affect the next.
 */
export class Session {
  private thread = new JobThread();
  private queue: Promise<unknown> = Promise.resolve();

  /** Refused input and faults of ours come back as reports. Only an aborted run rejects. */
  run(job: Job, control: RunControl = {}): Promise<Report> {
    const report = this.queue.then(() => this.runNow(job, control));
    this.queue = report.catch(() => undefined);
    return report;
  }

  /** Waits for the jobs that were started, then stops the provers. */
  async close(): Promise<void> {
    await this.queue;
    await this.thread.close();
  }

  private async runNow(job: Job, control: RunControl): Promise<Report> {
    control.signal?.throwIfAborted();
    if (this.thread.ended) this.thread = new JobThread();
    const result = await this.thread.run(job, control);
    control.signal?.throwIfAborted();
    return withOutputWritten(result);
  }
}

function withOutputWritten({ report, output }: JobResult): Report {
  if (output === undefined) return report;
  try {
    const { files, warnings } = writeExport(output);
    return { ...report, files, diagnostics: [...report.diagnostics, ...warnings] };
  } catch (error) {
    if (!(error instanceof Refusal)) return faultReport(error);
    const diagnostics = [...report.diagnostics, ...error.diagnostics];
    return { ...report, outcome: "refused", diagnostics };
  }
}
