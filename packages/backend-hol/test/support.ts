import * as ir from "@proofbridge/core";
import { position } from "@proofbridge/core/testing";
import type { TheoryRequest } from "../src/index.js";

export function requestFor(source: ir.Program, name = "Test"): TheoryRequest {
  const { program, obligationsOf, parameterInvariantsOf } = ir.prepare(source);
  const obligations = source.functions.flatMap(({ id }) => obligationsOf(id));
  return { program, obligations, parameterInvariantsOf, name };
}

export function claim(owner: ir.Id, conclusion: ir.Expr): ir.Obligation {
  const goal = { typeParameters: [], variables: [], path: [], conclusion };
  return { ...goal, owner, kind: "body assertion", position };
}
