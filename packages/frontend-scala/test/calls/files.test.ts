import { expect, test } from "vitest";
import { typeTexts } from "../typer/support.js";

const exact = "object Exact { def same[T](a: T, b: T): Boolean = a.equals(b) }";

const messagesOf = (...texts: string[]): string[] =>
  typeTexts(...texts).diagnostics.map(({ message }) => message);

test("an equals in an unrelated file does not forbid numbers of two types", () => {
  const user = "object User { def same[T](a: T, b: T) = a == b; def check = same(1L, 1) }";
  expect(messagesOf(user, exact)).toEqual([]);
});

test.each([
  ["a call", "object Link { def same[T](a: T, b: T): Boolean = Exact.same(a, b) }", "Link"],
  [
    "an override",
    "object Link extends Test { def same[T](a: T, b: T): Boolean = Exact.same(a, b) }",
    "test",
  ],
])("an equals that they reach in another file, through %s, does", (_, link, receiver) => {
  const trait = "trait Test { def same[T](a: T, b: T): Boolean }";
  const user = `object User { def check(test: Test) = ${receiver}.same(1L, 1) }`;
  expect(messagesOf(exact, trait, link, user)).toEqual([
    expect.stringContaining("the equals on line 1 of File1.scala could tell"),
  ]);
});
