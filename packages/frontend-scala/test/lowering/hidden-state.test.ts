import { describe, expect, test } from "vitest";
import { compileScala } from "../../src/index.js";
import { compiled } from "./support.js";

function program(members: string): string {
  return `import stainless.lang.*
import stainless.annotation.*
object Test {
  @mutable trait Meter { @pure def reading: Int; def tick(): Unit; def next(): Int }
  ${members}
}`;
}

function across(parameters: string, change: string): string {
  return `def f(m: Meter, ${parameters}): Boolean = { val a = m.reading; ${change}; a == m.reading }`;
}

describe("a reading that a change may have outdated is refused", () => {
  test.each([
    ["by the method itself", "def f(m: Meter): Boolean = m.next() == m.next()"],
    ["through another name", across("other: Meter", "other.tick()")],
    ["through a field", `case class Holder(m: Meter)\n${across("h: Holder", "h.m.tick()")}`],
    ["by a function value", across("g: Meter => Unit", "g(m)")],
    [
      "by a generic @extern",
      `@extern def poke[T](x: T): Unit = ???\n${across("n: Int", "poke(m)")}`,
    ],
    [
      "by a generic trait",
      `trait Use[A] { def on(x: A): Unit }\n${across("u: Use[Meter]", "u.on(m)")}`,
    ],
    [
      "by a function lent to generic code",
      `def on[T](x: T, g: T => Unit): Unit = g(x)\n${across("g: Meter => Unit", "on(m, g)")}`,
    ],
    [
      "between the contracts",
      "def f(m: Meter): Unit = { require(m.reading == 0); m.tick() }.ensuring(_ => m.reading == 0)",
    ],
    [
      "in the next round of a loop",
      "def f(m: Meter): Unit = { var i = 0; while (i < 2) { assert(m.reading == 0); m.tick(); i += 1 } }",
    ],
    ["of a marked type parameter", "def f[@mutable T](x: T, r: T => Int): Boolean = r(x) == r(x)"],
  ])("%s", (_, members) => {
    const { diagnostics } = compileScala([{ path: "Test.scala", text: program(members) }]);
    expect(diagnostics.map(({ message }) => message)).toEqual([
      expect.stringContaining("both before and after a call that may change"),
    ]);
  });
});

describe("readings with no change between them are accepted", () => {
  test.each([
    ["before a change", "def f(m: Meter): Unit = { assert(m.reading == m.reading); m.tick() }"],
    ["after a change", "def f(m: Meter): Boolean = { m.tick(); m.reading == m.reading }"],
    ["in two branches", "def f(m: Meter, b: Boolean): Int = if (b) m.next() else m.next()"],
    ["around generic code", `def id[T](x: T): T = x\n${across("n: Int", "id(m)")}`],
  ])("%s", (_, members) => void compiled(program(members)));
});
