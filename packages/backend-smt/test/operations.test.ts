import * as ir from "@proofbridge/core";
import { describe, expect, test } from "vitest";
import { edgeClaims, operators } from "./edge-cases.js";
import { kinds, problemOf, searcherFor, solverFor } from "./support.js";

const { int32Type, numberLiteral: number, equals, operation } = ir;
const claims = new Map(operators.map((operator) => [operator, edgeClaims(operator)]));

describe.for(kinds)("$kind", ({ kind, missing }) => {
  const solve = solverFor(kind);
  const check = test.skipIf(missing);

  check.for(operators)("%s agrees with the evaluator on edge values", async (operator) => {
    expect(claims.get(operator)).not.toHaveLength(0);
    for (const { signature, premise, claim } of claims.get(operator)) {
      // Each encoding is tried on every width below.
      if (/s8|s16|s64/.test(signature)) continue;
      const outcome = await solve(problemOf(ir.implies(premise, claim)));
      expect.soft(outcome, signature).toEqual({ status: "valid" });
    }
  });

  check("reads back the edge values of every type", async () => {
    for (const { signature, premise } of claims.get("equals")) {
      // Z3 4.8 prints a backslash bare, so some of its strings cannot be told from escapes.
      if (kind === "smt-z3" && signature.startsWith("string")) continue;
      const outcome = await solve(problemOf(ir.not(premise)));
      expect.soft(outcome, signature).toMatchObject({ status: "invalid", confirmed: true });
    }
  });

  check("leaves the value of a failing operation unspecified", async () => {
    const [zero, one] = [0, 1].map((value) => number(value, int32Type));
    const ones = ir.primitive("arrayFill", [one, one], { kind: "array", element: int32Type });
    for (const claim of [
      equals(operation("divide", one, zero), number(-1, int32Type)),
      equals(operation("remainder", one, zero), one),
      equals(operation("modulo", number(3), number(-2)), number(1)),
      equals(ir.primitive("arrayGet", [ones, one], int32Type), one),
    ]) {
      expect(await solve(problemOf(claim))).toMatchObject({ status: "unknown" });
    }
  });
});

describe.for(["bits", "integers"])("fixed-width numbers as %s", (words) => {
  const isOnWords = ({ signature }) => /[su]\d|array/.test(signature);
  const onWords = operators.filter((operator) => claims.get(operator).some(isOnWords));
  const search = searcherFor(words);

  test.for(onWords)("%s agrees with the evaluator on edge values", async (operator) => {
    // On integers these are uninterpreted: the search on bits proves them.
    const expected =
      words === "integers" && /^(bit(And|Or|Xor)|shift)/.test(operator) ? "unknown" : "valid";
    for (const { signature, premise, claim } of claims.get(operator).filter(isOnWords)) {
      const { status } = await search(problemOf(ir.implies(premise, claim)));
      expect.soft(status, signature).toBe(expected);
    }
  });
});
