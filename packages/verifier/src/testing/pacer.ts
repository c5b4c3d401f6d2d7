import { setImmediate } from "node:timers/promises";
import type { Budget } from "@proofbridge/core";

/** Shares the thread. The clock decides when a search pauses and stops, never what it tries. */
export class Pacer {
  private sliceEnd: number;

  constructor(
    private readonly budget: Budget,
    private readonly sliceMilliseconds: number,
  ) {
    this.sliceEnd = performance.now() + sliceMilliseconds;
  }

  get isOver(): boolean {
    return this.budget.signal.aborted || performance.now() >= this.budget.deadline;
  }

  /** Whether it is time to `pause`. */
  get isDue(): boolean {
    return performance.now() >= this.sliceEnd;
  }

  async pause(): Promise<void> {
    await setImmediate();
    this.sliceEnd = performance.now() + this.sliceMilliseconds;
  }
}
