/** A small seeded generator (Mulberry32), so that every run tests the same values. */
export class Random {
  constructor(private state: number) {}

  /** The same generator for the same seed and text. */
  static of(seed: number, text: string): Random {
    let hash = seed;
    for (let index = 0; index < text.length; index++) {
      hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
    }
    return new Random(hash);
  }

  /** A whole number from 0 to 2^32 - 1. */
  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return (mixed ^ (mixed >>> 14)) >>> 0;
  }

  below(bound: number): number {
    return this.next() % bound;
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** `count` numbers that add up to `total`. */
  partition(total: number, count: number): number[] {
    if (count <= 1) return count === 1 ? [total] : [];
    const cuts = Array.from({ length: count - 1 }, () => this.below(total + 1));
    return [...cuts.sort((a, b) => a - b), total].map((cut, i) => cut - (cuts[i - 1] ?? 0));
  }
}
