import { Random } from "@proofbridge/core";

/** Each type's literals, and its forms. In a form, `<T>` is an expression of type T. */
const table: Record<string, { literals: string[]; forms: string[] }> = {
  Boolean: {
    literals: ["true", "false"],
    forms: [
      "!<Boolean>",
      "<Boolean> && <Boolean> || <Boolean>",
      "<Boolean> & <Boolean> ^ <Boolean>",
      "<Boolean> ==> <Boolean>",
      "<Int> < <Int> == <Boolean>",
      "<Int> >= <Long>",
      "<Byte> == <Int>",
      "<Char> > <Short>",
      "<BigInt> <= <BigInt>",
      "<String> == <String>",
      "<Shape> != <Shape>",
      "<List[Int]> == <List[Int]>",
      "<Set[Int]> == <Set[Int]>",
      "<Set[Int]>.subsetOf(<Set[Int]>)",
      "<Set[Int]>.contains(<Int>)",
      "<List[Int]>.exists(_ > 1)",
      "<Shape>.isInstanceOf[Bar]",
      "<Map[Int, Int]>.contains(<Int>)",
    ],
  },
  Int: {
    literals: ["0", "1", "-1", "2", "7", "-7", "32", "33", "0x7fffffff", "-2147483648"],
    forms: [
      "<Int> + <Int> * <Int>",
      "<Int> - <Int> - <Int>",
      "<Int> / <Int>",
      "<Int> % <Int>",
      "<Int> << <Int> + <Int>",
      "<Int> >> <Int>",
      "<Int> >>> <Int>",
      "<Int> | <Int> & <Int> ^ <Int>",
      "-<Int>",
      "~<Byte>",
      "<Byte> * <Short>",
      "<Char> - <Byte>",
      "<Byte> >>> <Int>",
      "<Long>.toInt",
      "<Shape>.width",
      "<Shape>.asInstanceOf[Bar].length",
      "<List[Int]>.head",
      "<List[Int]>.foldLeft(<Int>)((a, b) => a * 31 - b)",
      "<List[Int]>.headOption.getOrElse(<Int>)",
      "<Map[Int, Int]>(<Int>)",
      "<Map[Int, Int]>.getOrElse(<Int>, <Int>)",
      "<Boolean> match { case true => <Int>; case false => <Int> }",
      "(<Shape>, <Int>) match { case (Bar(n), 1) => n; case (Stack(Dot, s), m) if m < 7 => s.width; case (_, m) if m != 2 => -m }",
      "orElse(<Boolean>, <Int>)",
      "scaled(by = <Int>, n = <Int>) + scaled(<Int>)",
      "{ val f = (x: Int) => x - <Int>; f(f(<Int>)) }",
      "{ var x = <Int>; var i = 0; while (i < 3) { x = x * 3 + i; if (x % 2 == 0) i += 1; i += 1 }; x + i }",
      "{ var x = <Int>; def bump(): Int = { x += 1; x }; x + bump() * x - bump() }",
      "{ val a = Array(<Int>, <Int>, <Int>); a(<Int> & 3) = 9; a(0) - a(1) + a(2) }",
    ],
  },
  Long: {
    literals: [
      "0L",
      "-1L",
      "3L",
      "64L",
      "4294967297L",
      "0x7fffffffffffffffL",
      "-9223372036854775808L",
    ],
    forms: [
      "<Long> * <Int> + <Long>",
      "<Int> - <Long>",
      "<Long> / <Long>",
      "<Long> % <Int>",
      "<Long> << <Int>",
      "<Long> >>> <Long>",
      "<Long> >> <Int>",
      "<Long> ^ <Int>",
      "<Char>.toLong",
    ],
  },
  Byte: { literals: ["(0: Byte)", "(127: Byte)", "(-128: Byte)"], forms: ["<Int>.toByte"] },
  Short: { literals: ["(-1: Short)", "(32767: Short)"], forms: ["<Long>.toShort"] },
  Char: { literals: ["'a'", "'\\n'", "'\\uffff'"], forms: ["<Int>.toChar"] },
  BigInt: {
    literals: ["BigInt(0)", "BigInt(2)", "BigInt(-7)", 'BigInt("-18446744073709551617")'],
    forms: [
      "<BigInt> - <BigInt> * <BigInt>",
      "<BigInt> / <BigInt>",
      "<BigInt> % <BigInt>",
      "<BigInt> mod <BigInt>",
      "-<BigInt> + 1",
      "BigInt(<Int>)",
      "BigInt(<Long>)",
      "<List[Int]>.size",
      "Span(<BigInt>, <BigInt>).copy(to = <BigInt>).to",
    ],
  },
  String: { literals: ['""', '"a"', '"\\t\\"b"', '"""\\n"""'], forms: ["<String> + <String>"] },
  Shape: {
    literals: ["(Dot: Shape)"],
    forms: ["(Bar(<Int>): Shape)", "(Stack(<Shape>, <Shape>): Shape)"],
  },
  "List[Int]": {
    literals: ["List[Int]()", "List(2, 7, 2)"],
    forms: [
      "<Int> :: <Int> :: <List[Int]>",
      "<List[Int]> ++ <List[Int]> :+ <Int>",
      "<List[Int]>.reverse.take(<BigInt>)",
      "<List[Int]>.filter(_ != 2).map(_ + 1)",
      "for (a <- <List[Int]>; b <- List(1, <Int>) if a != b) yield a - b",
    ],
  },
  "Set[Int]": {
    literals: ["Set[Int]()", "Set(1, 2)"],
    forms: [
      "<Set[Int]> ++ Set(<Int>)",
      "<Set[Int]> -- <Set[Int]> & <Set[Int]>",
      "<List[Int]>.content",
    ],
  },
  "Map[Int, Int]": {
    literals: ["Map(0 -> 1, 1 -> 2, 0 -> 7)"],
    forms: ["<Map[Int, Int]>.updated(<Int>, <Int>)"],
  },
};

/** What the generated expressions refer to. */
export const preamble = `
  sealed abstract class Shape { def width: Int = 1 }
  case object Dot extends Shape
  case class Bar(length: Int) extends Shape { override def width: Int = length }
  case class Stack(top: Shape, bottom: Shape) extends Shape {
    override def width: Int = top.width - bottom.width
  }
  case class Span(from: BigInt, to: BigInt) { require(from <= to) }
  def same[A](a: A): A = a
  def orElse(skip: Boolean, value: => Int): Int = if (skip) 0 else value
  def scaled(n: Int, by: Int = 3): Int = n * by - by
`;

/** The types whose values print the same on the JVM and in JavaScript. */
export const printableTypes = ["Boolean", "Int", "Int", "Int", "Long", "BigInt"];

/** Seeded, well-typed Scala expressions. They end, but may throw. */
export class ScalaGenerator {
  private readonly random: Random;

  constructor(seed: number) {
    this.random = new Random(seed);
  }

  expression(type: string, depth: number): string {
    const { literals, forms } = table[type];
    if (depth === 0) return `(${this.random.pick(literals)})`;
    const general = [
      `if (<Boolean>) <${type}> else <${type}>`,
      `{ val (a, _) = (<${type}>, <Int>); a }`,
    ];
    const form = this.random.pick(this.random.below(8) === 0 ? general : forms);
    const filled = form.replace(/<([A-Z][\w[\], ]*)>/g, (_, inner) => {
      return this.expression(inner, this.random.below(depth));
    });
    // Through a call, so that scalac folds no constants.
    return `same[${type}](${filled})`;
  }
}
