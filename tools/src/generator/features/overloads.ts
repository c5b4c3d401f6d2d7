import { bare, list } from "../writing/layout.js";
import type { Feature, Scope } from "../writing/scope.js";

interface Alternative {
  readonly definition: string;
  /** No two alternatives may have the same one. */
  readonly erasure: string;
  /** The types of the arguments in a call that it accepts. */
  readonly accepts: readonly string[];
  readonly isPlain?: boolean;
}

function alternative(
  scope: Scope,
  name: string,
  rivals: readonly string[],
  arity: number,
): Alternative {
  const { dice, layout } = scope;
  const accepts = Array.from({ length: arity }, () => dice.pick(rivals));
  const [first] = accepts;
  const erasure = accepts.join();
  const rest = accepts
    .slice(1)
    .map((type) => `, b: ${type}`)
    .join("");
  const body = (): string[] => [scope.pure().with({ a: first }).marked()];
  const method = (signature: string, statements = body()): string =>
    layout.define(`def ${name}${signature}: Int`, statements);
  const isReference = scope.type(first).family !== undefined;
  const single = arity === 1 ? 1 : 0;
  return dice.weighted<Alternative>([
    [22, () => ({ definition: method(`(a: ${first}${rest})`), erasure, accepts, isPlain: true })],
    [
      3,
      () => ({
        definition: method(`[T](a: T${rest})`, [scope.tag()]),
        erasure: `T${rest}`,
        accepts,
      }),
    ],
    [
      isReference ? 2 : 0,
      () => ({ definition: method(`[T <: ${first}](a: T${rest})`), erasure, accepts }),
    ],
    [
      2,
      () => ({
        definition: method(`(a: ${first}${rest}, c: Int = 1)`),
        erasure: "default",
        accepts,
      }),
    ],
    [single, () => ({ definition: method(`(a: => ${first})`), erasure: "by name", accepts })],
    [
      2,
      () => ({
        definition: method(`(a: (${first})*)`, [`${scope.tag()} + a.length`]),
        erasure: "repeated",
        accepts: accepts.map(() => first),
      }),
    ],
    [
      1 - single,
      () => ({
        definition: method(`(a: (${accepts.join(", ")}))`, [scope.tag()]),
        erasure: "(Int, Int)",
        accepts,
      }),
    ],
    [
      single,
      () => ({
        definition: `val ${name}: (${first}) => Int = a => ${body()[0]}`,
        erasure: "value",
        accepts,
      }),
    ],
    [
      single,
      () => ({
        definition: layout.template(`object ${name}`, [
          `def apply(a: ${first}): Int = ${scope.tag()}`,
        ]),
        erasure: "value",
        accepts,
      }),
    ],
  ]);
}

/** The form of an argument decides whether it is typed before or after the choice. */
function argument(scope: Scope, type: string): string {
  const { dice } = scope;
  const narrower = scope.narrower(type);
  const value = (): string => scope.exact(narrower);
  return dice.weighted([
    [20, value],
    [1, () => `{ ${value()} }`],
    [2, () => `(if (${bare(scope.condition())}) ${value()} else ${value()})`],
    [1, () => `identity${list([value()])}`],
  ]);
}

/** Alternatives of one name: generic, repeated, hidden, inherited, or values that can be applied. */
export const overloads: Feature = {
  name: "overloads",
  sites: ["top", "member"],
  declare(scope) {
    const { dice, layout } = scope;
    const name = scope.fresh("f");
    const host = dice.pick(["object", "object", "class", "inherited", "inherited", "imported"]);
    const rivals = scope.rivals();
    const arity = dice.chance(75) ? 1 : 2;
    const all = dice.times(3, 5, () =>
      alternative(scope, name, rivals, dice.chance(90) ? arity : 3 - arity),
    );
    // Two that accept just the same are mostly ambiguous.
    const isStrict = dice.chance(85);
    const clash = (one: Alternative, other: Alternative): boolean =>
      one.erasure === other.erasure || (isStrict && one.accepts[0] === other.accepts[0]);
    const distinct = all.filter(
      (one, index) => !all.slice(0, index).some((other) => clash(one, other)),
    );
    const callable = distinct.filter(
      (one, index) => index === 0 || !one.isPlain || dice.chance(85),
    );
    const members = distinct.map((one) =>
      callable.includes(one)
        ? one.definition
        : `${dice.pick(["private", "private", "protected", "@ignore"])} ${one.definition}`,
    );
    const owner = scope.fresh("Host");
    const inherited =
      host === "inherited"
        ? members.filter((member) => !member.startsWith("object") && dice.chance(40))
        : [];
    const own = members.filter((member) => !inherited.includes(member));
    const texts =
      inherited.length > 0 ? [layout.template(`sealed trait ${owner}Base`, inherited)] : [];
    const isClass = host === "class" && !own.some((member) => member.startsWith("object"));
    const header = isClass ? `case class ${owner}()` : `object ${owner}`;
    texts.push(
      layout.template(header + (inherited.length > 0 ? ` extends ${owner}Base` : ""), own),
    );
    if (host === "imported") texts.push(`import ${owner}.${dice.pick(["*", "_", name])}`);
    const receiver = isClass ? `${owner}()` : owner;
    const callee = host === "imported" ? name : `${receiver}.${name}`;
    scope.offer("Int", (use) => {
      const { accepts, isPlain } = dice.pick(callable);
      const values = accepts.map((type) => argument(use.pure(), type));
      return dice.weighted([
        [20, () => callee + list(values)],
        [3, () => `(${receiver} ${name} ${list(values)})`],
        [accepts.length === 2 ? 1 : 0, () => `(${receiver} ${name} (${list(values)}))`],
        [
          isPlain ? 2 : 0,
          () =>
            callee + list(dice.shuffled(values.map((value, index) => `${"ab"[index]} = ${value}`))),
        ],
        [isPlain ? 1 : 0, () => `(${callee}: (${accepts.join(", ")}) => Int)${list(values)}`],
        [accepts.length === 1 ? 1 : 0, () => `Some${list(values)}.map(${callee}(_)).get`],
      ]);
    });
    return texts;
  },
};
