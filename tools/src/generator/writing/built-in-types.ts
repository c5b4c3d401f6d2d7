import { bare, list } from "./layout.js";
import type { ScalaType, Scope } from "./scope.js";

export const numbers = ["Byte", "Short", "Char", "Int", "Long"];

/** Their values print the same on the JVM and in JavaScript. */
export const printableTypes = ["Int", "Long", "BigInt", "Boolean", "String"];

/** Groups of types that are easily taken for one another. */
export const relatives = [
  ["Int", "Boolean", "String", "Long"],
  ["Option[Int]", "Some[Int]", "Int"],
  ["(Int, Int)", "Int", "Long"],
  ["Int => Int", "Int", "String"],
];

/** An `Int` expression that throws, each in its own way. */
export function hazard({ dice }: Scope): string {
  return dice.pick([
    "(7 / 0)",
    "(7 % 0)",
    "({ assert(1 > 2); 1 })",
    "(None: Option[Int]).get",
    "Array(1)(2)",
    "((Some(1): Option[Int]) match { case None => 1 })",
  ]);
}

function makeInt(scope: Scope): string {
  const { dice, depth } = scope;
  const nested = depth >= 0 ? 1 : 0;
  return dice.weighted([
    [60, () => String(dice.between(0, 9))],
    [4, () => dice.pick(["(-1)", "(-7)", "97", "200", "Int.MaxValue", "Int.MinValue"])],
    [12 * nested, () => `(${scope.int()} ${dice.pick(["+", "-", "*", "^"])} ${scope.int()})`],
    [2 * nested, () => `(if (${bare(scope.condition())}) ${scope.int()} else ${scope.int()})`],
  ]);
}

function makeBoolean(scope: Scope): string {
  const { dice } = scope;
  if (dice.chance(30)) return dice.pick(["true", "false"]);
  return `(${scope.int()} ${dice.pick(["<", ">", "!=", "==", ">="])} ${dice.between(1, 6)})`;
}

function narrow(name: string, fits: readonly string[], literals: readonly string[]): ScalaType {
  return {
    name,
    fits,
    make: (scope) =>
      scope.dice.chance(70) ? scope.dice.pick(literals) : `${scope.int()}.to${name}`,
    observe: (value) => `${value}.toInt`,
  };
}

export const builtInTypes: readonly ScalaType[] = [
  { name: "Int", fits: ["Long", "BigInt"], make: makeInt, observe: (value) => value },
  narrow("Byte", ["Short", "Int", "Long"], ["(3: Byte)", "(-128: Byte)"]),
  narrow("Short", ["Int", "Long"], ["(4: Short)", "(-300: Short)"]),
  narrow("Char", ["Int", "Long"], ["'a'", "'0'"]),
  {
    ...narrow("Long", ["BigInt"], ["1L", "5L", "(-2L)", "4294967297L"]),
    observe: (value) => `(${value} % 1000003L).toInt`,
  },
  {
    name: "BigInt",
    fits: [],
    make: ({ dice }) => `BigInt(${dice.between(-3, 9)})`,
    observe: (value) => `(${value} % BigInt(1000003)).toInt`,
  },
  {
    name: "Boolean",
    fits: [],
    make: makeBoolean,
    observe: (value) => `(if (${bare(value)}) 1 else 2)`,
  },
  {
    name: "String",
    fits: [],
    make: ({ dice }) => dice.pick(['""', '"a"', '" "', '"abc"']),
    observe: (value) => `${value}.length`,
  },
  {
    name: "Option[Int]",
    fits: [],
    make: (scope) => `(${scope.dice.chance(70) ? scope.exact("Some[Int]") : "None"}: Option[Int])`,
    observe: (value) => `${value}.getOrElse(-1)`,
    pattern: () => "None",
  },
  {
    name: "Some[Int]",
    fits: ["Option[Int]"],
    make: (scope) => `Some${list([scope.int()])}`,
    observe: (value) => `${value}.value`,
    pattern: (field) => `Some(${field("Int")})`,
  },
  {
    name: "(Int, Int)",
    fits: [],
    make: (scope) => list([scope.int(), scope.int()]),
    observe: (value) => `${value}._2`,
    pattern: (field) => `(${field("Int")}, ${field("Int")})`,
  },
  {
    name: "Int => Int",
    fits: [],
    make: (scope) => {
      const name = scope.fresh("z");
      return `((${name}: Int) => ${name} + ${scope.pure().int()})`;
    },
    observe: (value) => `${value}.apply(2)`,
  },
];
