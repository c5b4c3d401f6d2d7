import * as ir from "@proofbridge/core";
import { Ledger, Usage } from "@proofbridge/core/theory";
import typescript from "typescript";
import { expect, it } from "vitest";
import {
  alsoAssuming,
  decidedVerdict,
  provedMapping,
  storedVerdict,
  storeVerdict,
  type Valid,
  withoutTrust,
} from "../../src/trust/verdict.js";
import { g, obligation, prepared, proofOf, standing } from "./support.js";

/** The lines that the type checker rejects, in a file of the verifier's. */
function rejectedAmong(preamble: string, lines: readonly string[]): string[] {
  const path = ir.installationPath("packages", "verifier", "src", "forgery.ts");
  const { config } = typescript.readConfigFile(
    ir.installationPath("tsconfig.json"),
    typescript.sys.readFile,
  );
  const { options } = typescript.convertCompilerOptionsFromJson(config.compilerOptions, ".");
  const host = typescript.createCompilerHost(options);
  const text = [preamble.replaceAll("\n", " "), ...lines].join("\n");
  host.readFile = (name) => (name === path ? text : typescript.sys.readFile(name));
  const program = typescript.createProgram([path], { ...options, types: [] }, host);
  const file = program.getSourceFile(path)!;
  const faulty = program
    .getSemanticDiagnostics(file)
    .map(({ start }) => file.getLineAndCharacterOfPosition(start!).line);
  return text.split("\n").filter((_, index) => faulty.includes(index));
}

it("lets no other file make a valid verdict, or hand a prover what is not admitted", () => {
  const preamble = `import type { Definitions, Obligation, Problem } from "@proofbridge/core";
    import type { NotValid, Valid, Verdict } from "./trust/verdict.js";
    declare const obligation: Obligation, valid: Valid, failed: NotValid, problem: Problem;`;
  const honest = [
    `const a: Verdict = { obligation, status: "unknown", assumes: [], milliseconds: 0 };`,
    `const b: Definitions = problem.known;`,
  ];
  const forged = [
    `const c: Verdict = { obligation, status: "valid", assumes: [], milliseconds: 0 };`,
    `const d: Verdict = { ...failed, status: "valid" };`,
    `const e: Verdict = { ...valid, assumes: [] };`,
    `const f: Definitions = problem.actual;`,
    `const g: Problem = { ...problem, known: problem.actual.unproved() };`,
  ];
  expect(rejectedAmong(preamble, [...honest, ...forged])).toEqual(forged);
});

it("lists what the goal and the proof assume, and loses none of it", () => {
  const usage = new Usage();
  usage.assumes.add("b");
  const verdict = alsoAssuming(proofOf(obligation({ assumes: ["c"] }), usage), ["a", "b"]);
  expect(verdict).toMatchObject({ status: "valid", assumes: ["a", "b", "c"] });
  expect(() => Object.assign(verdict, { assumes: [] })).toThrow(TypeError);
  expect(withoutTrust(verdict).status).toBe("unknown");
  expect(withoutTrust(proofOf()).status).toBe("valid");
});

it("refuses a proof whose goal presumes the result of a function that may not end", () => {
  const condition = ir.equals(ir.ownCall(g), ir.ownCall(g));
  const goal = obligation({ path: [{ kind: "assume", condition, ofType: true }] });
  const ledger = new Ledger(prepared);
  ledger.record(g.id, standing());
  expect(proofOf(goal, new Usage(), ledger).status).toBe("valid");
  ledger.record(g.id, standing({ mayLackValue: "g may loop" }));
  expect(proofOf(goal, new Usage(), ledger).reason).toContain("g may loop");
});

it("passes without a prover only what core has decided", () => {
  const statuses = [
    obligation(),
    obligation({ decided: { status: "valid", by: "structure" } }),
    obligation({ decided: { status: "unknown", reason: "no measure" } }),
  ].map((goal) => decidedVerdict(goal)?.status);
  expect(statuses).toEqual([undefined, "valid", "unknown"]);
});

it("counts a theory's proof of a mapping only if it takes nothing on trust", () => {
  const proof = { status: "valid", assumes: [], contracts: [], milliseconds: 0 } as const;
  const statuses = [proof, { ...proof, assumes: ["a sorry"] }, { ...proof, contracts: [g.id] }].map(
    (each) => provedMapping(obligation(), each, "isabelle").status,
  );
  expect(statuses).toEqual(["valid", "unknown", "unknown"]);
});

it("recalls a stored verdict with its assumptions, and nothing from a damaged entry", () => {
  const store = new Map<string, unknown>([["damaged", { solver: "z3", assumes: [1] }]]);
  storeVerdict(alsoAssuming(proofOf(), ["a law"]) as Valid, store, "kept");
  const recalled = (key: string) => storedVerdict(obligation(), store, key);
  expect(recalled("kept")).toMatchObject({ status: "valid", cached: true, assumes: ["a law"] });
  expect([recalled("damaged"), recalled("absent")]).toEqual([undefined, undefined]);
});
