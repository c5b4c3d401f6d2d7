import { list } from "../writing/layout.js";
import type { Feature, Scope } from "../writing/scope.js";

/** From every level of precedence, with some that only look like assignments or comparisons. */
const leftOperators = [
  "+",
  "-",
  "*",
  "%%",
  "<+>",
  "|>",
  "&",
  "^^",
  "=+=",
  "!!",
  "plus",
  "<=>",
  "~>",
  "max",
  "min_*",
];
const rightOperators = ["+:", "::", "*:", "<::"];

/** Precedence and associativity, prefix operators, `apply`, and assignments that are calls. */
export const operators: Feature = {
  name: "operators",
  sites: ["top", "member"],
  declare(scope) {
    const { dice, layout } = scope;
    const name = scope.fresh("Num");
    const left = dice.some(2, 2, leftOperators);
    const right = dice.some(0, 1, rightOperators);
    const prefix = dice.pick(["-", "!", "~", "+"]);
    const members = [
      ...[...left, ...right].map(
        (operator, index) =>
          `def ${operator} (that: ${name}): ${name} = ${name}(n * ${index + 3} - that.n)`,
      ),
      `def unary_${prefix} : ${name} = ${name}(n + ${scope.tag()})`,
      `def apply(by: Int): ${name} = ${name}(n * 2 + by)`,
    ];
    const operand = (use: Scope): string =>
      dice.maybe(20, prefix) +
      name +
      list([use.int()]) +
      (dice.chance(15) ? list([use.int()]) : "");
    // Operators of one precedence may not associate both ways.
    const usable = [
      ...left,
      ...right.filter((one) => !left.some((other) => "+-*%<".includes(other[0]) && one[0] !== ":")),
    ];
    const chain = (use: Scope): string =>
      operand(use) + dice.times(1, 3, () => ` ${dice.pick(usable)} ${operand(use)}`).join("");
    scope.offer("Int", (use) => `(${chain(use)}).n`);
    scope.offer("Int", (use) => {
      const assignable = left.filter((operator) => /^[^\w=]+$/.test(operator));
      if (assignable.length === 0) return `(${chain(use)}).n`;
      const variable = use.fresh("num");
      const update = `${variable} ${dice.pick(assignable)}= ${chain(use)}`;
      return `(${layout.block([`var ${variable} = ${operand(use)}`, update, `${variable}.n`])})`;
    });
    return [layout.template(`case class ${name}(n: Int)`, members)];
  },
};
