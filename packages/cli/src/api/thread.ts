import { Worker } from "node:worker_threads";
import { installationPath } from "@proofbridge/core";
import type { Job, RunControl } from "./options.js";
import { faultReport } from "./outcome.js";
import type { FromThread, JobResult, ToThread } from "./protocol.js";

/**
 * Milliseconds before a thread that was asked to stop is ended by force. One that has heard gets
 * longer, as Isabelle needs time to stop its own processes.
 */
const grace = { toHear: 1500, toFinish: 15_000 };

/** The passes recurse over programs, which can be thousands of levels deep. */
const resourceLimits = { stackSizeMb: 256, maxYoungGenerationSizeMb: 96 };

/** The thread that runs jobs, one at a time, and the processes that it has started. */
export class JobThread {
  private readonly worker = new Worker(installationPath("dist", "start.cjs"), {
    resourceLimits,
    execArgv: [],
  });
  private readonly processes = new Set<number>();
  private current?: { readonly control: RunControl; finish(result: JobResult): void };
  private deadline?: NodeJS.Timeout;
  private onEnd?: () => void;
  ended = false;

  constructor() {
    this.worker.on("message", (message: FromThread) => this.receive(message));
    this.worker.on("error", (error) => this.end(error));
    this.worker.on("exit", () => this.end());
    this.worker.unref();
  }

  async run(job: Job, control: RunControl): Promise<JobResult> {
    const abort = (): void => this.askToStop("abort");
    control.signal?.addEventListener("abort", abort);
    this.worker.ref();
    try {
      return await new Promise((finish) => {
        this.current = { control, finish };
        this.send({ kind: "run", job });
      });
    } finally {
      this.current = undefined;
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
    switch (message.kind) {
      case "progress":
        return this.current?.control.onProgress?.(message.progress);
      case "sources":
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

  /** Ends the thread at once, and with it the provers that it had no time to stop. */
  private end(cause: unknown = "the job ended early"): void {
    if (this.ended) return;
    this.ended = true;
    void this.worker.terminate();
    for (const pid of this.processes) kill(pid);
    this.current?.finish({ report: faultReport(cause) });
    this.onEnd?.();
  }
}

/** Kills the group of a process that leads one, and else the process. */
function kill(pid: number): void {
  for (const target of [-pid, pid]) {
    try {
      process.kill(target, "SIGKILL");
      return;
    } catch {
      // It leads no group, or has ended.
    }
  }
}
