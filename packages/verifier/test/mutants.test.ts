import * as ir from "@proofbridge/core";
import { afterAll, expect, it } from "vitest";
import { startSolvers, verify } from "../src/index.js";
import { compileFile, scalaFilesIn } from "./support.js";

const solvers = startSolvers(["z3"]);
afterAll(() => solvers.close());

const flipped: Partial<Record<ir.Operator, ir.Operator>> = {
  less: "lessOrEqual",
  lessOrEqual: "less",
  greater: "greaterOrEqual",
  greaterOrEqual: "greater",
  add: "subtract",
  subtract: "add",
  and: "or",
  or: "and",
};

function mutated(node: ir.Expr): ir.Expr | undefined {
  const constant = ir.wholeNumberOf(node);
  if (constant !== undefined) return ir.numberLiteral(constant + 1n, node.type);
  if (ir.isPrimitive(node, "equals")) return ir.not(node);
  const operator = node.kind === "primitive" && flipped[node.operator];
  return operator ? { ...node, operator } : undefined;
}

/** The function without its precondition, and with each one of its nodes changed. */
function mutantsOf(definition: ir.FunctionDefinition): ir.FunctionDefinition[] {
  const mutants = definition.precondition ? [{ ...definition, precondition: undefined }] : [];
  for (let target = 0; ; target++) {
    let seen = 0;
    const mutant = ir.mapParts(definition, (part) =>
      ir.transform(part, (node) => {
        const changed = mutated(node);
        return changed && seen++ === target ? changed : node;
      }),
    );
    if (seen <= target) return mutants;
    mutants.push(mutant);
  }
}

const numbers = [0n, 1n, 2n, 3n, 5n, 11n, 100n, -1n, -2n, -7n, 2n ** 31n - 1n, -(2n ** 31n)];

/** Runs the functions themselves, so that it does not depend on how obligations are made. */
function failuresByTesting(program: ir.Program): string[] {
  const evaluator = new ir.Evaluator(ir.definitionsOf(program), { fuel: 2000, detectLoops: true });
  const sampler = new ir.Sampler(evaluator, numbers);
  const failures = new Set<string>();
  for (const {
    id,
    origin,
    synthetic,
    parameters,
    precondition = ir.trueLiteral,
  } of program.functions) {
    if (origin !== "user" || synthetic) continue;
    const allows = evaluator.compile(precondition, parameters);
    for (let run = 0; run < 200; run++) {
      const fields = sampler.draw(parameters, run % 4);
      if (!fields) continue;
      const allowed = allows(fields);
      if (allowed.status !== "value" || !allowed.value || evaluator.skippedCheck) continue;
      const result = evaluator.call(id, fields);
      if (result.status === "failure" || result.status === "loop") failures.add(result.message);
    }
  }
  return [...failures];
}

const folder = ir.installationPath("packages/cli/test/cases/valid");
const mutantsPerProgram = 14;
const tally = { survived: 0, killedByTests: 0 };

it.each(scalaFilesIn(folder))("calls no mutant of %s valid that a test can fail", async (file) => {
  const original = compileFile(folder, file);
  const mutants = original.functions.filter(({ origin }) => origin === "user").flatMap(mutantsOf);
  const stride = Math.ceil(mutants.length / mutantsPerProgram);
  for (const mutant of mutants.filter((_, index) => index % stride === 0)) {
    const functions = original.functions.map((f) => (f.id === mutant.id ? mutant : f));
    const program = { ...original, functions };
    const stop = new AbortController();
    const { verdicts } = await verify(program, {
      solvers,
      timeout: 1,
      signal: stop.signal,
      onProgress: ({ verdict }) => verdict && verdict.status !== "valid" && stop.abort(),
    });
    const failures = failuresByTesting(program);
    if (failures.length > 0) tally.killedByTests++;
    if (verdicts.some(({ status }) => status !== "valid")) continue;
    tally.survived++;
    expect(failures, ir.showProgram({ datatypes: [], functions: [mutant] })).toEqual([]);
  }
});

it("met mutants that are still valid, and mutants that testing fails", () => {
  expect(tally.survived).toBeGreaterThan(5);
  expect(tally.killedByTests).toBeGreaterThan(20);
});
