import type { SourceFile } from "@proofbridge/core";
import type { Job } from "./options.js";

/** How often a thread that is not stuck says so, and how often that is checked. */
export const heartbeatMilliseconds = 1000;

const leastSeconds = 20;
/** Far below the speed of reading, which is some hundred thousand. */
const charactersPerSecond = 10_000;

/**
 * Notices one step of a job that does not end. Provers stop at their time limit, but reading,
 * preparing and exporting never look at a clock. It counts ticks, so a suspended process is not late.
 */
export class Watchdog {
  private seconds: number;
  private silentFor = 0;
  private readonly timer: NodeJS.Timeout;

  constructor(job: Job, onStall: (seconds: number) => void) {
    const timeout = "timeout" in job ? job.timeout : undefined;
    this.seconds = leastSeconds + 2 * (timeout ?? 10);
    this.timer = setInterval(() => {
      this.silentFor += heartbeatMilliseconds / 1000;
      if (this.silentFor > this.seconds) onStall(Math.floor(this.seconds));
    }, heartbeatMilliseconds);
  }

  allowFor(sources: readonly SourceFile[]): void {
    for (const { text } of sources) this.seconds += text.length / charactersPerSecond;
  }

  hear(): void {
    this.silentFor = 0;
  }

  stop(): void {
    clearInterval(this.timer);
  }
}
