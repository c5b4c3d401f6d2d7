import { bare, list } from "../writing/layout.js";
import type { Feature, Scope } from "../writing/scope.js";

/** A place that expects the target, around a value that may need converting. */
function expecting(scope: Scope, target: string, taker: string, value: () => string): string {
  const { dice, layout } = scope;
  const name = scope.fresh("c");
  return dice.weighted([
    [3, () => `(${value()}: ${target})`],
    [4, () => taker + list([value()])],
    [2, () => `(${layout.block([`val ${name}: ${target} = ${bare(value())}`, name])})`],
    [2, () => `${taker}(if (${bare(scope.condition())}) ${value()} else ${scope.exact(target)})`],
    [1, () => `Some[${target}]${list([value()])}.value`],
    [1, () => `((${value()}, 1): (${target}, Int))._1`],
  ]);
}

/** Conversions in scope and in companions, which compete with each other and with Scala's own. */
export const conversions: Feature = {
  name: "conversions",
  sites: ["top", "member", "member"],
  declare(scope) {
    const { dice, layout } = scope;
    const [wrapper, taker] = [scope.fresh("Wrap"), scope.fresh("take")];
    const rivals = scope.rivals().filter((type) => type !== "BigInt");
    const sources = dice.some(1, 3, rivals);
    const target = dice.chance(70) ? wrapper : dice.pick(["BigInt", "BigInt", "Long", "Boolean"]);
    const conversion = (source: string): string => {
      const number = scope.pure().with({ from: source }).marked();
      const forms: Record<string, string> = {
        BigInt: `BigInt(${scope.tag()})`,
        Long: `${number}.toLong`,
        Boolean: `${number} % 3 == 0`,
      };
      const isBounded = scope.type(source).family && dice.chance(15);
      const parameters = isBounded ? `[T <: ${source}](from: T)` : `(from: ${source})`;
      return `implicit def ${scope.fresh("convert")}${parameters}: ${target} = ${forms[target] ?? wrapper + list([number])}`;
    };
    const definitions = sources
      .map((source) => (source === target ? "" : conversion(source)))
      .filter(Boolean);
    const inCompanion = target === wrapper ? definitions.filter(() => dice.chance(40)) : [];
    const inScope = definitions.filter((definition) => !inCompanion.includes(definition));
    const texts = [`def ${taker}(value: ${target}): ${target} = value`, ...inScope];
    if (target === wrapper) {
      const members = [
        "def wrapped: Int = n + 1",
        `def +(that: ${wrapper}): ${wrapper} = ${wrapper}(n * 3 + that.n)`,
      ];
      texts.unshift(layout.template(`case class ${wrapper}(n: Int)`, members));
      if (inCompanion.length > 0) texts.push(layout.template(`object ${wrapper}`, inCompanion));
      scope.types.push({
        name: wrapper,
        fits: [],
        make: (use) => wrapper + list([use.int()]),
        observe: (value) => `${value}.n`,
      });
    }
    // Scala does not widen a number in order to convert it, unless it is a literal.
    const source = (use: Scope, from = dice.pick(sources)): string =>
      use.type(from).family || dice.chance(10) ? use.fitting(from) : use.exact(from);
    scope.offer("Int", (use) =>
      use.observe(
        target,
        expecting(use, target, taker, () => source(use)),
      ),
    );
    scope.offer("Int", (use) => {
      const visible = sources.filter((type) => inScope.some((text) => text.includes(`: ${type})`)));
      return dice.weighted([
        [
          target === wrapper && visible.length > 0 ? 3 : 0,
          () => `${source(use, dice.pick(visible))}.wrapped`,
        ],
        [target === wrapper ? 2 : 0, () => `(${use.exact(wrapper)} + ${source(use)}).n`],
        [target === "BigInt" ? 3 : 0, () => use.observe(target, `(BigInt(2) * ${source(use)})`)],
        [
          1,
          () =>
            use.observe(
              target,
              `(${layout.block([conversion(sources[0]), `${taker}${list([source(use, sources[0])])}`])})`,
            ),
        ],
      ]);
    });
    return texts;
  },
};
