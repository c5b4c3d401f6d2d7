import { list } from "../writing/layout.js";
import type { Feature, Scope } from "../writing/scope.js";

function text(scope: Scope): string {
  const { dice } = scope;
  const shown = (): string =>
    scope.inner(0).exact(dice.pick(["Int", "Long", "Char", "Byte", "Boolean", "BigInt"]));
  const piece = (): string => dice.pick(["a", "\\t", "\\\\", "\\u0041", "$$", " ", "é", "𝔸", "1"]);
  return dice.oneOf(
    () => `("${piece()}" + ${shown()} + ${shown()})`,
    () => `('a' + ${scope.int()} + "${piece()}")`,
    () => `s"${piece()}\${${shown()}}${piece()}"`,
    () => `s"""${piece()}\${${shown()}}""""`,
    () => `"""${piece()}"${piece()}"""`,
    () => `${shown()}.toString`,
    () => `"abcd".substring(${dice.below(4)})`,
  );
}

/** Strings, and the `toString`, `hashCode` and equality that printing and collections reach. */
export const libraryCalls: Feature = {
  name: "library calls",
  sites: ["top", "member"],
  declare(scope) {
    const { dice, layout } = scope;
    const name = scope.fresh("Key");
    const check = (): string[] => (dice.chance(60) ? [`require(n != ${dice.below(4)})`] : []);
    const showsItself = dice.chance(50);
    const members = [
      ...(showsItself
        ? [layout.define("override def toString: String", [...check(), '"key" + n'])]
        : []),
      ...(dice.chance(12) ? [layout.define("override def hashCode: Int", [...check(), "n"])] : []),
    ];
    const key = (use: Scope): string => name + list([use.int()]);
    const five = (make: () => string): string => dice.times(2, 5, make).join(", ");
    scope.offer("String", text);
    scope.offer("Int", (use) => {
      const printed = dice.oneOf(
        () => key(use),
        () => `"at " + ${key(use)}`,
        () => `Some(${key(use)})`,
        () => `(1, ${key(use)})`,
      );
      return `({ ${dice.chance(70) ? `println(${printed})` : `assert(${use.int()} != 3, "" + ${printed})`}; ${use.int()} })`;
    });
    scope.offer("Boolean", (use) => {
      const type = use.anyType();
      const isStructural = !/=>|Leaf|Root|Mid|Op/.test(type) || type.endsWith(".type");
      return dice.weighted([
        [2, () => `Set(${five(() => key(use.inner(0)))}).contains(${key(use)})`],
        [
          2,
          () =>
            `(Map(${five(() => `${key(use.inner(0))} -> ${use.tag()}`)}).getOrElse(${key(use)}, 0) % 20 == 0)`,
        ],
        [isStructural ? 3 : 0, () => `(${use.exact(type)} == ${use.exact(type)})`],
        [showsItself ? 2 : 0, () => `(${key(use)}.toString == "key1")`],
      ]);
    });
    return [layout.template(`case class ${name}(n: Int)`, members)];
  },
};
