import { expect, it } from "vitest";
import { limits } from "../../src/syntax/limits.js";
import { errorsOf, parse } from "./show.js";

it.each([
  ["def f(x) = x", "1:7 the parameter 'x' needs a type, as in 'x: BigInt'"],
  ["def f(x: ) = x", "1:10 expected a type, but found ')'"],
  ["def (x: A) = x", "1:5 expected a name, but found '('"],
  ["val x =\ndef y = 1", "2:1 expected an expression, but found 'def'"],
  ["val x =", "1:7 expected an expression, but found the end of the file"],
  ["val x = 1 2", "1:11 expected the end of the statement, but found '2'"],
  ["f(1 2)", "1:5 expected ')', but found '2'"],
  ["val x = (1 +)", "1:12 expected an operand after '+'"],
  ["x match { case => 1 }", "1:16 expected a pattern, but found '=>'"],
  ["x match { 1 }", "1:11 expected 'case', but found '1'"],
  ["if x > 0 { y }", "1:14 expected 'then', but found the end of the file"],
  ["private 1", "1:9 expected a definition, but found '1'"],
  [
    "f((1, b) => b)",
    "1:4 expected a parameter before '=>'; to match a pattern, write { case ... => ... }",
  ],
  ["a + b = c", "1:1 this cannot be assigned to; to compare, write '=='"],
  [
    "a +: b + c",
    "1:8 '+:' and '+' bind equally but associate in opposite directions: add parentheses",
  ],
  ["def f = _", "1:9 this '_' is not inside an expression that could bind it"],
  [
    "9223372036854775808L",
    '1:1 the number 9223372036854775808L is too large for a Long: write BigInt("9223372036854775808")',
  ],
  ["007", "1:1 numbers with a leading zero, such as 007, are not supported"],
  ["object A { b; c => def d = e }", "1:15 a lambda among members needs parentheses"],
  ["given [A] => (b: B = c) => D = e", "1:14 givens with conditions before '=>' are not supported"],
  [
    "import scala.language.{postfixOps, `3.0-migration`}",
    "1:36 language imports that change Scala 3.3's rules, such as '3.0-migration', are not supported",
  ],
  [
    "import language.experimental.genericNumberLiterals",
    "1:30 language imports that change Scala 3.3's rules, such as 'genericNumberLiterals', are not supported",
  ],
  ['val s = "abc\n1', "1:9 this string is never closed"],
  ["'ab'", "1:1 a character literal holds one character; a string takes double quotes"],
  ["a /* b /* c */", "1:3 this comment is never closed with '*/'"],
  ["f(a]", "1:4 this ']' does not match the '(' at line 1, column 2"],
  ["{ f(a }", "1:4 this '(' is never closed"],
  ["a }", "1:3 this '}' closes nothing"],
  ["object A {\n  def f = {\n    1\n  def g = {\n    2\n  }\n}", "2:11 this '{' is never closed"],
  ["val s = “a”", '1:9 typographic quote “ (U+201C): replace it with a plain double quote (")'],
  ["a – b", "1:3 typographic dash – (U+2013): replace it with a plain minus sign (-)"],
  ["a\u00A0+ b", "1:2 non-breaking or special space U+00A0: replace it with a plain space"],
  ["a\u200B + b", "1:2 invisible character U+200B: delete it"],
  ["val x = <a>b</a>", "1:9 XML literals are not supported"],
  ["enum A derives B:\n  case C", "1:8 'derives' clauses are not supported"],
])("explains %j", (text, error) => {
  expect(errorsOf(text)[0]).toBe(error);
  expect(parse(text).unit).toBeUndefined();
});

it("reports an error in each statement that has one", () => {
  const text =
    "object A {\n  def f(x: ) = 1\n  def g = {\n    val = 2\n    h(3 4)\n  }\n  val k = 5 6\n}";
  expect(errorsOf(text).map((error) => error.split(" ")[0])).toEqual([
    "2:12",
    "4:9",
    "5:9",
    "7:13",
  ]);
});

it("stops after many errors", () => {
  expect(errorsOf("val = 1\n".repeat(1000))).toHaveLength(limits.errorsPerFile);
});

const times = (count, item, separator) =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

it.each([
  ["a list literal", `List(${times(5000, String, ", ")})`],
  ["a chain of ::", `${times(5000, String, " :: ")} :: Nil`],
  ["a chain of &&", times(5000, (index) => `a > ${index}`, " &&\n")],
  ["a match", `a match {\n${times(2000, (index) => `case ${index} => b`, "\n")}\n}`],
])("takes %s of ordinary length", (_, text) => expect(errorsOf(text)).toEqual([]));

it.each([
  [
    "brackets",
    "(".repeat(2 * limits.nesting) + ")".repeat(2 * limits.nesting),
    /nested too deeply/,
  ],
  ["branches", "if (a) b else ".repeat(2 * limits.nesting) + "c", /nested too deeply/],
  ["lambdas", "a => ".repeat(2 * limits.nesting) + "a", /nested too deeply/],
  ["splices", 's"${'.repeat(2 * limits.nesting), /nested too deeply/],
  ["types", `val a: ${"A => ".repeat(2 * limits.nesting)}A`, /nested too deeply/],
  ["selections", `a${".b".repeat(limits.chain + 1)}`, /too long/],
  ["operators", `a${" + b".repeat(limits.chain + 1)}`, /too long/],
])("refuses endless %s", (_, text, message) => expect(errorsOf(text)[0]).toMatch(message));
