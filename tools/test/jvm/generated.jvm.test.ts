import { checkProgram, definitionsOf, Evaluator } from "@proofbridge/core";
import { compileScala } from "@proofbridge/frontend-scala";
import { expect, it } from "vitest";
import { ScalaToolchain } from "../../src/jvm/scala-toolchain.js";
import { hasMaven } from "../../src/jvm/scalac.js";
import { preamble, printableTypes, ScalaGenerator } from "../support/scala-generator.js";

const generator = new ScalaGenerator(2026);
const cases = Array.from({ length: 600 }, (_, index) => {
  const type = printableTypes[index % printableTypes.length];
  return `def case${index}: ${type} = ${generator.expression(type, 1 + (index % 4))}`;
});

const source = `import stainless.collection._
import stainless.lang._
object Generated {${preamble}${cases.join("\n")}
}`;

const runner = `object Main {
  def main(arguments: Array[String]): Unit =
    for (index <- 0 until ${cases.length}) {
      val method = Generated.getClass.getMethod("case" + index)
      println(scala.util.Try(method.invoke(Generated).toString).getOrElse("throws"))
    }
}`;

it.skipIf(!(await hasMaven()))(
  "evaluates generated programs as the JVM does",
  { timeout: 600_000 },
  async () => {
    const { program, diagnostics } = compileScala([{ path: "Generated.scala", text: source }]);
    expect(diagnostics).toEqual([]);
    expect(checkProgram(program)).toEqual([]);
    const evaluator = new Evaluator(definitionsOf(program));
    const ours = cases.map((_, index) => {
      const { id } = program.functions.find((f) => f.qualifiedName === `Generated.case${index}`);
      const result = evaluator.call(id, []);
      if (result.status === "value") return String(result.value);
      return result.status === "failure" ? "throws" : result.message;
    });

    const toolchain = await ScalaToolchain.create("2.13");
    try {
      await toolchain.compile([source, runner]);
      const theirs = (await toolchain.run("Main")).trim().split("\n");
      const differences = cases.flatMap((text, i) =>
        ours[i] === theirs[i] ? [] : [`${text}\nours: ${ours[i]}, the JVM's: ${theirs[i]}`],
      );
      expect(differences).toEqual([]);
      const throwing = theirs.filter((line) => line === "throws").length;
      expect(throwing).toBeGreaterThan(cases.length / 20);
      expect(throwing).toBeLessThan(cases.length / 2);
    } finally {
      toolchain.dispose();
    }
  },
);
