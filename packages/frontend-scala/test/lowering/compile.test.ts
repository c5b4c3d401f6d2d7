import {
  checkProgram,
  definitionsOf,
  Evaluator,
  type Program,
  valueToExpr,
} from "@proofbridge/core";
import { describe, expect, test } from "vitest";
import { compileLibrary, compileScala, showScalaType, showScalaValue } from "../../src/index.js";
import { compiled, programsIn, sourceAt } from "./support.js";

const names = (program: Program) => program.functions.map((f) => f.qualifiedName);

test("the whole library lowers to well-typed IR", () => {
  const { program, diagnostics } = compileLibrary();
  expect(diagnostics).toEqual([]);
  expect(checkProgram(program!)).toEqual([]);
  expect(names(program!)).toContain("leon.collection.List.reverse");
});

test("a program holds only the part of the library that it reaches", () => {
  const { program } = compiled("import leon.collection._\ndef f(xs: List[Int]) = xs.isEmpty");
  expect(names(program)).toEqual(["leon.collection.List.isEmpty", "f"]);
  expect(program.datatypes.map((d) => d.qualifiedName)).toEqual(["leon.collection.List"]);
});

test("the same sources give the same program, ids included", () => {
  for (const [, path] of programsIn("runs")) {
    expect(compiled(sourceAt(path)).program).toEqual(compiled(sourceAt(path)).program);
  }
});

test("loose indentation is read as Scala 2 where only that reading is well typed", () => {
  const text = `object A {
    def f(x: Int) = { require(x > 0)
      (x, x)
    }
    def g(x: Int): Int = {
      val y =
        f(1)._1
          (x + y) * 2
    }
  }`;
  const { program, diagnostics } = compileScala([{ path: "A.scala", text }]);
  expect(diagnostics).toMatchObject([
    { severity: "warning", message: expect.stringContaining("the file is read as Scala 2") },
  ]);
  expect(
    program!.functions.map((f) => showScalaType(f.resultType, definitionsOf(program!))),
  ).toEqual(["(Int, Int)", "Int"]);
});

test("several files are one program, in the order given", () => {
  const { program } = compileScala([
    { path: "B.scala", text: "package p\nobject B { def b: Int = A.a }" },
    { path: "A.scala", text: "package p\nobject A { def a: Int = 1 }" },
  ]);
  expect(names(program!)).toEqual(["p.B.b", "p.A.a"]);
});

test("annotations and doc comments are passed on", () => {
  const { program } = compiled(`import stainless.annotation._
    /** Adds nothing. */
    @opaque @isabelle.function(term = "id") def same(@induct n: BigInt): BigInt = n
    @extern def outside(n: Int): Int = n
    @library object Trusted { def inside: Int = 1 }`);
  expect(program.functions).toMatchObject([
    {
      documentation: "Adds nothing.",
      opaque: true,
      annotations: [
        { name: "isabelle.function", arguments: { term: "id" } },
        { name: "induct", arguments: { parameter: "n" } },
      ],
    },
    { trusted: "extern" },
    { trusted: "library" },
  ]);
  expect(program.functions[1].body).toBeUndefined();
});

test("only a class whose `==` compares all its fields is compared structurally", () => {
  const { program } = compiled(
    "case class A(n: Int)\nclass B(n: Int)\ncase class C(n: Int)(val m: Int)",
  );
  const flags = program.datatypes.map((d) => !!d.constructors[0].comparedByReference);
  expect(flags).toEqual([false, true, true]);
});

describe("a value is shown as Scala that gives the same value", () => {
  const source = `import stainless.lang._
    import stainless.collection._
    object Values { case class \`a b\`(n: Int); class Plain(val n: Int) }`;

  function shown(expression: string) {
    const { program, expression: id } = compiled(source, { expression });
    const definitions = definitionsOf(program);
    const { resultType } = definitions.functionOf(id!);
    const result = new Evaluator(definitions).call(id!, []);
    if (result.status !== "value") throw new Error(result.message);
    const value = showScalaValue(valueToExpr(result.value, resultType, definitions), definitions);
    return { value, type: showScalaType(resultType, definitions) };
  }

  test.each([
    ["(1, -2L, (-3).toByte, 4.toShort, true, ())", "(Int, Long, Byte, Short, Boolean, Unit)"],
    ['(BigInt(-1), BigInt("12345678901234567890"))', "(BigInt, BigInt)"],
    ["('\\'', '\\u00e9', \"a\\\"\\n\\\\\")", "(Char, Char, String)"],
    ["(Real(BigInt(-1), BigInt(2)), Real(BigInt(3)))", "(Real, Real)"],
    ["Cons(Some(1), Nil())", "List[Option[Int]]"],
    ["(Set(1, 2), Set[Boolean](), Map(1 -> (-1)))", "(Set[Int], Set[Boolean], Map[Int, Int])"],
    ["(Bag(1 -> BigInt(2)), Array(1, 2))", "(Bag[Int], Array[Int])"],
    ["(`a b`(1), new Plain(2))", "(`a b`, Plain)"],
    ["(x: Int) => if (x < 0) -x else (x + 1) * 2", "Int => Int"],
  ])("%s", (value, type) => expect(shown(value)).toEqual({ value, type }));
});
