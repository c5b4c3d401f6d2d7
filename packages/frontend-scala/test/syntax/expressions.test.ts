import { describe, expect, it } from "vitest";
import { parseScalaExpression } from "../../src/syntax/parse.js";
import { shapeOf, statementsOf } from "./show.js";

const reads = (rows) =>
  it.each(rows)("reads %j", (text, shape) => expect(shapeOf(text)).toBe(shape));

describe("operators", () => {
  reads([
    ["a + b * c - d", "((a + (b * c)) - d)"],
    ["a || b && c == d < e", "(a || (b && (c == (d < e))))"],
    ["a && b ==> c", "(a && (b ==> c))"],
    ["a :: b :: c ++ d", "(a :: (b :: (c ++ d)))"],
    ["a max b + c", "(a max (b + c))"],
    ["a += b max c", "(a += (b max c))"],
    ["a <= b != c", "((a <= b) != c)"],
    ["a ==| p | b ==| q | c", "(((a ==| p) | (b ==| q)) | c)"],
    ["a ==:| p |: b ==:| q |: c", "((a ==:| p) |: ((b ==:| q) |: c))"],
    ["a + b holds", "(a + b).holds"],
    ["a + b match { case c => d } holds", "((a + b) match {case ?c => d}).holds"],
    ["-a.b + !c(d) - -1", "(((-a.b) + (!c(d))) - -1)"],
    ["a-1", "(a - 1)"],
    ["-1.abs", "-1.abs"],
    ["a_+ + `b c`", "(a_+ + b c)"],
    ["a +/* why */ b", "(a + b)"],
    ["α ∘ β", "(α ∘ β)"],
  ]);

  it("marks right-associative applications", () => {
    expect(statementsOf("a :: b; a + b").map((node) => node.rightAssociative)).toEqual([
      true,
      false,
    ]);
  });
});

describe("literals", () => {
  reads([
    ["-2147483648", "-2147483648"],
    ["0xFFFFFFFF; 0xFFFFFFFFL; 1_000; 0b101", "-1; 4294967295; 1000; 5"],
    ["1.5; 1e3f; 1.toString", "1.5; 1e3f; 1.toString"],
    [String.raw`'a'; '\n'; '\u0041'; '\''`, "97; 10; 65; 39"],
    [String.raw`"a\t\"b\\"`, String.raw`"a\t\"b\\"`],
    ['"""a\\n "b""""', String.raw`"a\\n \"b\""`],
    ['s"a$b ${c + "}"}$$"', 's["a"," ","$"](b, {(c + "}")})'],
    ["/* a /* b */ c */ d // e", "d"],
  ]);
});

describe("functions", () => {
  reads([
    ["f(_ + _)", "f((x$1, x$2 => (x$1 + x$2)))"],
    ["f(_ + x$1)", "f((x$2 => (x$2 + x$1)))"],
    ["f(_, a)", "(x$1 => f(x$1, a))"],
    ["f(g(_))", "f((x$1 => g(x$1)))"],
    ["f((_: Int) + 1)", "f((x$1: Int => ((x$1: Int) + 1)))"],
    ["f { _ > 0 }", "f({(x$1 => (x$1 > 0))})"],
    ['f(s"$a·b", c℘d)', 'f(s["",""](a·b), c℘d)'],
    ["f(implicit a => b)((implicit c => d))", "f((a => b))((c => d))"],
    ["f(a = _)", "f((x$1 => (a := x$1)))"],
    ["f(a = _ + 1)", "f(a = (x$1 => (x$1 + 1)))"],
    ["f((_, b) => b)", "f((x$1, b => b))"],
    ["f(() => a)", "f(( => a))"],
    ["{ a: Int => b; c }", "{(a: Int => {b; c})}"],
    ["(a: Int => Int)", "(a: <Int => Int>)"],
    ["a => b => c", "(a => (b => c))"],
    ["f _", "(f _)"],
    ["f(a: _*); f(a*); f(using a)", "f(a*); f(a*); f(using a)"],
    ["f(a(0) = 1)", "f((a(0) := 1))"],
    ["f(\n  a,\n  b,\n)", "f(a, b)"],
    ["new A[B](c).d", "new <: A[B](c).d"],
  ]);
});

describe("for", () => {
  reads([
    ["for (A <- b; `c`: D <- e) f", "b.foreach((A => e.foreach((c: D => f))))"],
    [
      "for (case a: B <- c) d",
      "c.withFilter({case ?a @ (_: B) => true case _ => false}).foreach({case ?a @ (_: B) => d})",
    ],
    [
      "for (a <- b; c = d; e = f) g",
      "b.map((a => {val c = d; val e = f; (a, c, e)})).foreach({case (?a, ?c, ?e) => g})",
    ],
    ["for (a <- b) yield c", "b.map((a => c))"],
    ["for (a <- b; c <- d if e) yield f", "b.flatMap((a => d.withFilter((c => e)).map((c => f))))"],
    ["for {\n  a <- b\n  if (c)\n} d", "b.withFilter((a => c)).foreach((a => d))"],
    ["for (a, b) <- c do d", "c.foreach({case (?a, ?b) => d})"],
    [
      "for\n  a <- b\n  c = d\nyield e",
      "b.map((a => {val c = d; (a, c)})).map({case (?a, ?c) => e})",
    ],
    [
      "for (A(a) <- b) yield c",
      "b.withFilter({case A(?a) => true case _ => false}).map({case A(?a) => c})",
    ],
  ]);
});

describe("patterns", () => {
  it.each([
    ["a :: b :: Nil", "::(?a, ::(?b, Nil))"],
    ["a @ B(_, -1)", "?a @ B(_, -1)"],
    ["_: A | _: B[C]", "((_: A) | (_: B[C]))"],
    ["a: A", "?a @ (_: A)"],
    ["(`a`, b.c, ())", "(a, b.c, unit)"],
    ["A(b @ _*)", "A(?b @ _*)"],
    ["a if (b) && c", "?a if (b && c)"],
  ])("reads %j", (text, shape) => {
    expect(shapeOf(`{ case ${text} => }`)).toBe(`{case ${shape} => {}}`);
  });
});

describe("what is parsed only to be refused later", () => {
  reads([
    ["try a catch { case b => c } finally d", "(try a catch {case ?b => c} finally d)"],
    ["try a catch case b => throw c", "(try a catch {case ?b => (throw c)})"],
    ["var a: Int = _", "var a: Int = <default initial values>"],
    ["val a: B#C; val d: E { def f: G }", "val a: <type projections>; val d: <refinement types>"],
  ]);
});

it("parses an expression alone", () => {
  const parse = (text) => parseScalaExpression({ path: "expression", text });
  expect(parse("f(1)\n").expression.kind).toBe("apply");
  expect(parse("val a = 1").diagnostics[0].message).toBe("expected an expression, but found 'val'");
  expect(parse("a; b").expression).toBeUndefined();
});

it("counts columns in code points", () => {
  expect(statementsOf('\n\t"😀"; a')[1].position).toEqual({
    file: "Test.scala",
    line: 2,
    column: 7,
  });
});
