import * as ir from "@proofbridge/core";
import { defineFunction, int, position } from "@proofbridge/core/testing";
import { Ledger, type Standing, Usage } from "@proofbridge/core/theory";
import { proved } from "../../src/trust/verdict.js";

const result = ir.freshVariable("result", ir.integerType);

export const [f, g, other] = ["f", "g", "other"].map((name) =>
  defineFunction(name, {}, ir.integerType, () => ({
    body: int(0),
    postcondition: { result, condition: ir.trueLiteral, position },
  })),
);

export const prepared = ir.prepare({ datatypes: [], functions: [f, g, other] });
export const definitions = ir.definitionsOf(prepared.program);

export function obligation(changes: Partial<ir.Obligation> = {}): ir.Obligation {
  const goal = { typeParameters: [], variables: [], path: [], conclusion: ir.trueLiteral };
  return { ...goal, owner: f.id, kind: "postcondition", position, ...changes };
}

export function standing(changes: Partial<Standing> = {}): Standing {
  return {
    equation: { open: false, assumes: [] },
    contract: { open: false, assumes: [] },
    mayStillEnd: false,
    equationHoldsEverywhere: false,
    contractHoldsEverywhere: false,
    ...changes,
  };
}

export function usageOf(...used: ir.FunctionDefinition[]): Usage {
  const usage = new Usage();
  for (const { id } of used) usage.functions.add(id);
  return usage;
}

export function proofOf(goal = obligation(), usage = new Usage(), ledger = new Ledger(prepared)) {
  const outcome = { status: "valid" } as const;
  return proved(goal, { outcome, usage, solver: "z3", milliseconds: 1 }, ledger, definitions);
}
