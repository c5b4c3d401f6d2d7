/**
 * Lets two searches run by turns, the second for a share of the time that the first takes. Each
 * calls its method between rounds, the first before the second has begun.
 * Timing decides who runs when, never what a search does.
 */
export class Turns {
  private since = performance.now();
  /** The time that the second search is owed. */
  private credit = 0;
  private resume?: () => void;
  private isOver = false;

  constructor(private readonly share: number) {}

  first(): Promise<void> | void {
    this.credit += this.share * this.lap();
    return this.credit > 0 ? this.handOver() : undefined;
  }

  second(): Promise<void> | void {
    this.credit -= this.lap();
    return this.credit > 0 ? undefined : this.handOver();
  }

  /** One of them has finished, so the other runs freely. */
  end(): void {
    this.isOver = true;
    this.resume?.();
  }

  private lap(): number {
    const start = this.since;
    return (this.since = performance.now()) - start;
  }

  private handOver(): Promise<void> | void {
    if (this.isOver) return undefined;
    this.resume?.();
    return new Promise((resolve) => (this.resume = resolve));
  }
}
