import { list } from "../writing/layout.js";
import type { Feature, ScalaType, Scope } from "../writing/scope.js";

/** A generic trait, with subclasses that keep or fix its type argument, and anonymous ones. */
export const generics: Feature = {
  name: "generics",
  sites: ["top", "member"],
  declare(scope) {
    const { dice, layout } = scope;
    const [root, middle, keeper, fixer] = ["Op", "Sub", "Keep", "Fix"].map((stem) =>
      scope.fresh(stem),
    );
    const argument = dice.pick(["Int", "Int", "Long", "Boolean"]);
    const [rootType, middleType] = [root, middle].map((name) => `${name}[${argument}]`);
    const sealed = dice.maybe(65, "sealed ");
    const variance = dice.pick(["", "", "", "-"]);
    const extra = dice.pick(["def m: Int", "def m: Int", "def m[T](t: T): Int"]);
    const overriding = (inner: Scope, percent: number): string[] =>
      dice.chance(percent) ? [layout.define(`override ${extra}`, [inner.marked()])] : [];
    const applying = (inner: Scope): string =>
      layout.define(`def on(a: ${argument}): Int`, [inner.pure().with({ a: argument }).marked()]);
    const own = scope.with({ n: "Int" });
    const keeperParent = dice.pick([root, middle]);
    const fixerParents = dice.pick([[rootType], [rootType], [middleType], [rootType, middleType]]);
    const texts = [
      layout.template(`${sealed}trait ${root}[${variance}A]`, [
        "def on(a: A): Int",
        `def id: Int = ${scope.tag()}`,
        layout.define(extra, [scope.with({ id: "Int" }).marked()]),
      ]),
      layout.template(`${sealed}trait ${middle}[A] extends ${root}[A]`, overriding(scope, 50)),
      layout.template(`case class ${keeper}[A](n: Int) extends ${keeperParent}[A]`, [
        layout.define("def on(a: A): Int", [own.marked()]),
        ...overriding(own, 30),
      ]),
      layout.template(`case class ${fixer}(n: Int) extends ${fixerParents.join(" with ")}`, [
        applying(own),
        "override def id: Int = n",
        ...overriding(own, 40),
      ]),
    ];
    const shared = { family: root, fits: [rootType], observe: (value: string) => `${value}.id` };
    const leaves: ScalaType[] = [
      {
        ...shared,
        name: `${keeper}[${argument}]`,
        make: (use) => `${keeper}[${argument}]${list([use.int()])}`,
      },
      { ...shared, name: fixer, make: (use) => fixer + list([use.int()]) },
    ];
    const instance = (use: Scope): string =>
      dice.weighted([
        [4, () => dice.pick(leaves).make(use)],
        [sealed ? 0 : 1, () => `new ${rootType} ${layout.block([applying(use)])}`],
        [
          sealed ? 0 : 1,
          () => `((a: ${argument}) => ${use.observe(argument, "a")} + ${use.tag()})`,
        ],
      ]);
    scope.types.push(...leaves, {
      ...shared,
      name: rootType,
      fits: [],
      make: (use) => `(${instance(use)}: ${rootType})`,
    });
    scope.offer("Int", (use) => `${use.fitting(rootType)}.on${list([use.fitting(argument)])}`);
    scope.offer(
      "Int",
      (use) => `${use.fitting(rootType)}.m${extra.includes("[") ? list([use.int()]) : ""}`,
    );
    if (variance === "" && dice.chance(30))
      scope.offer("Boolean", (use) => `${use.exact(rootType)}.isInstanceOf[${middleType}]`);
    return texts;
  },
};
