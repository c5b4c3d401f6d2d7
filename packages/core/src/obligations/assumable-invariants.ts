import { calleesIn, calleesOf, typesMentionedBy } from "../analysis/dependencies.js";
import { componentIndexes, stronglyConnected } from "../analysis/graph.js";
import { freshVariable, trueLiteral } from "../ir/build.js";
import type { Definitions } from "../ir/definitions.js";
import type { Expr } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import type { FunctionDefinition } from "../ir/program.js";
import type { Invariants } from "../passes/invariants.js";

/**
 * Decides which invariants a function may assume. One that an invariant can call is given values
 * that have not passed it yet, so it may not assume that invariant.
 */
export class AssumableInvariants {
  /** The predicates that state the invariants of the types that each function mentions. */
  private readonly predicates = new Map<Id, ReadonlySet<Id>>();
  private readonly ranks: ReadonlyMap<Id, number>;

  constructor(
    functions: readonly FunctionDefinition[],
    private readonly definitions: Definitions,
    private readonly invariants: Invariants,
  ) {
    for (const definition of functions) {
      const types = [...typesMentionedBy(definition)].filter(invariants.constrain);
      const facts = types.map((type) => invariants.of(freshVariable("x", type)));
      this.predicates.set(definition.id, calleesIn(facts, definitions));
    }
    const components = stronglyConnected(this.predicates.keys(), (id) => [
      ...calleesOf(definitions.functionOf(id), definitions),
      ...(this.predicates.get(id) ?? []),
    ]);
    this.ranks = componentIndexes(components);
  }

  /** The predicates that the function's obligations may mention. */
  predicatesOf(id: Id): Id[] {
    return [...(this.predicates.get(id) ?? [])].filter((other) => this.isBelow(other, id));
  }

  /** What the function may assume of a value; absent if there is never anything. */
  factsFor(id: Id): ((value: Expr) => Expr) | undefined {
    if (this.predicatesOf(id).length === 0) return undefined;
    return (value) => {
      const fact = this.invariants.of(freshVariable("x", value.type));
      const needed = [...calleesIn([fact], this.definitions)];
      const isAssumable = needed.every((other) => this.isBelow(other, id));
      return isAssumable ? this.invariants.of(value) : trueLiteral;
    };
  }

  private isBelow(other: Id, id: Id): boolean {
    return (this.ranks.get(other) ?? Infinity) < (this.ranks.get(id) ?? 0);
  }
}
