/** Lets a limited number of tasks run at once, in the order in which they ask. */
export class Slots {
  private readonly waiting: (() => void)[] = [];
  private served = 0;

  constructor(private free: number) {}

  async run<T>(task: () => Promise<T>): Promise<T> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await task();
    } finally {
      if (this.served < this.waiting.length) this.waiting[this.served++]();
      else this.free++;
    }
  }
}
