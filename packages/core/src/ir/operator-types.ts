import type { Primitive } from "./expression.js";
import { booleanType, int32Type, integerType, sameType, stringType, type Type } from "./type.js";

type Kind = Type["kind"];

const numbers: readonly Kind[] = ["integer", "real", "bitvector"];
const wholeNumbers: readonly Kind[] = ["integer", "bitvector"];

/** Whether the operands and the result have types that the operator allows. */
export function isWellTypedPrimitive(expr: Primitive): boolean {
  const result = expr.type;
  const types = expr.arguments.map((operand) => operand.type);
  const first: Type | undefined = types[0];
  const signature = (operands: readonly Type[], expected: Type): boolean =>
    operands.length === types.length &&
    operands.every((type, index) => sameType(type, types[index])) &&
    sameType(expected, result);
  const repeating = (...cycle: readonly Type[]): boolean =>
    types.length % cycle.length === 0 &&
    types.every((type, index) => sameType(type, cycle[index % cycle.length]));
  const unary = (kinds: readonly Kind[], expected?: Type): boolean =>
    !!first && kinds.includes(first.kind) && signature([first], expected ?? first);
  const binary = (kinds: readonly Kind[], expected?: Type): boolean =>
    !!first && kinds.includes(first.kind) && signature([first, first], expected ?? first);

  switch (expr.operator) {
    case "not":
      return unary(["boolean"]);
    case "and":
    case "or":
      return result.kind === "boolean" && repeating(booleanType);
    case "implies":
      return binary(["boolean"]);
    case "equals":
      return !!first && signature([first, first], booleanType);
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
      return binary(numbers);
    case "negate":
      return unary(numbers);
    case "remainder":
      return binary(wholeNumbers);
    case "modulo":
      return binary(["integer"]);
    case "less":
    case "lessOrEqual":
    case "greater":
    case "greaterOrEqual":
      return binary(numbers, booleanType);
    case "bitAnd":
    case "bitOr":
    case "bitXor":
    case "shiftLeft":
    case "shiftRight":
    case "shiftRightUnsigned":
      return binary(["bitvector"]);
    case "bitNot":
      return unary(["bitvector"]);
    case "convert":
      if (result.kind === "real") return unary(["integer"], result);
      return wholeNumbers.includes(result.kind) && unary(wholeNumbers, result);
    case "stringConcat":
      return binary(["string"]);
    case "stringLength":
      return unary(["string"], integerType);
    case "substring":
      return signature([stringType, integerType, integerType], stringType);
    case "stringOf":
      return unary(["boolean", ...wholeNumbers], stringType);
    case "setOf":
      return result.kind === "set" && repeating(result.element);
    case "setContains":
      return first?.kind === "set" && signature([first, first.element], booleanType);
    case "setInsert":
      return first?.kind === "set" && signature([first, first.element], first);
    case "setUnion":
    case "setIntersection":
    case "setDifference":
      return binary(["set"]);
    case "setSubset":
      return binary(["set"], booleanType);
    case "setSize":
      return unary(["set"], integerType);
    case "mapOf":
      return result.kind === "map" && repeating(result.key, result.value);
    case "mapContains":
      return first?.kind === "map" && signature([first, first.key], booleanType);
    case "mapGet":
      return first?.kind === "map" && signature([first, first.key], first.value);
    case "mapRemoved":
      return first?.kind === "map" && signature([first, first.key], first);
    case "mapUpdated":
      return first?.kind === "map" && signature([first, first.key, first.value], first);
    case "mapUnion":
      return binary(["map"]);
    case "bagOf":
      return result.kind === "bag" && repeating(result.element, integerType);
    case "bagCount":
      return first?.kind === "bag" && signature([first, first.element], integerType);
    case "bagInsert":
      return first?.kind === "bag" && signature([first, first.element], first);
    case "bagUnion":
    case "bagIntersection":
    case "bagDifference":
      return binary(["bag"]);
    case "arrayOf":
      return result.kind === "array" && repeating(result.element);
    case "arrayFill":
      return result.kind === "array" && signature([int32Type, result.element], result);
    case "arrayLength":
      return unary(["array"], int32Type);
    case "arrayGet":
      return first?.kind === "array" && signature([first, int32Type], first.element);
    case "arrayUpdated":
      return first?.kind === "array" && signature([first, int32Type, first.element], first);
    case "unfold":
      return types.length === 1 && result.kind === "unit";
  }
}
