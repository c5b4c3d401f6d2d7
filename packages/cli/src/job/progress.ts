import type { Progress } from "../api/options.js";

const pauseMilliseconds = 100;

/** Passes on a new activity at once, and a mere count now and then: each message wakes a thread. */
export class ProgressRelay {
  private latest?: Progress;
  private timer?: NodeJS.Timeout;

  constructor(private readonly send: (progress: Progress) => void) {}

  update(progress: Progress): void {
    const isNew = progress.activity !== this.latest?.activity;
    this.latest = progress;
    if (isNew) return this.send(progress);
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.send(this.latest ?? progress);
    }, pauseMilliseconds);
  }

  stop(): void {
    clearTimeout(this.timer);
  }
}
