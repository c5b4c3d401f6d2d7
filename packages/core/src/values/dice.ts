import { Random } from "../random.js";

/** The random choices that generating values takes. */
export class Dice extends Random {
  /** The same dice for the same seed and text. */
  static of(seed: number, text: string): Dice {
    let hash = seed;
    for (let index = 0; index < text.length; index++) {
      hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return new Dice(hash);
  }

  /** Any 32 bits. */
  word(): number {
    return this.below(2 ** 32);
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  /** `count` numbers that add up to `total`. */
  partition(total: number, count: number): number[] {
    if (count <= 1) return count === 1 ? [total] : [];
    const cuts = Array.from({ length: count - 1 }, () => this.below(total + 1));
    return [...cuts.sort((a, b) => a - b), total].map((cut, i) => cut - (cuts[i - 1] ?? 0));
  }
}
