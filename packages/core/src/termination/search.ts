import { componentIndexes, stronglyConnected } from "../analysis/graph.js";
import { numberLiteral } from "../ir/build.js";
import type { Expr } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import type { Goal } from "../obligations/obligation.js";
import { changeAt, doesNotGrow, falls } from "./decrease.js";
import type { RecursiveCall } from "./recursive-calls.js";

/** The components of each function's measure. */
export type Measures = ReadonlyMap<Id, readonly Expr[]>;

/** Yields goals and is told whether each seems to hold. Its result is only a proposal. */
export type MeasureSearch<T = Measures | undefined> = Generator<Goal, T, boolean>;

type Component = ReadonlyMap<Id, Expr>;
type Relation = typeof falls;

const mostChoices = 3000;

/** Builds a lexicographic measure, one component at a time, from the candidates of each function. */
export function* searchMeasures(
  candidates: ReadonlyMap<Id, readonly Expr[]>,
  calls: readonly RecursiveCall[],
): MeasureSearch {
  const zero = numberLiteral(0);
  const numbers = new Map<object, number>();
  const numberOf = (item: object): number =>
    numbers.get(item) ?? numbers.set(item, numbers.size).size - 1;
  const answers = new Map<string, boolean>();
  let choicesLeft = mostChoices;

  function* ask(
    relation: Relation,
    call: RecursiveCall,
    choice: Component,
  ): MeasureSearch<boolean> {
    const [ofCaller, ofCallee] = [call.caller, call.callee].map(({ id }) => choice.get(id) ?? zero);
    const key = [relation, call, ofCaller, ofCallee].map(numberOf).join();
    let answer = answers.get(key);
    if (answer === undefined) {
      const conclusion = relation(changeAt(call, ofCaller, ofCallee));
      answer =
        conclusion.kind === "literal" ? !!conclusion.value : yield { ...call.context, conclusion };
      answers.set(key, answer);
    }
    return answer;
  }

  /** Extends a choice to one that grows at no call and falls at some; gives the other calls too. */
  function* choose(
    open: readonly Id[],
    choice: Component,
    cycle: readonly RecursiveCall[],
  ): MeasureSearch<{ choice: Component; settled: RecursiveCall[] } | undefined> {
    if (open.length === 0) {
      const settled: RecursiveCall[] = [];
      for (const call of cycle) if (yield* ask(falls, call, choice)) settled.push(call);
      return settled.length > 0 ? { choice, settled } : undefined;
    }
    const [id, ...others] = open;
    nextCandidate: for (const candidate of candidates.get(id) ?? []) {
      if (choicesLeft-- <= 0) return undefined;
      const extended = new Map(choice).set(id, candidate);
      for (const call of cycle) {
        const ends = [call.caller.id, call.callee.id];
        if (!ends.includes(id) || !ends.every((end) => extended.has(end))) continue;
        const isFine =
          (yield* ask(falls, call, extended)) || (yield* ask(doesNotGrow, call, extended));
        if (!isFine) continue nextCandidate;
      }
      const found = yield* choose(others, extended, cycle);
      if (found) return found;
    }
    return undefined;
  }

  const components: Component[] = [];
  let remaining = calls;
  while (remaining.length > 0) {
    const groups = stronglyConnected(candidates.keys(), (id) =>
      remaining.filter(({ caller }) => caller.id === id).map(({ callee }) => callee.id),
    );
    const ranks = componentIndexes(groups);
    const inCycles = remaining.filter((c) => ranks.get(c.caller.id) === ranks.get(c.callee.id));
    if (inCycles.length < remaining.length) {
      // A call that is on no remaining cycle goes down in the order of the groups.
      components.push(new Map([...ranks].map(([id, rank]) => [id, numberLiteral(rank)])));
      remaining = inCycles;
      continue;
    }
    const members = groups[ranks.get(remaining[0].caller.id) ?? 0];
    const cycle = remaining.filter(({ caller }) => members.includes(caller.id));
    const found = yield* choose(members, new Map(), cycle);
    if (!found) return undefined;
    components.push(found.choice);
    remaining = remaining.filter((call) => !found.settled.includes(call));
  }
  return new Map(
    [...candidates.keys()].map((id) => [id, components.map((choice) => choice.get(id) ?? zero)]),
  );
}
