/** Lets a limited number of tasks run at once, in the order in which they ask. */
export class Slots {
  /** Each takes the slot that it is offered, or says that it has stopped waiting. */
  private waiting: (() => boolean)[] = [];
  private served = 0;

  constructor(private free: number) {}

  /** Rejects with the signal's reason if that is aborted before the task starts. */
  async run<T>(task: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    if (this.free > 0) this.free--;
    else await this.turn(signal);
    try {
      return await task();
    } finally {
      this.release();
    }
  }

  private turn(signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(signal?.reason);
      signal?.addEventListener("abort", giveUp, { once: true });
      this.waiting.push(() => {
        signal?.removeEventListener("abort", giveUp);
        resolve();
        return !signal?.aborted;
      });
    });
  }

  private release(): void {
    while (this.served < this.waiting.length) if (this.waiting[this.served++]()) return;
    [this.waiting, this.served] = [[], 0];
    this.free++;
  }
}
