import { hazard } from "../writing/built-in-types.js";
import { bare, type Case } from "../writing/layout.js";
import type { Feature, Scope } from "../writing/scope.js";

interface Extractor {
  readonly name: string;
  readonly takes: string;
  readonly fields: readonly string[];
  readonly definitions: readonly string[];
}

/** What patterns may mention. */
interface Vocabulary {
  readonly extractor: Extractor;
  /** How a pattern names a constant `Int`. */
  readonly constant: string;
}

function extractorFor(scope: Scope, takes: string): Extractor {
  const { dice, layout } = scope;
  const [name, result] = [scope.fresh("Ex"), scope.fresh("Result")];
  const inner = scope.pure().with({ value: takes });
  const number = scope.observe(takes, "value");
  const test = `${number} ${dice.pick(["% 2 == 0", "> 2", "!= 1"])}`;
  const part = (): string => bare(inner.int());
  const nameBased = [
    `def isEmpty: Boolean = a ${dice.pick(["> 3", "== 0"])}`,
    "def get: Int = a + 100",
  ];
  const [type, body, arity, ...classes] = dice.weighted<[string, string, number, ...string[]]>([
    [3, () => ["Boolean", test, 0]],
    [6, () => ["Option[Int]", `if (${test}) Some(${part()}) else None`, 1]],
    [2, () => ["Some[Int]", `Some(${part()})`, 1]],
    [3, () => ["Option[(Int, Int)]", `if (${test}) Some((${part()}, ${part()})) else None`, 2]],
    [2, () => ["(Int, Int)", `(${number}, ${part()})`, 2]],
    [
      1,
      () => [result, `${result}(${number}, ${part()})`, 2, `case class ${result}(a: Int, b: Int)`],
    ],
    [
      2,
      () => [
        result,
        `new ${result}(${number})`,
        1,
        layout.template(`${dice.maybe(50, "case ")}class ${result}(a: Int)`, nameBased),
      ],
    ],
  ]);
  const check = dice.chance(20)
    ? [`${dice.pick(["require", "assert"])}(${number} != ${dice.below(4)})`]
    : [];
  const method = layout.define(`def unapply(value: ${takes}): ${type}`, [...check, body]);
  const definitions = [...classes, layout.template(`object ${name}`, [method])];
  return { name, takes, fields: Array<string>(arity).fill("Int"), definitions };
}

/** Adds its variables to the scope, which is absent within an alternative. */
function pattern(
  scope: Scope,
  type: string,
  words: Vocabulary,
  depth: number,
  bound?: Scope,
): string {
  const { dice } = scope;
  const { extractor, constant } = words;
  const part = (field: string): string => pattern(scope, field, words, depth - 1, bound);
  const variable = (of: string): string => {
    const name = bound ? scope.fresh("p") : "_";
    bound?.bind(name, of);
    return name;
  };
  const isClass = scope.type(type).family !== undefined || type.includes("[");
  const below = scope.types.filter(
    ({ name, fits }) => name === type || (isClass && fits.includes(type)),
  );
  const constructors = below.filter((one) => one.pattern);
  const isInt = type === "Int" ? 1 : 0;
  const nests = depth > 0 ? 1 : 0;
  const extracts = below.some(({ name }) => name === extractor.takes) ? nests : 0;
  const tested = dice.pick(below).name;
  return dice.weighted([
    [depth < 2 ? 4 : 1, () => variable(type)],
    [depth < 2 ? 2 : 0, () => "_"],
    [3 * isInt, () => String(dice.between(-1, 5))],
    [2 * isInt, () => constant],
    [8 * extracts, () => `${extractor.name}(${extractor.fields.map(part).join(", ")})`],
    [constructors.length > 0 ? 8 * nests : 0, () => dice.pick(constructors).pattern!(part)],
    [isClass ? 3 : 0, () => `(${variable(tested)}: ${tested})`],
    [bound ? nests : 0, () => `${variable(type)} @ (${part(type)})`],
    [
      2 * nests,
      () => `(${dice.times(2, 2, () => pattern(scope, type, words, depth - 1)).join(" | ")})`,
    ],
  ]);
}

function casesFor(scope: Scope, types: readonly string[], words: Vocabulary): Case[] {
  const { dice } = scope;
  const cases = dice.times(1, 3, (): Case => {
    const inner = scope.inner();
    const parts = types.map((type) => pattern(scope, type, words, 2, inner));
    const guard = dice.chance(25) ? ` if ${bare(inner.pure().condition())}` : "";
    const whole = parts.length > 1 ? `(${parts.join(", ")})` : parts[0];
    return [whole + guard, [dice.chance(3) ? hazard(scope) : inner.marked()]];
  });
  return dice.chance(94) ? [...cases, ["_", [scope.tag()]]] : cases;
}

/** Nested patterns and extractors of every shape, in matches, lambdas, values and generators. */
export const patterns: Feature = {
  name: "patterns",
  sites: ["top", "member", "member"],
  declare(scope) {
    const { dice, layout } = scope;
    const family = scope.family();
    const subjects =
      family.length > 0 && dice.chance(75) ? family : ["Int", "Int", "Option[Int]", "(Int, Int)"];
    const extractor = extractorFor(scope, dice.chance(50) ? "Int" : dice.pick(subjects));
    const constant = scope.fresh(dice.pick(["Limit", "limit", "É"]));
    const words = { extractor, constant: constant.startsWith("l") ? `\`${constant}\`` : constant };
    const types = dice.times(1, 2, () => (dice.chance(25) ? extractor.takes : dice.pick(subjects)));
    const parameters = types.map((type, index) => `${"ab"[index]}: ${type}`).join(", ");
    const matcher = scope.fresh("test");
    const body = layout.match(types.length > 1 ? "(a, b)" : "a", casesFor(scope, types, words));
    const texts = [
      `${dice.maybe(30, "final ")}val ${constant} = ${dice.below(5)}`,
      ...extractor.definitions,
      layout.define(`def ${matcher}(${parameters}): Int`, [body]),
    ];
    const calling = (use: Scope): string =>
      `${matcher}(${types.map((type) => bare(use.fitting(type))).join(", ")})`;
    scope.offer("Int", calling);
    scope.offer("Int", (use) => {
      const [type] = types;
      const inner = use.pure();
      const subject = use.exact(type);
      const single = (): string => pattern(use, type, words, 2, inner);
      return dice.weighted([
        [4, () => calling(use)],
        [
          2,
          () =>
            `Some(${subject}).map[Int] {${layout.indented(layout.cases(casesFor(inner, [type], words)))}\n}.get`,
        ],
        [
          2,
          () =>
            `(for (case ${single()} <- (Some(${subject}): Option[${type}])) yield ${inner.marked()}).getOrElse(-1)`,
        ],
        [
          1,
          () =>
            `(${layout.block([`val (${single()}, _) = (${subject}, 0): @unchecked`, inner.marked()])})`,
        ],
      ]);
    });
    return texts;
  },
};
