import { bare, list } from "../writing/layout.js";
import type { Feature, Scope } from "../writing/scope.js";

/** What the statements of a method may change. */
export interface State {
  readonly variables: readonly string[];
  readonly array?: string;
  readonly mayReturn?: boolean;
}

export function offerVariable(scope: Scope, name: string): void {
  scope.offers.push({ type: "Int", make: () => name, isName: true, mutable: true });
}

function offerEffect(scope: Scope, make: (use: Scope) => string): void {
  scope.offers.push({ type: "Int", make, isName: true, mutable: true });
}

export function assignment(scope: Scope, { variables, array }: State): string {
  const { dice } = scope;
  if (array && dice.chance(35)) {
    const index = dice.chance(70) ? dice.below(2) : `${dice.pick(variables)} & 1`;
    const value = dice.chance(85) ? `${dice.pick(variables)} + ${scope.pure().int()}` : scope.int();
    return `${array}(${index}) ${dice.pick(["=", "+="])} ${value}`;
  }
  const target = dice.pick(variables);
  return `${target} ${dice.pick(["=", "+=", "+=", "-=", "*=", "^="])} ${scope.int()}`;
}

export function statements(scope: Scope, state: State, depth: number): string[] {
  const { dice, layout } = scope;
  const nested = (): string[] => statements(scope, state, depth - 1);
  const nests = depth > 0 ? 1 : 0;
  const one = (): string[] =>
    dice.weighted([
      [6, () => [assignment(scope, state)]],
      [
        3 * nests,
        () => [layout.conditional(scope.condition(), nested(), dice.chance(45) ? nested() : [])],
      ],
      [
        nests,
        () => [
          layout.match(scope.int(), [
            [String(dice.below(4)), nested()],
            ["_", nested()],
          ]),
        ],
      ],
      [
        2 * nests,
        () => {
          // The counter moves first, so that the loop ends wherever its body is taken to end.
          const counter = scope.fresh("i");
          return [
            `var ${counter} = 0`,
            layout.loop(`${counter} < ${dice.below(4)}`, [`${counter} += 1`, ...nested()]),
          ];
        },
      ],
      [state.mayReturn ? 1 : 0, () => [`if (${bare(scope.condition())}) return ${scope.marked()}`]],
    ]);
  return dice.times(1, 2, one).flat();
}

/** A method with variables, an array, loops, early returns, and effects inside of expressions. */
export const mutation: Feature = {
  name: "mutation",
  sites: ["top", "member", "local"],
  declare(scope) {
    const { dice, layout } = scope;
    const name = scope.fresh("work");
    const [x, y] = [scope.fresh("x"), scope.fresh("y")];
    const array = dice.chance(45) ? scope.fresh("cells") : undefined;
    const inner = scope.pure().with({ start: "Int" });
    const body = [`var ${x} = start`, `var ${y} = ${bare(inner.int())}`];
    const texts: string[] = [];
    for (const variable of [x, y]) offerVariable(inner, variable);
    if (array) {
      body.push(`val ${array} = Array(${x}, ${dice.below(9)})`);
      offerVariable(inner, `${array}(0)`);
    }
    dice.weighted([
      [2, () => offerEffect(inner, () => `({ ${x} += 1; ${x} })`)],
      [
        2,
        () => {
          body.push(layout.define("def bump(by: Int): Int", [`${y} = ${y} * 2 + by`, x]));
          offerEffect(inner, () => `bump(${dice.below(4)})`);
        },
      ],
      [
        array ? 4 : 0,
        () => {
          const poke = scope.fresh("poke");
          texts.push(
            layout.define(`def ${poke}(target: Array[Int]): Int`, ["target(0) += 5", "target(1)"]),
          );
          offerEffect(inner, () => `${poke}(${array})`);
        },
      ],
    ]);
    const state = { variables: [x, y], array, mayReturn: dice.chance(30) };
    body.push(...statements(inner, state, 2), ...statements(inner, state, 0));
    body.push(`${x} * 31 + ${y}${array ? ` + ${array}(0) * 7 - ${array}(1)` : ""}`);
    scope.offer("Int", (use) => name + list([use.int()]));
    return [...texts, layout.define(`def ${name}(start: Int): Int`, body)];
  },
};

/** A variable that records the order in which the arguments of all the other features are run. */
export const effects: Feature = {
  name: "effects",
  sites: ["local"],
  declare(scope) {
    const { dice } = scope;
    offerVariable(scope, "trace");
    offerEffect(scope, () => `tick(${dice.between(1, 9)})`);
    offerEffect(scope, () => `tick(${dice.between(1, 9)})`);
    return [
      "var trace = 1",
      scope.layout.define("def tick(n: Int): Int", ["trace = trace * 3 + n", "trace % 10"]),
    ];
  },
};
