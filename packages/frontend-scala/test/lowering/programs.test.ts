import { definitionsOf, Evaluator, showProgram } from "@proofbridge/core";
import { describe, expect, test } from "vitest";
import { compileScala } from "../../src/index.js";
import { compiled, programsIn, sourceAt } from "./support.js";

describe("each `check` function gives true, as on the JVM", () => {
  test.each(programsIn("runs"))("%s", (_, path) => {
    const source = sourceAt(path);
    const { program } = compiled(source);
    const evaluator = new Evaluator(definitionsOf(program));
    const checks = program.functions.filter((f) => /\.check\w+$/.test(f.qualifiedName) && !f.loop);
    expect(checks).toHaveLength(source.text.match(/def check/g)!.length);
    for (const { id, qualifiedName } of checks) {
      expect(evaluator.call(id, []), qualifiedName).toEqual({ status: "value", value: true });
    }
  });
});

test("the qualifier of a constructor or a built-in member is evaluated first", () => {
  const { program } = compiled(`object Outer { case class Box(n: Int) }
def check: Boolean = {
  var n = 1
  val box = { n *= 2; Outer }.Box(n)
  val most = { n += 3; Int }.MaxValue
  val cells = { n *= 2; Array }.fill(n)(0)
  box.n == 2 && most > 0 && cells.length == 10
}`);
  const { id } = program.functions.find((f) => f.qualifiedName === "check")!;
  const result = new Evaluator(definitionsOf(program)).call(id, []);
  expect(result).toEqual({ status: "value", value: true });
});

test("the code of a class starts the initialiser of its companion", () => {
  const { program } = compiled(`class Box(val n: Int) { def limit: Int = Box.most }
object Box { def most: Int = 9; assert(most < 0) }
def check: Int = new Box(1).limit`);
  const { id } = program.functions.find((f) => f.qualifiedName === "check")!;
  const result = new Evaluator(definitionsOf(program)).call(id, []);
  expect(result).toMatchObject({ status: "failure", kind: "body assertion" });
});

describe("lowered as the file beside it shows", () => {
  test.each(programsIn("shapes"))("%s", async (_, path) => {
    const { program } = compiled(sourceAt(path));
    const functions = program.functions.filter((f) => f.origin === "user" || f.synthetic);
    const shown = showProgram({ ...program, functions });
    await expect(`${shown.trimEnd()}\n`).toMatchFileSnapshot(path.replace(/scala$/, "ir"));
  });
});

describe("refused with the errors beside it", () => {
  test.each(programsIn("refused"))("%s", async (_, path) => {
    const { program, diagnostics } = compileScala([sourceAt(path)]);
    expect(program).toBeUndefined();
    const lines = diagnostics.map(
      (d) => `${d.position?.line}:${d.position?.column} ${d.message}\n`,
    );
    await expect(lines.join("")).toMatchFileSnapshot(path.replace(/scala$/, "errors"));
  });
});
