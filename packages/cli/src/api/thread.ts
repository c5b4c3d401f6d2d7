import { Worker } from "node:worker_threads";
import { errorAt, installationPath, killProcess } from "@proofbridge/core";
import type { Job, RunControl } from "./options.js";
import { faultReport, refusedReport } from "./outcome.js";
import type { FromThread, JobResult, ToThread } from "./protocol.js";
import type { Report } from "./report.js";
import { Watchdog } from "./watchdog.js";

/**
 * Milliseconds before a thread that was asked to stop is ended by force. One that has heard gets
 * longer, as Isabelle needs time to stop its own processes.
 */
const grace = { toHear: 1500, toFinish: 15_000 };

/** The passes recurse over programs, which can be thousands of levels deep. */
const resourceLimits = { stackSizeMb: 256, maxYoungGenerationSizeMb: 96 };

interface RunningJob {
  readonly control: RunControl;
  readonly watchdog: Watchdog;
  activity: string;
  finish(result: JobResult): void;
}

/** The thread that runs jobs, one at a time, and the processes that it has started. */
export class JobThread {
  private readonly worker: Worker;
  private readonly processes = new Set<number>();
  private current?: RunningJob;
  private deadline?: NodeJS.Timeout;
  private onEnd?: () => void;
  ended = false;

  constructor(ownsProcess: boolean) {
    this.worker = new Worker(installationPath("dist", "start.cjs"), {
      resourceLimits,
      execArgv: [],
      workerData: { ownsProcess },
    });
    this.worker.on("message", (message: FromThread) => this.receive(message));
    this.worker.on("error", (error) => this.end(faultReport(error)));
    this.worker.on("exit", () => this.end());
    this.worker.unref();
  }

  async run(job: Job, control: RunControl): Promise<JobResult> {
    const abort = (): void => this.askToStop("abort");
    control.signal?.addEventListener("abort", abort);
    this.worker.ref();
    const watchdog = new Watchdog(job, (seconds) =>
      this.giveUp(`did not end in ${seconds} s, a bound that --timeout raises`),
    );
    try {
      return await new Promise((finish) => {
        this.current = { control, watchdog, activity: "starting", finish };
        this.send({ kind: "run", job });
      });
    } finally {
      this.current = undefined;
      watchdog.stop();
      this.worker.unref();
      clearTimeout(this.deadline);
      control.signal?.removeEventListener("abort", abort);
    }
  }

  async close(): Promise<void> {
    if (this.ended) return;
    this.askToStop("close");
    await new Promise<void>((resolve) => (this.onEnd = resolve));
    clearTimeout(this.deadline);
  }

  private askToStop(kind: "abort" | "close"): void {
    this.send({ kind });
    this.endIn(grace.toHear);
  }

  private endIn(milliseconds: number): void {
    clearTimeout(this.deadline);
    this.deadline = setTimeout(() => this.end(), milliseconds);
  }

  private send(message: ToThread): void {
    this.worker.postMessage(message);
  }

  private receive(message: FromThread): void {
    this.current?.watchdog.hear();
    switch (message.kind) {
      case "alive":
        return;
      case "progress":
        if (this.current) this.current.activity = message.progress.activity;
        return this.current?.control.onProgress?.(message.progress);
      case "sources":
        this.current?.watchdog.allowFor(message.sources);
        return this.current?.control.onSources?.(
          new Map(message.sources.map(({ path, text }) => [path, text])),
        );
      case "process":
        if (message.running) this.processes.add(message.pid);
        else this.processes.delete(message.pid);
        return;
      case "result":
        return this.current?.finish(message.result);
      case "aborting":
        // It may have finished the job before it heard.
        if (this.current?.control.signal?.aborted) this.endIn(grace.toFinish);
        return;
      case "closed":
        return this.end();
    }
  }

  private giveUp(problem: string): void {
    const advice = "try a part of the program, or split its largest definitions";
    const message = `one step of ${this.current?.activity} ${problem}; ${advice}`;
    this.end(refusedReport([errorAt(undefined, message)]));
  }

  /** Ends the thread at once, and with it the provers that it had no time to stop. */
  private end(report: Report = faultReport("the job ended early")): void {
    if (this.ended) return;
    this.ended = true;
    void this.worker.terminate();
    for (const pid of this.processes) killProcess(pid);
    this.current?.finish({ report });
    this.onEnd?.();
  }
}
