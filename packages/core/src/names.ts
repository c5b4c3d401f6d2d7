import { displayName, type Id } from "./ir/id.js";

export interface NameRules {
  /** The nearest name that the target language can spell. */
  spell(name: string): string;
  isReserved(name: string): boolean;
  /** The name to try after `attempt` others were taken. By default `x1`, `x2`, ... */
  variant?(name: string, attempt: number): string;
}

/** Gives each id its own name, the user's where it can, depending only on the order of requests. */
export class NameTable {
  private readonly names = new Map<Id, string>();
  private readonly taken = new Set<string>();
  private readonly attempts = new Map<string, number>();

  constructor(
    private readonly rules: NameRules,
    private readonly parent?: NameTable,
  ) {}

  /** A nested scope: it sees these names and avoids them, and its own do not leak out. */
  scope(): NameTable {
    return new NameTable(this.rules, this);
  }

  nameOf(id: Id, preferred: string = displayName(id)): string {
    let name = this.find(id);
    if (name === undefined) this.names.set(id, (name = this.fresh(preferred)));
    return name;
  }

  /** Takes a name that belongs to no id. */
  fresh(preferred: string): string {
    const base = this.rules.spell(preferred);
    for (let attempt = this.attempts.get(base) ?? 0; ; attempt++) {
      const name =
        attempt === 0 ? base : (this.rules.variant?.(base, attempt) ?? `${base}${attempt}`);
      if (this.isTaken(name) || this.rules.isReserved(name)) continue;
      this.attempts.set(base, attempt + 1);
      this.taken.add(name);
      return name;
    }
  }

  private find(id: Id): string | undefined {
    return this.names.get(id) ?? this.parent?.find(id);
  }

  private isTaken(name: string): boolean {
    return this.taken.has(name) || (this.parent?.isTaken(name) ?? false);
  }
}
