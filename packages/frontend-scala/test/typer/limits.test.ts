import { expect, test } from "vitest";
import { typeTexts } from "./support.js";

const times = (count: number, part: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => part(index));

const messagesOf = (body: string) =>
  typeTexts(`import leon.lang._; import leon.collection._\nobject A {\n${body}\n}`).diagnostics.map(
    ({ message }) => message,
  );

test("a long literal and a wide match are ordinary input", () => {
  const body = [
    "sealed abstract class E",
    ...times(2000, (i) => `case class C${i}(n: Int) extends E`),
    `def next(e: E) = e match {\n${times(2000, (i) => `case C${i}(n) => Some(C${(i + 1) % 2000}(n))`).join("\n")}\n}`,
    `def table: Map[Int, Option[E]] = Map(${times(5000, (i) => `${i} -> Some(C0(${i}))`).join(", ")})`,
  ];
  expect(messagesOf(body.join("\n"))).toEqual([]);
});

test("a type that doubles at each step is refused", () => {
  const refusal = expect.stringContaining("types of 10000 parts");
  const values = times(60, (i) => `val t${i + 1} = (t${i}, t${i})`).join("; ");
  expect(messagesOf(`def f(t0: Int) = { ${values} }`)).toContainEqual(refusal);
  const aliases = times(60, (i) => `type T${i + 1} = (T${i}, T${i})`).join("; ");
  expect(messagesOf(`type T0 = Int; ${aliases}`)).toContainEqual(refusal);
  const calls = `def twice[T](t: T) = (t, t); def f = ${"twice(".repeat(60)}Nil()${")".repeat(60)}`;
  expect(messagesOf(calls)).toContainEqual(refusal);
});

test("overloads that must each be tried, nested deeply, end in an error", () => {
  const body = `def p(a: (BigInt, Int)) = 1; def p(a: List[Int]) = 1
    def deep = ${"p((1, ".repeat(40)}1${"))".repeat(40)}`;
  expect(messagesOf(body)).toContainEqual(expect.stringContaining("too many overloads"));
});

test("constants that are made of each other are folded once", () => {
  const doubled = times(60, (i) => `final val k${i + 1} = k${i} ^ k${i}`).join("; ");
  const cycle = "transparent inline def again: Int = again + 1; def f: Long = again";
  expect(messagesOf(`final val k0 = 1; ${doubled}; def small: Byte = k60; ${cycle}`)).toEqual([]);
});

test("an implicit search that branches without end gives up", () => {
  const rules = times(
    12,
    (i) => `implicit def r${i}[T](implicit a: Box[Box[T]], b: Box[T]): Box[T] = b`,
  );
  const body = `case class Box[T](); ${rules.join("; ")}; def f = implicitly[Box[Int]]`;
  expect(messagesOf(body)).toContainEqual(
    expect.stringContaining("too many overloads or implicits"),
  );
});
