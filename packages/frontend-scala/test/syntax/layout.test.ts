import { describe, expect, it } from "vitest";
import { shapeOf } from "./show.js";

const reads = (rows) =>
  it.each(rows)("reads %j", (text, shape) => expect(shapeOf(text)).toBe(shape));

describe("line breaks", () => {
  reads([
    ["a\nb", "a; b"],
    ["a +\nb", "(a + b)"],
    ["a &&\n  // why\n  b", "(a && b)"],
    ["a\n  && b", "(a && b)"],
    ["a\n+\nb", "(a + b)"],
    ["a\n???\nend", "a; ???; end"],
    ["a\n-b", "a; (-b)"],
    ["a\n  .b\n  .c", "a.b.c"],
    ["(a\n max b)", "(a max b)"],
    ["a holds\n\nb", "a.holds; b"],
    ["a holds\ndef b = c", "a.holds; def b = c"],
    ["a(b)\n(c, d)", "a(b); (c, d)"],
    ["object A\n(b, c)", "object A; (b, c)"],
    ["{ a }\n{ b }", "{a}; {b}"],
    ["if (a) b;\nelse c", "(if a then b else c)"],
    ["if (a)\nb\nc", "(if a then b); c"],
    ["class A\n{\n  def b(c: C)\n  (d: D):\n    E = f\n}", "class A {def b(c: C)(d: D): E = f}"],
    ["{ a } ensuring\n{ b }", "({a} ensuring {b})"],
    ["return\na", "(return); a"],
  ]);
});

describe("indentation", () => {
  reads([
    ["class A { b: C.type =>\n  def d = e\n}", "class A {b => def d = e}"],
    ["class A:\n  b:\n  C =>\n  d", "class A {b => d}"],
    ["class A:\n  b =>\n    c\n  if (d)\n    e\n    f", "class A {b => c; (if d then e); f}"],
    ["object A:\n  def b =\n    c\n    d\n  end b\nend A\ne", "object A {def b = {c; d}}; e"],
    ["object A:\nend A", "object A"],
    ["def a =\n  b\n  c\n.ensuring(d)", "def a = {b; c}.ensuring(d)"],
    [
      "if a then\n  b\n  c\nelse if d then e\nelse\n  f\ng",
      "(if a then {b; c} else (if d then e else f)); g",
    ],
    ["if (a) && b then c else d", "(if (a && b) then c else d)"],
    ["if a then\n  b else c", "(if a then b else c)"],
    ["if a then\n  if b then c\nelse d", "(if a then (if b then c) else d)"],
    ["while a do\n  b\n  c\nd", "(while a do {b; c}); d"],
    [
      "a match\n  case B =>\n    c\n    d\n  case _ => e\nf",
      "(a match {case B => {c; d} case _ => e}); f",
    ],
    ["a match\ncase B => c\ncase _ =>\n  d\ne", "(a match {case B => c case _ => d}); e"],
    ["val a: B => C =\n  case d => e", "val a: <B => C> = {case ?d => e}"],
    ["a(b =>\n  c\n  d, e)", "a((b => {c; d}), e)"],
    ["a.b:\n  c\n  d", "a.b({c; d})"],
    ["a.b: c =>\n  d\ne", "a.b((c => d)); e"],
    ["{\n  a: b =>\n    c\n    d\n}", "{a((b => {c; d}))}"],
    ["{\na\n  if (b)\n  c\n  d\n}", "{a; (if b then {c; d})}"],
    ["if (a)\n  (b)\n  c", "(if a then b); c"],
    ["if (a)\n  if (b) c;\nelse d", "(if a then (if b then c else d))"],
    ["{\na match\n  case B => c\n  d\n}", "{(a match {case B => c}); d}"],
    ["a match {\n  case B =>\n      val c = d\n    c\n}", "(a match {case B => {{val c = d}; c}})"],
    ["a\n/*\n\n*/\n- b", "a; (-b)"],
    ["a\n-/**/ b", "a; (-b)"],
    ["a\n???\nb", "(a ??? b)"],
    ["a\nb_+ c", "(a b_+ c)"],
    ["a\fb", "a; b"],
    ["new A:\n  def b = c", "new <: A {def b = c}"],
    ["trait A:\n  self: B =>\n  def c: D", "trait A {self => def c: D}"],
    ["def a =\n\tb\n\tc", "def a = {b; c}"],
  ]);
});

describe("Scala 2", () => {
  reads([
    ["def a = {\n  end holds\n}", "def a = {end.holds}"],
    ["do a while (b)\ndo c while (d)", "(do a while b); (do c while d)"],
    ["val then = given + enum", "val then = (given + enum)"],
    ["a\ndo {\n  b\n}\nwhile (c)\nd", "a; (do {b} while c); d"],
    ["def a =\n    b &&\n  c", "def a = (b && c)"],
    ["{\n\tval a =\n        b\n\tc\n}", "{val a = b; c}"],
    ["def a() { if (b)\n  c\n  d }", "def a(): Unit = {(if b then c); d}"],
    ["def a() {\n  b\n  - c\n    (d)\n  e\n  { f }\n}", "def a(): Unit = {b; (-c); d; e({f})}"],
  ]);
});
