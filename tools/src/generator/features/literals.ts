import { numbers } from "../writing/built-in-types.js";
import { bare } from "../writing/layout.js";
import type { Feature, Scope } from "../writing/scope.js";

/** Literals and constants that scalac accepts where each type is expected. */
const accepted: Readonly<Record<string, readonly string[]>> = {
  Byte: ["1", "-128", "0x7F", "'a'", "1 + 2", "-(3)"],
  Short: ["300", "-0x8000", "'a'", "100 * 3", "1_000"],
  Char: ["98", "0x41", "'\\u0041'", "65535", "'a' + 1", "'\\t'"],
  Int: ["0xFFFFFFFF", "-0x80000000", "'a'", "-2147483648", "1_0", "~5", "+3", "1 << 33", "-'a'"],
  Long: [
    ...["0xFFFFFFFF", "0x80000000", "-0x80000000", "-0xFFFFFFFF", "(0xFFFFFFFF)", "-(0x80000000)"],
    ...["3000000000", "0xFFFFFFFFL", "0xFFFFFFFF + 0", "1 << 32", "2147483647 + 1", "'a'", "7"],
  ],
  BigInt: ["0xFFFFFFFF", "-0x80000000", "7", "3000000000L", "2147483647 + 1", "-1"],
};

function literalAt({ dice }: Scope, type: string): string {
  return dice.pick(accepted[type]);
}

/** An expression of the type, in which a literal stands where that type is expected. */
function placed(scope: Scope, type: string, taker: string): string {
  const { dice, layout } = scope;
  const literal = literalAt(scope, type);
  const name = scope.fresh("l");
  const block = (...statements: string[]): string => `(${layout.block([...statements, name])})`;
  return dice.oneOf(
    () => `(${literal}: ${type})`,
    () => `${taker}(${dice.maybe(30, "value = ")}${literal})`,
    () => `${taker}()`,
    () => `${taker}({ ${literal} })`,
    () => `${taker}(if (${bare(scope.condition())}) ${literal} else ${literalAt(scope, type)})`,
    () =>
      `${taker}(${layout.match(scope.int(), [
        ["1", [literalAt(scope, type)]],
        ["_", [literal]],
      ])})`,
    () => block(`${dice.pick(["val", "def", "lazy val"])} ${name}: ${type} = ${literal}`),
    () => block(`var ${name}: ${type} = 1`, `${name} = ${literal}`),
    () => `Array[${type}](${literal}).apply(0)`,
    () => `(Some(${literal}): Option[${type}]).get`,
    () => `((${literal}, 1): (${type}, Int))._1`,
    () => `((_ => ${literal}): Int => ${type}).apply(0)`,
    () => `identity[${type}](${literal})`,
    () => `${taker}(identity(${literal}))`,
  );
}

function loose({ dice }: Scope): string {
  return dice.pick(["1", "98", "(-1)", "'a'", "2L", "0xFFFFFFFF", "0x80000000", "97", "200"]);
}

/** A number whose type is inferred. */
function inferred(scope: Scope): string {
  const { dice } = scope;
  const number = (): string => scope.exact(dice.pick(numbers));
  const small = (): string => dice.pick(["1", "98", "0"]);
  const pair = (): string[] => dice.shuffled([number(), small()]);
  return dice.weighted([
    [4, () => `(if (${bare(scope.condition())}) ${pair().join(" else ")})`],
    [
      1,
      () =>
        `(${scope.layout.match(
          scope.int(),
          pair().map((value, index) => [index ? "_" : "1", [value]]),
        )})`,
    ],
    [1, () => `Array(${pair().join(", ")}).apply(${dice.below(2)})`],
    [
      4,
      () =>
        `(${dice.shuffled([number(), loose(scope)]).join(` ${dice.pick(["+", "&", "|", "*", "-"])} `)})`,
    ],
    [1, () => `(${number()} ${dice.pick(["<<", ">>", ">>>"])} ${dice.pick(["1", "33", "(-1)"])})`],
    [
      1,
      () =>
        `(${dice.pick(["-", "~", "+"])}${dice.pick(["'a'", "(3: Byte)", "1.abs", "(1).abs", "2147483647"])})`,
    ],
    [1, () => `${number()}.abs`],
    [
      1,
      () =>
        `${scope.exact(dice.pick(["Int", "Long"]))}.${dice.pick(["max", "min"])}(${dice.pick(["1", "0xFFFFFFFF", "'a'"])})`,
    ],
  ]);
}

function compared(scope: Scope, same: string): string {
  const { dice } = scope;
  const one = (): string => dice.pick(["97", "97", "'a'", "97L", "(97: Byte)", "BigInt(97)"]);
  const word = (): string => dice.pick(["4294967295L", "(-1L)"]);
  return dice.weighted([
    [3, () => `(${one()} ${dice.pick(["==", "!="])} ${one()})`],
    [2, () => `(${word()} ${dice.pick(["==", "<", ">="])} ${loose(scope)})`],
    [
      2,
      () =>
        `(${word()} match { case ${dice.pick(["0xFFFFFFFF", "-1", "-0x1"])} => true; case _ => false })`,
    ],
    [1, () => `${same}(${one()}, 97)`],
  ]);
}

/** Literals where a type is expected, numbers of different widths that meet, and what is inferred. */
export const literals: Feature = {
  name: "literals",
  sites: ["top", "member", "local"],
  declare(scope) {
    const { dice } = scope;
    const type = dice.pick([...numbers, "Long", "Long", "Long", "BigInt"]);
    const [taker, same, width] = ["at", "same", "Width"].map((stem) => scope.fresh(stem));
    const texts = [`def ${taker}(value: ${type} = ${literalAt(scope, type)}): ${type} = value`];
    scope.offer(type, (use) => placed(use.pure(), type, taker));
    scope.offer(
      "String",
      (use) => `("" + ${placed(use.pure(), type, taker)}${type === "Char" ? ".toInt" : ""})`,
    );
    dice.weighted([
      [2, () => scope.offer("String", (use) => `("" + ${inferred(use)})`)],
      [
        2,
        () => {
          const overloads = numbers.map(
            (number, index) => `def of(n: ${number}): Long = n.toLong * 10 + ${index}`,
          );
          texts.push(scope.layout.template(`object ${width}`, overloads));
          scope.offer("Long", (use) => `${width}.of(${bare(inferred(use))})`);
        },
      ],
      [
        1,
        () => {
          texts.push(
            `def ${same}[T](a: T, b: T): Boolean = ${dice.pick(["a == b", "a.equals(b)"])}`,
          );
          scope.offer("Boolean", (use) => compared(use, same));
        },
      ],
    ]);
    return texts;
  },
};
