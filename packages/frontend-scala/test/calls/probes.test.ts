import { checkProgram, definitionsOf, Evaluator, type Program } from "@proofbridge/core";
import { describe, expect, test } from "vitest";
import { compileScala } from "../../src/index.js";
import { readTables } from "./probes.js";

// `tools/test/jvm/calls.jvm.test.ts` shows that the values in the tables are the JVM's.
describe.each(readTables())("$file", ({ file, probes }) => {
  const scala = file === "Scala2.scala" ? 2 : 3;
  test.each(probes)("$name", ({ name, line, program: text, value, refusal }) => {
    const compilation = compileScala([{ path: file, text }], { scala });
    const errors = compilation.diagnostics.filter(({ severity }) => severity === "error");
    if (refusal !== undefined) return void expect(errors.at(0)?.message, line).toContain(refusal);
    expect(errors, line).toEqual([]);
    const program = compilation.program as Program;
    expect(checkProgram(program), line).toEqual([]);
    const run = program.functions.find((f) => f.qualifiedName === name && !f.loop)!;
    const result = new Evaluator(definitionsOf(program)).call(run.id, []);
    expect(result.status === "value" ? `${result.value}` : result, line).toBe(value);
  });
});
