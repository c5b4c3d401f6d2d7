import * as ir from "@proofbridge/core";
import type { Standing } from "@proofbridge/core/theory";
import { describe, expect, it } from "vitest";
import { unknownVerdict } from "../../src/trust/verdict.js";
import {
  proofsToWithdraw,
  proofsWithoutWitness,
  type Result,
  withSharedAssumptions,
} from "../../src/trust/withdrawal.js";
import { definitions, f, g, obligation, other, proofOf, standing, usageOf } from "./support.js";

const open = { open: true, cause: "it failed" } as const;

const group = (ofG: Partial<Standing> = {}) =>
  new Map([
    [f.id, standing()],
    [g.id, standing(ofG)],
  ]);

const using = (...used: ir.FunctionDefinition[]): Result => ({
  verdict: proofOf(),
  usage: usageOf(...used),
  presumed: group(),
});

describe("a proof", () => {
  it("stands while all that it presumed does", () => {
    expect(proofsToWithdraw([using(f, g)], group())).toEqual([]);
  });

  it.each(["equation", "contract"])("is withdrawn with the %s of any member", (part) => {
    const results = [using(g), using(f)];
    expect(proofsToWithdraw(results, group({ [part]: open }))).toHaveLength(2);
  });

  it("stands if it made no use of the group", () => {
    expect(proofsToWithdraw([using(), using(other)], group({ contract: open }))).toEqual([]);
  });

  it("stands if it was found without what failed", () => {
    const again = { ...using(g), presumed: group({ contract: open }) };
    expect(proofsToWithdraw([again], group({ contract: open }))).toEqual([]);
    expect(proofsToWithdraw([again], group({ contract: open, equation: open }))).toHaveLength(1);
  });

  it("is withdrawn if it used the group and does not say what it presumed", () => {
    expect(proofsToWithdraw([{ ...using(g), presumed: undefined }], group())).toHaveLength(1);
  });

  it("takes on what is assumed of the members that it used", () => {
    const standings = group({ contract: { open: false, assumes: ["a law"] } });
    const assumes = [using(g), using(f, other)].map(
      (result) => withSharedAssumptions(result, standings, definitions).verdict.assumes,
    );
    expect(assumes).toEqual([["a law"], []]);
  });
});

it("withdraws no failure, so that the group comes to rest", () => {
  const failure = { ...using(g), verdict: unknownVerdict(obligation(), "no time") };
  expect(proofsToWithdraw([failure], group({ contract: open }))).toEqual([]);
});

it("gives up the proofs about a choice until its witness is proved", () => {
  const variable = ir.freshVariable("b", ir.booleanType);
  const choice: ir.Expr = { kind: "choose", variable, predicate: variable, type: ir.booleanType };
  const witness = obligation({ kind: "choose witness" });
  const all = [witness, obligation({ conclusion: choice }), obligation()];
  const results = new Map(all.map((o) => [o, { verdict: proofOf(o), usage: usageOf() }]));
  expect(proofsWithoutWitness(all, results)).toEqual([]);
  results.set(witness, { verdict: unknownVerdict(witness, "no time"), usage: usageOf() });
  expect(proofsWithoutWitness(all, results)).toMatchObject([
    {
      verdict: {
        obligation: all[1],
        status: "unknown",
        reason: expect.stringContaining("witness"),
      },
    },
  ]);
});
