import { createHash } from "node:crypto";
import {
  type DatatypeDefinition,
  displayName,
  type FunctionDefinition,
  type Id,
  type Program,
  stronglyConnected,
} from "@proofbridge/core";

type Definition = DatatypeDefinition | FunctionDefinition;

/** A definition, or with an index one of a datatype's constructors. */
interface Target {
  readonly definition: Definition;
  readonly constructorIndex?: number;
}

/** A piece of IR as text, with a number in place of each id and of each definition it mentions. */
interface Skeleton {
  readonly text: string;
  readonly targets: readonly Target[];
}

export function sha256(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

function numberOf<T>(numbers: Map<T, number>, item: T): number {
  if (!numbers.has(item)) numbers.set(item, numbers.size);
  return numbers.get(item) as number;
}

/**
 * Hashes of IR that cover every definition it reaches, and no position, comment or id tag. Equal
 * hashes, even in two programs, mean the same IR up to those. Each definition is read once.
 */
export class Fingerprints {
  private readonly targets = new Map<string, Target>();
  private readonly ranks = new Map<Definition, number>();
  private readonly hashes = new Map<Definition, string>();
  private readonly twins = new Map<string, number>();

  constructor(program: Program) {
    for (const definition of [...program.datatypes, ...program.functions]) {
      this.ranks.set(definition, this.ranks.size);
      this.targets.set(definition.id, { definition });
    }
    for (const definition of program.datatypes) {
      definition.constructors.forEach(({ id }, constructorIndex) =>
        this.targets.set(id, { definition, constructorIndex }),
      );
    }
  }

  /** Takes any plain data that holds IR: a goal, an obligation, a definition's id. */
  of(data: unknown): string {
    const skeleton = this.skeletonOf(data);
    this.hashAllReached(skeleton);
    return sha256(this.filled(skeleton));
  }

  private skeletonOf(data: unknown): Skeleton {
    const targets = new Map<Target, number>();
    const locals = new Map<Id, number>();
    const local = (id: Id): string => `${displayName(id)}#${numberOf(locals, id)}`;
    const text = JSON.stringify(data, (key, value: unknown) => {
      if (key === "position" || key === "documentation") return undefined;
      if (key === "typeParameters") return (value as Id[]).map(local);
      // The text of a literal may look like an id.
      if (typeof value !== "string" || key === "value") return value;
      const target = this.targets.get(value);
      if (target) return numberOf(targets, target);
      return key === "id" ? local(value as Id) : value;
    });
    return { text, targets: [...targets.keys()] };
  }

  private hashAllReached(root: Skeleton): void {
    const skeletons = new Map<Definition, Skeleton>();
    const unhashed = ({ targets }: Skeleton): Definition[] =>
      targets.map(({ definition }) => definition).filter((next) => !this.hashes.has(next));
    const groups = stronglyConnected(unhashed(root), (definition) => {
      const skeleton = this.skeletonOf(definition);
      skeletons.set(definition, skeleton);
      return unhashed(skeleton);
    });
    for (const group of groups) {
      group.sort((left, right) => Number(this.ranks.get(left)) - Number(this.ranks.get(right)));
      // Within a recursive group, members stand for each other by their place in it.
      group.forEach((member, index) => this.hashes.set(member, `${index}`));
      const hash = sha256(group.map((member) => this.filled(skeletons.get(member)!)).join("\n"));
      // Two unknown functions may read the same and still differ.
      const twin = this.twins.get(hash) ?? 0;
      this.twins.set(hash, twin + 1);
      group.forEach((member, index) => this.hashes.set(member, `${hash}.${twin}.${index}`));
    }
  }

  private filled({ text, targets }: Skeleton): string {
    const names = targets.map(
      ({ definition, constructorIndex = "" }) =>
        `${this.hashes.get(definition)}/${constructorIndex}`,
    );
    return `${text} ${names.join(" ")}`;
  }
}
