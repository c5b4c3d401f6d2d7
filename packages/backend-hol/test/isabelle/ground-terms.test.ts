import * as ir from "@proofbridge/core";
import {
  defineFunction,
  edgeLiterals,
  Generator,
  length,
  position,
  signatures,
} from "@proofbridge/core/testing";
import { expect, test } from "vitest";
import { findIsabelle, proveAllWithIsabelle } from "../../src/index.js";
import { claim } from "../support.js";

/** The simplifier takes minutes to write 2^63 in decimal, so Isabelle runs the code for that. */
const evaluated = defineFunction("evaluated", {}, ir.booleanType, () => ({
  body: ir.trueLiteral,
  annotations: [{ name: "isabelle.proof", arguments: { method: "eval" }, position }],
}));
const program = { ...new Generator(0).program, functions: [length, evaluated] };

function edgeValues(type: ir.Type): ir.Expr[] {
  const [zero, one, minusOne, two] = edgeLiterals(ir.integerType);
  const [no, yes] = edgeLiterals(ir.booleanType);
  const word = (n) => ir.numberLiteral(n, ir.int32Type);
  const of = (operator, ...lists) =>
    lists.map((operands) => ir.primitive(operator, operands, type));
  if (type.kind === "set") return of("setOf", [], [one, one], [two, zero, one]);
  if (type.kind === "bag") return of("bagOf", [], [one, one], [one, two, zero, minusOne]);
  if (type.kind === "map") return of("mapOf", [], [one, no], [one, no, two, no, one, yes]);
  if (type.kind === "array") return of("arrayOf", [], [word(5), word(-1), word(3)]);
  return edgeLiterals(type);
}

/** That a closed expression has the evaluator's value; nothing where the evaluator stops. */
function agreement(expr: ir.Expr, definitions: ir.Definitions): ir.Expr[] {
  const { type } = expr;
  const index = (n) => ir.numberLiteral(n, ir.int32Type);
  if (type.kind === "array") {
    const length = ir.primitive("arrayLength", [expr], ir.int32Type);
    const elements = [0, 1].map((n) => ir.primitive("arrayGet", [expr, index(n)], type.element));
    return [length, ...elements].flatMap((view) => agreement(view, definitions));
  }
  const result = new ir.Evaluator(definitions).evaluate(expr);
  if (result.status !== "value") return [];
  if (type.kind === "map") {
    const views = edgeLiterals(type.key)
      .slice(0, 4)
      .flatMap((key) => [
        ir.predicate("mapContains", expr, key),
        ir.primitive("mapGet", [expr, key], type.value),
      ]);
    return views.flatMap((view) => agreement(view, definitions));
  }
  return [ir.equals(expr, ir.valueToExpr(result.value, type, definitions))];
}

function operatorClaims({ operator, operands, result }): ir.Expr[] {
  // A bag of 2^31 elements has no normal form to speak of.
  const most = operator === "bagOf" ? 4 : operands.length > 2 ? 5 : Infinity;
  const rows = operands.reduce(
    (rows, type) =>
      rows.flatMap((row) =>
        edgeValues(type)
          .slice(0, most)
          .map((value) => [...row, value]),
      ),
    [[]],
  );
  return rows.flatMap((row) =>
    agreement(ir.primitive(operator, row, result), ir.definitionsOf(program)),
  );
}

async function unproved(requests) {
  const results = await proveAllWithIsabelle(await findIsabelle(), requests);
  expect(results.flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
  return requests.flatMap(({ obligations }, index) =>
    obligations.filter((obligation) => {
      const { status, reason } = results[index].outcomes.get(obligation);
      return obligation.owner === evaluated.id
        ? !/uses the oracle/.test(reason)
        : status !== "valid";
    }),
  );
}

const withIsabelle = test.skipIf(!process.env.ISABELLE_HOME);

withIsabelle(
  "every operator has the evaluator's value on edge values",
  { timeout: 3_600_000 },
  async () => {
    const obligations = signatures.flatMap((signature) => {
      const claims = operatorClaims(signature);
      const detail = `${signature.operator} ${[...signature.operands, signature.result].map(ir.showType)}`;
      const owner = signature.operator === "stringOf" ? evaluated : length;
      return claims.length === 0 ? [] : [{ ...claim(owner.id, ir.and(claims)), detail }];
    });
    const wrong = { ...claim(length.id, ir.not(obligations.at(-1).conclusion)), detail: "false" };
    const request = {
      program,
      obligations: [...obligations, wrong],
      name: "Operators",
      timeout: 60,
    };
    expect((await unproved([request])).map(({ detail }) => detail)).toEqual(["false"]);
  },
);
