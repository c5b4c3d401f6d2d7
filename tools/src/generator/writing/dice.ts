import { Random } from "@proofbridge/core";

/** Alternatives with their weights. One of weight 0 is never taken. */
export type Weighted<T> = readonly (readonly [weight: number, make: () => T])[];

export class Dice extends Random {
  constructor(seed: number) {
    // Neighbouring seeds would otherwise start with the same choices.
    const mixed = Math.imul(seed ^ (seed >>> 16), 0x85ebca6b);
    const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    super(again ^ (again >>> 16));
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  /** The text, or nothing. */
  maybe(percent: number, text: string): string {
    return this.chance(percent) ? text : "";
  }

  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  times<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.below(left.length), 1)[0]);
  }

  /** Different items, as far as there are enough. */
  some<T>(least: number, most: number, items: readonly T[]): T[] {
    return this.shuffled(items).slice(0, this.between(least, most));
  }

  oneOf<T>(...makers: readonly (() => T)[]): T {
    return this.pick(makers)();
  }

  weighted<T>(alternatives: Weighted<T>): T {
    let left = this.below(alternatives.reduce((sum, [weight]) => sum + weight, 0));
    return alternatives.find(([weight]) => (left -= weight) < 0)![1]();
  }
}
