import { builtInTypes, numbers, relatives } from "./built-in-types.js";
import type { Dice } from "./dice.js";
import { Layout } from "./layout.js";

/* Every expression that is handed on can stand as an operand or a receiver just as it is. */

export interface ScalaType {
  readonly name: string;
  /** The types at which its values are accepted: its ancestors, or the wider numbers. */
  readonly fits: readonly string[];
  /** The same for the types of one hierarchy. Built-in types have none. */
  readonly family?: string;
  /** An expression of just this type. */
  make(scope: Scope): string;
  /** An `Int` that depends on the value. */
  observe(value: string): string;
  /** A constructor pattern, given how to write the pattern for a field's type. */
  pattern?(field: (type: string) => string): string;
}

/** A way to write an expression of a type, which a definition has made possible. */
export interface Offer {
  readonly type: string;
  readonly make: (scope: Scope) => string;
  /** A name has no parts. One that is `mutable` reads or changes a variable. */
  readonly isName?: boolean;
  readonly mutable?: boolean;
}

/** Where a feature's definitions stand: in the file, in the main object, or in its method. */
export type Site = "top" | "member" | "local";

export interface Feature {
  readonly name: string;
  readonly sites: readonly Site[];
  /** Gives its definitions, and adds to the scope at least one offer of a printable type. */
  declare(scope: Scope): string[];
}

/**
 * What can be written at a place. Features mix through it: each fills the holes in its definitions
 * and calls with the types and offers of the others.
 */
export class Scope {
  private constructor(
    readonly dice: Dice,
    readonly layout: Layout,
    private readonly counts: Map<string, number>,
    readonly types: ScalaType[],
    readonly offers: Offer[],
    /** How much further expressions may nest. */
    readonly depth: number,
  ) {}

  static empty(dice: Dice): Scope {
    return new Scope(dice, new Layout(dice), new Map(), [...builtInTypes], [], 1);
  }

  /** What is added to it is not seen here. */
  inner(depth = this.depth, offers: readonly Offer[] = this.offers): Scope {
    return new Scope(this.dice, this.layout, this.counts, [...this.types], [...offers], depth);
  }

  /** For lambdas, lazy code and classes, which may not capture a variable. */
  pure(): Scope {
    return this.inner(
      this.depth,
      this.offers.filter(({ mutable }) => !mutable),
    );
  }

  /** An inner scope with these names, each of its type. */
  with(values: Readonly<Record<string, string>>): Scope {
    const scope = this.inner();
    for (const [name, type] of Object.entries(values)) scope.bind(name, type);
    return scope;
  }

  fresh(stem: string): string {
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    return stem + count;
  }

  /** A number that no other definition of the program gives. */
  tag(): string {
    return `${this.fresh("")}0`;
  }

  bind(name: string, type: string): void {
    this.offers.push({ type, make: () => name, isName: true });
    if (type === "Int") return;
    this.offers.push({ type: "Int", make: () => this.observe(type, name), isName: true });
  }

  offer(type: string, make: Offer["make"]): void {
    this.offers.push({ type, make });
  }

  type(name: string): ScalaType {
    return this.types.find((type) => type.name === name)!;
  }

  observe(type: string, value: string): string {
    return this.type(type).observe(value);
  }

  /** An expression of just this type. */
  exact(type: string): string {
    const usable = this.offers.filter((o) => o.type === type && (o.isName || this.depth > 0));
    const parts = this.inner(this.depth - 1);
    if (usable.length === 0 || this.dice.chance(45)) return this.type(type).make(parts);
    // The latest are the nearest, such as a method's own parameters.
    return this.dice.pick(this.dice.chance(50) ? usable.slice(-3) : usable).make(parts);
  }

  /** A type whose values are accepted at the given one. */
  narrower(type: string): string {
    const fitting = this.types.filter(({ fits }) => fits.includes(type));
    return fitting.length === 0 || this.dice.chance(45) ? type : this.dice.pick(fitting).name;
  }

  /** An expression that is accepted at the type. */
  fitting(type: string): string {
    return this.exact(this.narrower(type));
  }

  int(): string {
    return this.exact("Int");
  }

  condition(): string {
    return this.exact("Boolean");
  }

  /** An `Int` that tells this definition from all others, and may depend on what it sees. */
  marked(): string {
    return this.dice.chance(45) ? this.tag() : `(${this.tag()} + ${this.int()})`;
  }

  /** The types of one of the program's hierarchies, if it has any. */
  family(): string[] {
    const declared = this.types.filter(({ family }) => family);
    const family = declared.length > 0 && this.dice.pick(declared).family;
    return declared.filter((type) => type.family === family).map(({ name }) => name);
  }

  /** Types that compete where one has to be chosen. */
  rivals(): string[] {
    const family = this.family();
    return this.dice.weighted([
      [family.length > 0 ? 14 : 0, () => family],
      [4, () => [...numbers, "BigInt"]],
      [2, () => [...this.dice.pick(relatives)]],
    ]);
  }

  anyType(): string {
    return this.dice.pick(this.rivals());
  }
}
