import { hazard } from "../writing/built-in-types.js";
import { list } from "../writing/layout.js";
import type { Feature, Scope } from "../writing/scope.js";

const forms = ["val", "val", "val", "val", "lazy val", "def", "final val"];

/** Mostly it reads what is ready, and now and then what is not. */
function initialiser(scope: Scope, ready: readonly string[], all: readonly string[]): string {
  const { dice } = scope;
  return dice.weighted([
    [20, () => scope.tag()],
    [10, () => scope.marked()],
    [ready.length > 0 ? 60 : 0, () => `${dice.pick(ready)} + ${scope.tag()}`],
    [ready.length > 0 ? 3 : 0, () => `100 / (${dice.pick(ready)} - ${dice.below(4)})`],
    [all.length > 0 ? 6 : 0, () => `${dice.pick(all)} + ${scope.tag()}`],
    [1, () => hazard(scope)],
  ]);
}

function member(
  scope: Scope,
  name: string,
  ready: readonly string[],
  all: readonly string[],
): string {
  const { dice } = scope;
  const form = dice.pick(forms);
  if (form === "final val" && dice.chance(60)) return `final val ${name} = ${scope.tag()}`;
  const others = all.filter((other) => other !== name);
  return scope.layout.define(`${form} ${name}: Int`, [initialiser(scope, ready, others)]);
}

function check({ dice }: Scope, ready: readonly string[], percent: number): string[] {
  if (!dice.chance(percent)) return [];
  return [
    `${dice.pick(["require", "require", "assert"])}(${dice.pick(ready)} != ${dice.below(3)})`,
  ];
}

/** A class with a parent and a trait, whose values, arguments and checks run in the JVM's order. */
export const classInitialisation: Feature = {
  name: "class initialisation",
  sites: ["top", "member"],
  declare(scope) {
    const { dice, layout } = scope;
    const [base, mixin, child] = ["Base", "Mixin", "Child"].map((stem) => scope.fresh(stem));
    const isAbstract = dice.chance(35);
    const hook = isAbstract
      ? `${dice.pick(["def", "val"])} hook: Int`
      : `def hook: Int = ${scope.tag()}`;
    const inBase = [hook, ...check(scope, ["p"], 25), member(scope, "a", ["p"], ["hook"])];
    const hasMixin = dice.chance(40);
    const overridesParameter = dice.chance(15);
    const own = overridesParameter ? "p" : "n";
    const inherited = ["p", own, "a", ...(hasMixin ? ["t"] : [])];
    const inChild = [
      member(scope, "b", inherited, ["c", "hook"]),
      ...check(scope, [own, own, "b"], 25),
      member(scope, "c", [...inherited, "b"], ["hook"]),
    ];
    if (isAbstract || dice.chance(40)) {
      const form = hook.startsWith("val") ? "val" : dice.pick(["val", "def", "lazy val"]);
      inChild.splice(
        dice.below(3),
        0,
        `override ${form} hook: Int = ${initialiser(scope, [own], ["b"])}`,
      );
    }
    const isCase = dice.chance(70);
    const argument = dice.oneOf(
      () => own,
      () => `${own} + 1`,
      () => `${own} - 1`,
      () => scope.with({ [own]: "Int" }).int(),
    );
    const header = `${isCase ? "case " : ""}class ${child}(${overridesParameter ? "override val " : ""}${own}: Int)`;
    const texts = [
      layout.template(`sealed abstract class ${base}(val p: Int)`, inBase),
      ...(hasMixin
        ? [
            layout.template(`sealed trait ${mixin}${dice.maybe(25, ` extends ${base}`)}`, [
              "def hook: Int",
              member(scope, "t", [], ["hook"]),
            ]),
          ]
        : []),
      layout.template(
        `${header} extends ${base}${list([argument])}${hasMixin ? ` with ${mixin}` : ""}`,
        inChild,
      ),
    ];
    const built = (use: Scope): string => {
      const instance = `new ${child}${list([use.int()])}`;
      return isCase && dice.chance(20) ? `${instance}.copy(${own} = ${use.int()})` : instance;
    };
    scope.offer("Int", (use) => `${built(use)}.${dice.pick(["b", "c", "c", "hook"])}`);
    scope.offer("Int", (use) => `(${built(use)}: ${base}).${dice.pick(["a", "p", "hook"])}`);
    return texts;
  },
};

/** Objects that read each other, nested or side by side, and start when they are first touched. */
export const objectInitialisation: Feature = {
  name: "object initialisation",
  sites: ["top", "member"],
  declare(scope) {
    const { dice, layout } = scope;
    const [first, second, parent] = ["First", "Second", "Level"].map((stem) => scope.fresh(stem));
    const isNested = dice.chance(35);
    const path = isNested ? `${first}.${second}` : second;
    const all = [`${first}.a`, `${first}.b`, `${path}.c`, `${path}.d`];
    // The order in which the values depend on each other need not be that of the objects.
    const order = dice.pick([
      [0, 1, 2, 3],
      [0, 1, 2, 3],
      [2, 3, 0, 1],
      [2, 3, 0, 1],
      [0, 2, 3, 1],
      [2, 0, 3, 1],
    ]);
    const members = ["a", "b", "c", "d"].map((name, index) => {
      const ready = order.slice(0, order.indexOf(index)).map((earlier) => all[earlier]);
      return member(
        scope,
        name,
        ready,
        all.filter((other) => other !== all[index]),
      );
    });
    const hasParent = dice.chance(30);
    const argument = hasParent ? initialiser(scope, order[0] === 0 ? [all[0]] : [], [all[1]]) : "";
    const inSecond = [
      ...members.slice(2),
      ...(dice.chance(10) ? [`assert(d != ${dice.pick(["0", "c", "d"])})`] : []),
    ];
    const secondText = layout.template(
      hasParent ? `case object ${second} extends ${parent}(${argument})` : `object ${second}`,
      inSecond,
    );
    const texts = [
      ...(hasParent ? [`sealed abstract class ${parent}(val level: Int)`] : []),
      layout.template(`object ${first}`, [
        ...members.slice(0, 2),
        ...(isNested ? [secondText] : []),
      ]),
      ...(isNested ? [] : [secondText]),
    ];
    scope.offer("Int", () => dice.pick(all.slice(0, 2)));
    scope.offer("Int", () => dice.pick([...all.slice(2), ...(hasParent ? [`${path}.level`] : [])]));
    return texts;
  },
};
