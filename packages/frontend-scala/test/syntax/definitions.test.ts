import { expect, it } from "vitest";
import { shapeOf, statementsOf } from "./show.js";

it.each([
  ["package a.b\npackage c\nobject D", "package a.b {package c {object D}}"],
  ["package object a { val b = c }", "packageObject a {val b = c}"],
  [
    "import a.b._, c.d\nimport e.{f => g, h => _, _}",
    "import a.b.{*}; import c.{d}; import e.{f as g, h as _, *}",
  ],
  [
    "import a.*\nimport b.c as d\nimport e.given",
    "import a.{*}; import b.{c as d}; import e.{given}",
  ],
  [
    "sealed abstract class A[+B]\ncase object C extends A[D] with E",
    "sealed abstract class A[B]; case object C <: A[D] <: E",
  ],
  [
    "class A private (b: B = c)(implicit d: D) { self => e }",
    "class A(b: B = c)(implicit d: D) {self => e}",
  ],
  [
    "@a.b(c)\n@opaque private[d] inline def e(@f g: => G, h: H*)",
    "@a.b @opaque private inline def e(@f g: => G, h: H*): Unit",
  ],
  ["def a() { b }", "def a(): Unit = {b}"],
  [
    "def a(b: (C, D) => E, f: ((C, D)) => E => F)",
    "def a(b: <C, D => E>, f: <(C, D) => <E => F>>): Unit",
  ],
  [
    "val a, b: C = d; val (e, f) = g; val H = i",
    "val a: C = d; val b: C = d; val (?e, ?f) = g; val H = i",
  ],
  ["type A =\n  B ~> C[? <: D]", "type A = ~>[B, C[_ <: D]]"],
  [
    "enum A:\n  case B, C\n  case D(e: E) extends A\n  def f = g",
    "enum A {enumCase B; enumCase C; enumCase D(e: E) <: A; def f = g}",
  ],
  [
    "enum A { case B; def c = d match { case B => e } }",
    "enum A {enumCase B; def c = (d match {case B => e})}",
  ],
  ["given A[B] = c", "given : A[B] = c"],
  [
    "given a[B](using C[B]): D with\n  def e = f",
    "given a[B](using x$1: C[B]): D = new <: D {def e = f}",
  ],
  ["given a: B:\n  def c = d", "given a: B = new <: B {def c = d}"],
  [
    "extension [A](b: A)\n  def c = d\n  def e = f\ng",
    "extension [A](b: A) {def c = d; def e = f}; g",
  ],
  ["extension (a: A) def b =\n  c\n  d", "extension (a: A) {def b = {c; d}}"],
  [
    "def inline(open: A, using: B) = extension(end)",
    "def inline(open: A, using: B) = extension(end)",
  ],
])("reads %j", (text, shape) => expect(shapeOf(text)).toBe(shape));

it("keeps doc comments, variance and bounds", () => {
  const [definition] = statementsOf("/** One.\n  *\n  * Two. */\n@a\nclass B[-C >: D <: E: F]");
  expect(definition).toMatchObject({
    doc: "One.\n\nTwo.",
    position: { line: 5, column: 7 },
    typeParameters: [
      {
        variance: "contravariant",
        lowerBound: { path: [{ name: "D" }] },
        upperBound: { path: [{ name: "E" }] },
        contextBounds: [{ path: [{ name: "F" }] }],
      },
    ],
  });
});
