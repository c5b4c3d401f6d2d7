import * as ir from "@proofbridge/core";
import { edgeLiterals, signatures } from "@proofbridge/core/testing";
import { operations } from "../src/encoding/operations.js";

const { int32Type, numberLiteral: number, primitive } = ir;
const definitions = ir.definitionsOf({ datatypes: [], functions: [] });
const evaluator = new ir.Evaluator(definitions);

/** Collections of Booleans too: solvers treat arrays with few indexes in their own way. */
function variantsOf(signature) {
  const overBooleans = (type) => {
    if (type.kind === "map") return { ...type, key: ir.booleanType };
    return type.kind === "set" || type.kind === "bag" ? { ...type, element: ir.booleanType } : type;
  };
  const { operands, result } = signature;
  if (operands.some(({ kind }) => kind === "data" || kind === "tuple")) return [];
  if (operands.length === 0 || operands.some((type) => overBooleans(type) === type))
    return [signature];
  return [signature, { operands: operands.map(overBooleans), result: overBooleans(result) }];
}

function edgeValues(type): ir.Expr[] {
  if (!type.element && !type.key) return edgeLiterals(type);
  const [a, b] = edgeValues(type.element ?? type.key);
  const of = (operator, ...lists) => lists.map((operands) => primitive(operator, operands, type));
  switch (type.kind) {
    case "set":
      return of("setOf", [], [a], [b, b], [b, a]);
    case "bag":
      return of("bagOf", [], [a, number(-1)], [a, number(2)], [b, number(1), a, number(3)]);
    case "map": {
      const [x, y] = edgeValues(type.value);
      return of("mapOf", [], [a, x], [a, x, b, x, a, y]);
    }
    default:
      return [
        ...of("arrayOf", [], [a, b]),
        ...of("arrayFill", [number(2 ** 31 - 1, int32Type), b]),
      ];
  }
}

/** The most rows of operands that one signature is tried on. */
const MOST_ROWS = 120;

const product = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);

/** That an expression has the value which the evaluator gives for another. */
function hasValueOf(expr, ground): ir.Expr | undefined {
  if (expr.type.kind === "array") {
    const views = [[], [number(0, int32Type)], [number(1, int32Type)]].map((index) => {
      const [operator, type] = index.length
        ? ["arrayGet", expr.type.element]
        : ["arrayLength", int32Type];
      return hasValueOf(
        ...[expr, ground].map((array) => primitive(operator, [array, ...index], type)),
      );
    });
    return views[0] && ir.and(views.filter(Boolean));
  }
  const result = evaluator.evaluate(ground);
  if (result.status !== "value") return undefined;
  return ir.equals(expr, ir.valueToExpr(result.value, expr.type, definitions));
}

/**
 * For each signature of an operator, the claim that it agrees with the evaluator on all edge values:
 * on literals, which we fold, on variables, which leaves it to the solver, and on both.
 */
export function edgeClaims(operator): { signature: string; premise: ir.Expr; claim: ir.Expr }[] {
  const own = signatures.filter((signature) => signature.operator === operator);
  return own.flatMap(variantsOf).map(({ operands, result }) => {
    const pools = operands.map((type) =>
      edgeValues(type).map((value) => ({
        value,
        name: type.kind === "array" ? value : ir.freshVariable("x", type),
      })),
    );
    const rows = product(pools);
    const stride = Math.ceil(rows.length / MOST_ROWS) | 1;
    const claims = rows
      .filter((_, index) => index % stride === 0 || operator === "substring")
      .flatMap((row) => {
        const withNames = (count) =>
          primitive(
            operator,
            row.map(({ name, value }, index) => (index < count ? name : value)),
            result,
          );
        return [0, row.length - 1, row.length].flatMap(
          (count) => hasValueOf(withNames(count), withNames(0)) ?? [],
        );
      });
    const named = pools.flat().filter(({ name, value }) => name !== value);
    const premise = ir.and(named.map(({ name, value }) => ir.equals(name, value)));
    return {
      signature: [...operands, result].map(ir.typeKey).join(" "),
      premise,
      claim: ir.and(claims),
    };
  });
}

export const operators = Object.keys(operations);
