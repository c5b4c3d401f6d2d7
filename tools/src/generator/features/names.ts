import type { Feature, Scope } from "../writing/scope.js";

/** One name that is defined in many places: outside, in parents, in imports and in blocks. */
export const names: Feature = {
  name: "names",
  sites: ["top", "member"],
  declare(scope) {
    const { dice, layout } = scope;
    const [outer, name] = [scope.fresh("Outer"), scope.fresh("item")];
    const define = (use: Scope, modifier = "", own = name): string =>
      `${modifier}${dice.pick(["def", "def", "val"])} ${own}: Int = ${use.tag()}`;
    const importing = (from: string): string =>
      `import ${from}.${dice.pick(["*", "*", name, `{spare as ${name}}`, `{${name} as _, *}`, `{${name} => other, _}`])}`;
    const access = dice.pick([
      "",
      "protected ",
      "private ",
      "private ",
      `private[${outer}] `,
      "private[this] ",
    ]);
    const isVisible = !/private( |\[this)/.test(access);
    // A name that is both inherited and defined further out is ambiguous, as is one that is imported within.
    const outside =
      !isVisible && dice.chance(50) ? define(scope) : `import Left.${dice.pick(["*", name])}`;
    const mayImport = !isVisible && outside.startsWith("import");
    const read = dice.weighted([
      [4, () => [name]],
      [
        mayImport ? 8 : 0,
        () => [outside.endsWith("*") ? importing("Right") : `import Right.${name}`, name],
      ],
      [1, () => [`val before = ${layout.block([define(scope), name])}`, `before + ${name}`]],
      [1, () => [`(for (${name} <- Some(${name} + 1)) yield ${name}).get`]],
    ]);
    const members = [
      layout.template("object Left", [define(scope)]),
      ...(mayImport
        ? [layout.template("object Right", [define(scope), define(scope, "", "spare")])]
        : []),
      outside,
      layout.template(`sealed ${dice.pick(["trait", "abstract class"])} Parent`, [
        define(scope, access),
        `def inherited: Int = ${name}`,
      ]),
      layout.template(
        `case class Heir(${dice.maybe(isVisible ? 0 : 15, `${name}: Int = 7`)}) extends Parent`,
        [layout.define("def own: Int", read)],
      ),
    ];
    scope.offer("Int", () => `${outer}.Heir().own`);
    scope.offer("Int", () => `${outer}.Heir().inherited`);
    return [layout.template(`object ${outer}`, members)];
  },
};
