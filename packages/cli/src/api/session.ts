import { Refusal } from "@proofbridge/core";
import type { Written } from "../disk/export-folder.js";
import type { Job, RunControl } from "./options.js";
import { faultReport } from "./outcome.js";
import type { Report } from "./report.js";
import { JobThread } from "./thread.js";

/**
 * Runs jobs off the caller's thread, in the order given, and keeps solvers and verdicts warm between
 * them. A job that crashes or has to be stopped by force does not affect the next.
 */
export class Session {
  private readonly ownsProcess: boolean;
  private thread: JobThread;
  private queue: Promise<unknown> = Promise.resolve();

  /** `ownsProcess` lets it set a V8 flag for the whole process, with which Z3 starts sooner. */
  constructor({ ownsProcess = false }: { readonly ownsProcess?: boolean } = {}) {
    this.ownsProcess = ownsProcess;
    this.thread = new JobThread(ownsProcess);
  }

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
    if (this.thread.ended) this.thread = new JobThread(this.ownsProcess);
    const [{ report, output }, { writeExport }] = await Promise.all([
      this.thread.run(job, control),
      // Loaded while the job runs, so that it does not delay the thread's start.
      import("../disk/export-folder.js"),
    ]);
    control.signal?.throwIfAborted();
    return output ? withFiles(report, () => writeExport(output)) : report;
  }
}

function withFiles(report: Report, write: () => Written): Report {
  try {
    const { files, warnings } = write();
    return { ...report, files, diagnostics: [...report.diagnostics, ...warnings] };
  } catch (error) {
    if (!(error instanceof Refusal)) return faultReport(error);
    const diagnostics = [...report.diagnostics, ...error.diagnostics];
    return { ...report, outcome: "refused", diagnostics };
  }
}
