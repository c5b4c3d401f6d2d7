import { type Id, type Position } from "@proofbridge/core";

/**
 * A region stands for some objects that can change: the arrays in one value, or the cell of a `var`
 * that a lambda has captured. Two values may share an object only if they have a region in common.
 */
export type Region = string;
export type Regions = ReadonlySet<Region>;

export const noRegions: Regions = new Set();

/** The value may be reachable from anywhere, or hold one array twice. It must not be updated. */
export const unowned: Region = "unowned";

export function cellOf(variable: Id): Region {
  return `cell ${variable}`;
}

/** Marks a value whose code may look into the arrays of a region, whenever it is run. */
export function watching(regions: Regions): Regions {
  const arrays = [...regions].filter(
    (region) => region !== unowned && !region.startsWith("watch "),
  );
  return new Set(arrays.map((region) => `watch ${region}`));
}

export function isCell(region: Region): boolean {
  return region.startsWith("cell ");
}

export function union(all: readonly Regions[]): Regions {
  const present = all.filter((regions) => regions.size > 0);
  return present.length <= 1
    ? (present[0] ?? noRegions)
    : new Set(present.flatMap((regions) => [...regions]));
}

export function overlap(left: Regions, right: Regions): boolean {
  return [...left].some((region) => region !== unowned && right.has(region));
}

/** The regions of a value made of these parts. */
export function madeOf(parts: readonly Regions[]): Regions {
  const whole = union(parts);
  const count = parts.reduce((sum, regions) => sum + regions.size, 0);
  return count > whole.size ? union([whole, new Set([unowned])]) : whole;
}

/** Why a variable no longer has the value that the JVM would find in it. */
export interface Change {
  readonly through?: Id;
  readonly position?: Position;
  readonly isAssignment?: boolean;
}

/** What is known of the variables at one point. */
export class Heap {
  constructor(
    readonly held = new Map<Id, Regions>(),
    readonly stale = new Map<Id, Change>(),
  ) {}

  copy(): Heap {
    return new Heap(new Map(this.held), new Map(this.stale));
  }

  /** Becomes what is known after any one of the others. */
  merge(others: readonly Heap[]): void {
    this.held.clear();
    this.stale.clear();
    for (const { held, stale } of others) {
      for (const [id, regions] of held)
        this.held.set(id, union([this.held.get(id) ?? noRegions, regions]));
      for (const [id, change] of stale) this.stale.set(id, change);
    }
  }

  /** Some objects have changed. Only the variable through which that happened keeps up. */
  change(regions: Regions, change: Change): void {
    for (const [id, held] of this.held) {
      const keepsUp = id === change.through && !change.isAssignment;
      if (!keepsUp && overlap(regions, held)) this.stale.set(id, change);
    }
  }
}
