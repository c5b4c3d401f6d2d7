import { hazard } from "../writing/built-in-types.js";
import { bare, list } from "../writing/layout.js";
import type { Feature, Scope } from "../writing/scope.js";

/** An `Int` whose evaluation shows: by an exception, or by a change to a variable. */
function telling(scope: Scope, hazardPercent: number, mayChange: boolean): string {
  return scope.dice.chance(hazardPercent)
    ? hazard(scope)
    : (mayChange ? scope : scope.pure()).int();
}

/** Reads the name never, once or twice, or only where `flag` holds. */
function reading(scope: Scope, name: string): string {
  return scope.dice.weighted([
    [2, () => scope.tag()],
    [6, () => `if (flag) ${name} else ${scope.tag()}`],
    [2, () => `if (flag) ${name} * 3 + ${name} else ${scope.tag()}`],
    [1, () => `if (flag && ${name} > 2) 1 else 2`],
    [1, () => `if (${scope.dice.pick(["!flag ||", "!flag |", "flag &"])} ${name} > 2) 1 else 2`],
    [1, () => `(if (flag) None else Some(1)).getOrElse(${name})`],
    [1, () => `${name} * 3 + ${name}`],
  ]);
}

function delayedLocal(scope: Scope): string {
  const { dice, layout } = scope;
  const name = scope.fresh("later");
  const form = dice.pick(["lazy val", "lazy val", "lazy val", "def", "given", "inline def", "val"]);
  const flag = dice.chance(50);
  const value = telling(
    scope,
    flag || form === "val" ? 5 : 60,
    form.endsWith("def") || dice.chance(15),
  );
  const statements = [`val flag = ${flag}`, `${form} ${name}: Int = ${bare(value)}`];
  if (dice.chance(30)) statements.push(`val ${scope.fresh("between")} = ${bare(scope.int())}`);
  return `(${layout.block([...statements, reading(scope, name)])})`;
}

/** Lazy values, givens, and by-name and inline parameters: what is run, how often, and when. */
export const evaluation: Feature = {
  name: "evaluation",
  sites: ["top", "member", "local"],
  declare(scope) {
    const { dice, layout } = scope;
    const name = scope.fresh("delay");
    const [modifier, parameter] = dice.pick([
      ["", "x: => Int"],
      ["", "x: => Int"],
      ["inline ", "inline x: Int"],
      ["inline ", "inline x: Int"],
      ["inline ", "x: Int"],
      ["inline ", "x: => Int"],
      ["transparent inline ", "inline x: Int"],
    ]);
    const body = dice.weighted([
      [6, () => [reading(scope, "x")]],
      [2, () => [`${dice.pick(["val", "lazy val", "def"])} kept = x`, reading(scope, "kept")]],
      [1, () => ["val later = () => x", reading(scope, "later()")]],
    ]);
    const texts = [layout.define(`${modifier}def ${name}(flag: Boolean, ${parameter}): Int`, body)];
    scope.offer("Int", (use) => {
      const flag = dice.chance(50);
      const mayChange = !parameter.includes("=>") || dice.chance(10);
      return (
        name +
        list([String(flag), telling(use, flag || parameter === "x: Int" ? 5 : 45, mayChange)])
      );
    });
    scope.offer("Int", delayedLocal);
    if (dice.chance(30)) {
      // An inline method's result has its declared type, and a transparent one's that of its body.
      const [picker, wide] = [scope.fresh("pick"), scope.anyType()];
      texts.push(
        `${dice.maybe(60, "transparent ")}inline def ${picker}: ${wide} = ${scope.pure().fitting(wide)}`,
      );
      scope.offer(wide, () => picker);
    }
    return texts;
  },
};
