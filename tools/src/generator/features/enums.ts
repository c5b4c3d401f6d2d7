import { bare, list } from "../writing/layout.js";
import type { Feature } from "../writing/scope.js";

/** Enums with parameters, methods and a companion that their cases may read too early. */
export const enums: Feature = {
  name: "enums",
  sites: ["top", "member"],
  declare(scope) {
    const { dice, layout } = scope;
    const name = scope.fresh("Enum");
    const [plain, other, full] = ["Plain", "Other", "Full"].map((stem) => scope.fresh(stem));
    const hasParameter = dice.chance(60);
    const companion = dice.chance(50) ? dice.pick(["val", "def", "lazy val", "final val"]) : "";
    const parent = (inner = scope): string => {
      if (!hasParameter) return "";
      const argument = companion && dice.chance(25) ? `${name}.step + 1` : inner.marked();
      return ` extends ${name}${list([argument])}`;
    };
    const cases = dice.shuffled([
      `case ${plain}${parent()}`,
      `case ${other}${parent()}`,
      `case ${full}(n: Int)${parent(scope.with({ n: "Int" }))}`,
    ]);
    const inside = hasParameter ? scope.with({ weight: "Int" }) : scope;
    const id = layout.match("this", [
      [plain, [inside.marked()]],
      [`${full}(n)`, [`${scope.tag()} + n`]],
      ["_", [inside.marked()]],
    ]);
    const members = [...cases, layout.define("def id: Int", [id])];
    const derived = dice.pick(["def", "def", "val", "lazy val"]);
    members.push(layout.define(`${derived} m: Int`, [inside.marked()]));
    const texts = [
      layout.template(`enum ${name}${hasParameter ? "(val weight: Int)" : ""}`, members),
    ];
    if (companion) {
      const values = [`${companion} step${dice.maybe(60, ": Int")} = ${scope.tag()}`];
      if (dice.chance(40)) values.push(`val first: Int = ${name}.${plain}.m`);
      texts.push(layout.template(`object ${name}`, dice.shuffled(values)));
    }
    const observe = (value: string): string => `${value}.id`;
    scope.types.push(
      {
        name,
        family: name,
        fits: [],
        // The `apply` of a case gives the enum's type, unless the case's is expected.
        make: (use) =>
          `${name}.${dice.chance(60) ? dice.pick([plain, other]) : `${full}(${bare(use.int())})`}`,
        observe,
        pattern: () => `${name}.${dice.pick([plain, other])}`,
      },
      {
        name: `${name}.${full}`,
        family: name,
        fits: [name],
        make: (use) => `(new ${name}.${full}${list([use.int()])})`,
        observe,
        pattern: (field) => `${name}.${full}(${field("Int")})`,
      },
    );
    const selectable = ["m", "id", ...(hasParameter ? ["weight", "weight"] : [])];
    scope.offer(
      "Int",
      (use) => `${use.fitting(name)}.${dice.chance(4) ? "ordinal" : dice.pick(selectable)}`,
    );
    scope.offer("Boolean", (use) => `(${use.exact(name)} == ${use.fitting(name)})`);
    if (companion) scope.offer("Int", () => `${name}.step`);
    return texts;
  },
};
