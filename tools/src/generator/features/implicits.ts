import { list } from "../writing/layout.js";
import type { Feature, Scope } from "../writing/scope.js";

/** One type class, and the types for which it is wanted. */
interface Search {
  readonly name: string;
  readonly targets: readonly string[];
}

function instance(scope: Scope, { name }: Search, target: string, own = scope.fresh("ev")): string {
  const { dice } = scope;
  const type = `${name}[${target}]`;
  const value = name + list([scope.pure().marked()]);
  return dice.weighted([
    [6, () => `given ${own}: ${type} = ${value}`],
    [4, () => `implicit val ${own}: ${type} = ${value}`],
    [3, () => `implicit def ${own}: ${type} = ${value}`],
    [1, () => `implicit lazy val ${own}: ${type} = ${value}`],
    [1, () => `implicit def ${own}(): ${type} = ${value}`],
    [1, () => `inline given ${own}: ${type} = ${value}`],
  ]);
}

/** An instance for many types: bounded, or derived from another. */
function rule(scope: Scope, { name, targets }: Search): string {
  const { dice } = scope;
  const own = scope.fresh("rule");
  const family = targets.filter((target) => scope.type(target).family);
  const bound = dice.pick(["AnyRef", "AnyVal", ...family, ...family]);
  const derived = `${name}(inner.n * 2 + 1)`;
  const [parameters, needed, target] = dice.pick([
    [`T <: ${bound}`, "", "T"],
    [`T <: ${bound}`, "", "T"],
    ["T", "T", "Option[T]"],
    ["T", "", "Option[T]"],
    ["A, B", dice.pick(["A", "B"]), "(A, B)"],
  ]);
  const isGiven = dice.chance(50);
  const clause = needed && `(${isGiven ? "using" : "implicit"} inner: ${name}[${needed}])`;
  const value = needed ? derived : `${name}(${scope.tag()})`;
  return `${isGiven ? "given" : "implicit def"} ${own}[${parameters}]${clause}: ${name}[${target}] = ${value}`;
}

/** Those of one level are for different types, so that few searches are ambiguous. */
function candidates(scope: Scope, search: Search, least: number, most: number): string[] {
  const { dice } = scope;
  const instances = dice
    .some(least, most, search.targets)
    .map((target) => instance(scope, search, target));
  return dice.shuffled([...instances, ...(dice.chance(35) ? [rule(scope, search)] : [])]);
}

/** Instances in companions, parents, imports, parameters and blocks, for variant type classes. */
export const implicits: Feature = {
  name: "implicits",
  sites: ["top", "member", "member"],
  declare(scope) {
    const { dice, layout } = scope;
    const name = scope.fresh("Tc");
    const search = { name, targets: dice.some(2, 3, scope.rivals()) };
    const variance = scope.type(search.targets[0]).family ? dice.pick(["", "", "-", "-", "+"]) : "";
    const fallback = `${dice.pick(["given", "implicit def"])} any[T]: ${name}[T] = ${name}(${scope.tag()})`;
    const [imported, user] = [scope.fresh("Instances"), scope.fresh("use")];
    const isImported = dice.chance(45);
    const parameter = dice.pick(search.targets);
    const importing = (): string =>
      `import ${imported}.${dice.pick(["{given, *}", "given", "*", "_"])}`;
    const wanted = (): string =>
      dice.weighted([
        [8, () => dice.pick(search.targets)],
        [1, () => `Option[${dice.pick(search.targets)}]`],
        [1, () => `(${dice.pick(search.targets)}, ${dice.pick(search.targets)})`],
      ]);
    const summoning = (): string =>
      `${dice.pick(["summon", "implicitly"])}[${name}[${wanted()}]].n`;
    const nested = (use: Scope, last: string): string[] =>
      dice.weighted([
        [4, () => [last]],
        [isImported ? 4 : 0, () => [importing(), last]],
        [2, () => [...candidates(use, search, 1, 2), last]],
        [1, () => [instance(use, search, dice.pick(search.targets), "own"), last]],
      ]);
    const keyword = dice.pick(["using", "implicit"]);
    const texts = [
      `case class ${name}[${variance}T](n: Int)`,
      layout.template(`sealed trait ${name}Low`, [fallback]),
      layout.template(`object ${name} extends ${name}Low`, candidates(scope, search, 0, 2)),
      ...(isImported
        ? [layout.template(`object ${imported}`, candidates(scope, search, 1, 2))]
        : []),
      ...(dice.chance(35) ? candidates(scope, search, 1, 2) : []),
    ];
    const isGeneric = dice.chance(55);
    texts.push(
      isGeneric
        ? dice.pick([
            `def ${user}[T](value: T)(${keyword} own: ${name}[T]): Int = own.n`,
            `def ${user}[T: ${name}](value: T): Int = summon[${name}[${dice.pick(["T", "Option[T]"])}]].n`,
          ])
        : layout.define(
            `def ${user}(${keyword} own: ${name}[${parameter}]): Int`,
            nested(scope, summoning()),
          ),
    );
    const using = (use: Scope): string => {
      if (isGeneric) return user + list([use.exact(dice.pick(search.targets))]);
      const explicit = `(${keyword === "using" || dice.chance(50) ? "using " : ""}${name}[${parameter}](${use.tag()}))`;
      return user + dice.maybe(50, explicit);
    };
    for (const last of [summoning, using]) {
      scope.offer("Int", (use) => {
        const statements = nested(use, last(use));
        return statements.length === 1 ? statements[0] : `(${layout.block(statements)})`;
      });
    }
    return texts;
  },
};
