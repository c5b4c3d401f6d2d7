import * as ir from "@proofbridge/core";
import { isWellTypedPrimitive } from "../../core/src/ir/operator-types.js";
import { operations } from "../src/encoding/operations.js";

const { integerType: int, int32Type, numberLiteral: number, primitive } = ir;
const definitions = ir.definitionsOf({ datatypes: [], functions: [] });
const evaluator = new ir.Evaluator(definitions);

const collections = [int, ir.booleanType].flatMap((element) => [
  { kind: "set", element },
  { kind: "bag", element },
  { kind: "map", key: element, value: int },
]);
const types = [
  ...[ir.booleanType, int, ir.realType, ir.stringType],
  ...[ir.int8Type, ir.int16Type, int32Type, ir.int64Type, ir.charType],
  ...collections,
  { kind: "array", element: int },
];

function edgeValues(type): ir.Expr[] {
  const numbers = (...values) => values.map((value) => number(value, type));
  const [a, b] = type.element || type.key ? edgeValues(type.element ?? type.key) : [];
  const of = (operator, ...lists) => lists.map((operands) => primitive(operator, operands, type));
  switch (type.kind) {
    case "boolean":
      return [ir.trueLiteral, ir.falseLiteral];
    case "integer":
      return numbers(0, 1, -1, 2, -7, 2n ** 31n, -(2n ** 63n) - 1n);
    case "bitvector": {
      const sign = 2n ** BigInt(type.width - 1);
      return numbers(0, 1, -1, -7, type.width + 1, sign - 1n, sign);
    }
    case "real":
      return ["0/1", "1/1", "-7/2", "1/3"].map((value) => ({ kind: "literal", type, value }));
    case "string":
      return ["", "ab", '"\\u\n|;', "\0\uffff\ud83d\ude00"].map(ir.stringLiteral);
    case "set":
      return of("setOf", [], [a], [b, b], [b, a]);
    case "bag":
      return of("bagOf", [], [a, number(-1)], [a, number(2)], [b, number(1), a, number(3)]);
    case "map":
      return of("mapOf", [], [a, number(1)], [a, number(2), b, number(1), a, number(3)]);
    default:
      return [
        ...of("arrayOf", [], [a, b]),
        ...of("arrayFill", [number(2 ** 31 - 1, int32Type), b]),
      ];
  }
}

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
  return [1, 2, 3].flatMap((arity) =>
    product(Array(arity).fill(types)).flatMap((operandTypes) =>
      types.flatMap((type) => {
        const node = primitive(
          operator,
          operandTypes.map((type) => ({ type })),
          type,
        );
        if (!isWellTypedPrimitive(node)) return [];
        if (operator === "equals" && operandTypes[0].kind === "array") return [];
        const pools = operandTypes.map((operandType) =>
          edgeValues(operandType).map((value) => {
            const isNamed = operandType.kind !== "array";
            return { value, name: isNamed ? ir.freshVariable("x", operandType) : value };
          }),
        );
        const claims = product(pools).flatMap((row) => {
          const [ground, open] = ["value", "name"].map((side) =>
            primitive(
              operator,
              row.map((operand) => operand[side]),
              type,
            ),
          );
          const mixed = { ...open, arguments: open.arguments.with(-1, row.at(-1).value) };
          return [ground, mixed, open].flatMap((form) => hasValueOf(form, ground) ?? []);
        });
        const named = pools.flat().filter(({ name, value }) => name !== value);
        const premise = ir.and(named.map(({ name, value }) => ir.equals(name, value)));
        const signature = [...operandTypes, type].map(ir.typeKey).join(" ");
        return [{ signature, premise, claim: ir.and(claims) }];
      }),
    ),
  );
}

export const operators = Object.keys(operations);
