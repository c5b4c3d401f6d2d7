import { bare, list } from "../writing/layout.js";
import type { Feature, Scope } from "../writing/scope.js";

interface Parameter {
  readonly name: string;
  readonly type: string;
  readonly fallback?: string;
}

function declaration({ name, type, fallback }: Parameter): string {
  return `${name}: ${type}${fallback === undefined ? "" : ` = ${bare(fallback)}`}`;
}

/** Some by position, the others by name in any order, and some with a default left out. */
function argumentList(scope: Scope, parameters: readonly Parameter[], allOptional = false): string {
  const { dice } = scope;
  const positional = allOptional ? 0 : dice.pick([0, 0, 1, parameters.length]);
  const named = parameters
    .slice(positional)
    .filter(({ fallback }) => (fallback === undefined && !allOptional) || dice.chance(55));
  return list([
    ...parameters.slice(0, positional).map(({ type }) => scope.fitting(type)),
    ...dice.shuffled(named).map(({ name, type }) => `${name} = ${bare(scope.fitting(type))}`),
  ]);
}

function combined(scope: Scope, parameters: readonly Parameter[], prefix = ""): string {
  const parts = parameters.map(({ name, type }) => scope.observe(type, prefix + name));
  return parts.reduce((sum, part) => `(${sum} * 7 + ${part})`);
}

/** Named, default and curried arguments of methods, constructors and `copy`, in their order. */
export const argumentLists: Feature = {
  name: "arguments",
  sites: ["top", "member", "local"],
  declare(scope) {
    const { dice, layout } = scope;
    const parameter = (name: string, inner: Scope): Parameter => {
      const type = dice.chance(75) ? "Int" : scope.anyType();
      return { name, type, fallback: dice.chance(50) ? inner.pure().fitting(type) : undefined };
    };
    const first = dice.times(2, 3, (index) => parameter("uvw"[index], scope));
    const signature = `(${first.map(declaration).join(", ")})`;
    if (dice.chance(35)) {
      const name = scope.fresh("Rec");
      const built = (use: Scope): string =>
        dice.maybe(25, "new ") + name + argumentList(use, first);
      scope.offer("Int", (use) => `${built(use)}.sum`);
      scope.offer("Int", (use) => `${built(use)}.copy${argumentList(use, first, true)}.sum`);
      return [
        layout.template(`case class ${name}${signature}`, [
          `def sum: Int = ${bare(combined(scope, first))}`,
        ]),
      ];
    }
    const name = scope.fresh("call");
    const earlier = scope.with({ u: first[0].type });
    const second = dice.chance(45)
      ? dice.times(1, 2, (index) => parameter("xy"[index], earlier))
      : [];
    const rest = second.length > 0 ? `(${second.map(declaration).join(", ")})` : "";
    const method = layout.define(`def ${name}${signature}${rest}: Int`, [
      combined(scope, [...first, ...second]),
    ]);
    const applied = (use: Scope): string =>
      name + argumentList(use, first) + (rest && argumentList(use, second));
    if (dice.chance(70)) {
      scope.offer("Int", applied);
      return [method];
    }
    const owner = scope.fresh("Owner");
    scope.offer("Int", (use) => `${owner}${list([use.int()])}.${applied(use)}`);
    return [layout.template(`case class ${owner}(n: Int)`, [method])];
  },
};
