import { callMadeBy } from "../analysis/dependencies.js";
import { isExhaustive, isIrrefutable, wildcard } from "../analysis/patterns.js";
import {
  and,
  equals,
  falseLiteral,
  not,
  numberLiteral,
  predicate,
  primitive,
  quantify,
  trueLiteral,
  wholeNumberOf,
} from "../ir/build.js";
import type { Definitions } from "../ir/definitions.js";
import type { Expr, Match, Primitive } from "../ir/expression.js";
import { displayName } from "../ir/id.js";
import { instantiate } from "../ir/substitute.js";
import { booleanType, integerType } from "../ir/type.js";
import { isInRange } from "../passes/invariants.js";
import type { ObligationKind } from "./obligation.js";

/** Something that must hold where a node does its work. */
export interface Check {
  readonly kind: ObligationKind;
  readonly condition: Expr;
  readonly detail?: string;
}

function checkOfPrimitive({ operator, arguments: operands }: Primitive): Check | undefined {
  const [first, second, third] = operands;
  const zeroLike = (operand: Expr): Expr => numberLiteral(0, operand.type);
  const atMost = (low: Expr, high: Expr): Expr => predicate("lessOrEqual", low, high);
  switch (operator) {
    case "divide":
      return { kind: "division by zero", condition: not(equals(second, zeroLike(second))) };
    case "remainder":
      return { kind: "remainder by zero", condition: not(equals(second, zeroLike(second))) };
    case "modulo":
      return { kind: "modulo by zero", condition: predicate("greater", second, zeroLike(second)) };
    case "mapGet":
      return { kind: "map usage", condition: predicate("mapContains", first, second) };
    case "arrayGet":
    case "arrayUpdated":
      return { kind: "array usage", condition: isInRange(first, second) };
    case "arrayFill":
      return { kind: "array usage", condition: atMost(zeroLike(first), first) };
    case "substring": {
      const length = primitive("stringLength", [first], integerType);
      const order = [
        atMost(zeroLike(second), second),
        atMost(second, third),
        atMost(third, length),
      ];
      return { kind: "string usage", condition: and(order) };
    }
    default:
      return undefined;
  }
}

function someCaseFits(match: Match, definitions: Definitions): Expr {
  const cases = match.cases.map((branch) => ({ ...branch, body: trueLiteral }));
  const otherwise = isExhaustive(cases, definitions)
    ? []
    : [{ pattern: wildcard, body: falseLiteral }];
  return { ...match, cases: [...cases, ...otherwise], type: booleanType };
}

/** What a node needs so that it does not fail. */
export function checkOf(node: Expr, definitions: Definitions): Check | undefined {
  switch (node.kind) {
    case "primitive":
      return checkOfPrimitive(node);
    case "call": {
      const callee = definitions.functionOf(node.callee);
      if (!callee.precondition) return undefined;
      const condition = instantiate(callee.precondition, callee, node);
      return { kind: "precondition", condition, detail: `call of ${displayName(callee.id)}` };
    }
    case "construct": {
      const condition = callMadeBy(node, definitions);
      const detail = `construction of ${displayName(node.constructorId)}`;
      return condition && { kind: "class invariant", condition, detail };
    }
    case "match": {
      const isTotal = node.cases.some((c) => !c.guard && isIrrefutable(c.pattern, definitions));
      if (isTotal) return undefined;
      return { kind: "match exhaustiveness", condition: someCaseFits(node, definitions) };
    }
    case "choose":
      return {
        kind: "choose witness",
        condition: quantify("exists", [node.variable], node.predicate),
      };
    case "assert":
      if (node.granted) return undefined;
      return { kind: node.obligation, condition: node.condition, detail: node.message };
    case "fail":
      return { kind: node.obligation, condition: falseLiteral, detail: node.message };
    default:
      return undefined;
  }
}

/** Whether the check is of a divisor that is a positive constant, and so tells nothing. */
export function hasConstantDivisor(node: Expr): boolean {
  if (node.kind !== "primitive") return false;
  const divides = ["divide", "remainder", "modulo"].includes(node.operator);
  return divides && (wholeNumberOf(node.arguments[1]) ?? 0n) > 0n;
}
