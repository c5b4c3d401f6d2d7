import {
  and,
  booleanType,
  type Expr,
  int32Type,
  integerType,
  isPrimitive,
  letIn,
  type Literal,
  numberLiteral,
  type Operator,
  or,
  type Position,
  primitive,
  project,
  realType,
  realValue,
  sameType,
  showType,
  stringType,
  transform,
  type Type,
  valueKey,
  type Variable,
  wholeNumberOf,
} from "@proofbridge/core";
import type { Intrinsic, Tree } from "../../typer/tree.js";
import { joinTypes } from "../classes/coercion.js";
import { withKnownClass } from "../classes/refinements.js";
import { refuse } from "../refuse.js";
import { isNothing } from "../types.js";
import { adapt, deferred, lower, lowerAs, lowerOperand } from "./expressions.js";
import { type Scope, typeIn } from "./scope.js";

/** What an operand must be, given the first operand's type or else the result's. */
type Expectation =
  "same" | "element" | "key" | "value" | "integer" | "index" | "boolean" | "string";

const binary: readonly Expectation[] = ["same", "same"];

/** Operators whose result has the type of their first operand. */
const keepingType: Partial<Record<Operator, readonly Expectation[]>> = {
  not: ["boolean"],
  implies: ["boolean", "boolean"],
  add: binary,
  subtract: binary,
  multiply: binary,
  divide: binary,
  remainder: binary,
  modulo: binary,
  negate: ["same"],
  bitAnd: binary,
  bitOr: binary,
  bitXor: binary,
  bitNot: ["same"],
  shiftLeft: binary,
  shiftRight: binary,
  shiftRightUnsigned: binary,
  stringConcat: binary,
  substring: ["string", "integer", "integer"],
  setOf: ["element"],
  setInsert: ["same", "element"],
  setUnion: binary,
  setIntersection: binary,
  setDifference: binary,
  mapRemoved: ["same", "key"],
  mapUpdated: ["same", "key", "value"],
  mapUnion: binary,
  bagInsert: ["same", "element"],
  bagUnion: binary,
  bagIntersection: binary,
  bagDifference: binary,
  arrayOf: ["element"],
  arrayFill: ["index", "element"],
  arrayUpdated: ["same", "index", "element"],
};

/** Operators that ask something of their first operand: the expectations of the others. */
const inspecting: Partial<Record<Operator, readonly Expectation[]>> = {
  less: ["same"],
  lessOrEqual: ["same"],
  greater: ["same"],
  greaterOrEqual: ["same"],
  stringLength: [],
  stringOf: [],
  setContains: ["element"],
  setSubset: ["same"],
  setSize: [],
  mapContains: ["key"],
  mapGet: ["key"],
  bagCount: ["element"],
  arrayLength: [],
  arrayGet: ["index"],
};

function operationAt(
  position: Position,
  operator: Operator,
  operands: readonly Expr[],
  type: Type,
): Expr {
  return { kind: "primitive", operator, arguments: operands, type, position };
}

const fixedTypes = {
  integer: integerType,
  index: int32Type,
  boolean: booleanType,
  string: stringType,
};

function expectedType(expectation: Expectation, subject: Type): Type {
  switch (expectation) {
    case "element":
      return "element" in subject ? subject.element : subject;
    case "key":
    case "value":
      return subject.kind === "map" ? subject[expectation] : subject;
    case "same":
      return subject;
    default:
      return fixedTypes[expectation];
  }
}

function lowerOperands(
  scope: Scope,
  trees: readonly Tree[],
  expectations: readonly Expectation[],
  subject: Type,
): Expr[] {
  return trees.map((tree, index) =>
    lowerAs(scope, tree, expectedType(expectations[index % expectations.length], subject)),
  );
}

function lowerConnective(scope: Scope, tree: Intrinsic): Expr {
  const operands: Expr[] = [];
  const gather = (part: Tree): void => {
    if (part.kind === "intrinsic" && part.name === tree.name) part.operands.forEach(gather);
    else operands.push(lowerAs(scope, part, booleanType));
  };
  gather(tree);
  const whole = tree.name === "and" ? and(operands) : or(operands);
  return whole.position ? whole : { ...whole, position: tree.position };
}

function lowerEquals(scope: Scope, { operands: trees, position }: Intrinsic): Expr {
  const operands = trees.map((tree) => lower(scope, tree));
  const [left, right] = operands.map((operand) => operand.type);
  const type = joinTypes(left, right);
  if (!sameType(type, joinTypes(right, left))) {
    refuse(
      position,
      `comparing a \`${showType(left)}\` with a \`${showType(right)}\` is not supported`,
    );
  }
  const adapted = operands.map((operand, index) => adapt(scope, trees[index], operand, type));
  return operationAt(position, "equals", adapted, booleanType);
}

function converted(value: Expr, type: Type, isWritten: boolean): Expr {
  if (sameType(value.type, type)) return value;
  const whole = wholeNumberOf(value);
  const folded = whole === undefined ? undefined : numberLiteral(whole, type);
  if (folded && (type.kind === "real" || wholeNumberOf(folded) === whole)) return folded;
  const source = type.kind === "real" ? converted(value, integerType, false) : value;
  const wraps = !isWritten || isPrimitive(value, "stringLength");
  return { ...primitive("convert", [source], type), ...(wraps && { wraps: true }) };
}

/** The same code, owing no obligation for overflow. */
export function wrapping(expr: Expr): Expr {
  return transform(expr, (node) =>
    node.kind === "primitive" && node.type.kind === "bitvector" ? { ...node, wraps: true } : node,
  );
}

function lowerReal(scope: Scope, { operands: trees, position }: Intrinsic): Expr {
  const operands = trees.map((tree) => lowerOperand(scope, tree));
  const [numerator, denominator] = operands.map(wholeNumberOf);
  if (numerator !== undefined && denominator) {
    const value = valueKey(realValue(numerator, denominator));
    return { kind: "literal", type: realType, value, position } satisfies Literal;
  }
  const reals = operands.map((operand) => converted(operand, realType, false));
  return { ...(reals.length === 1 ? reals[0] : primitive("divide", reals, realType)), position };
}

/** `Map(pairs)` and `Bag(pairs)`. Where one pair is not spelled out, each is named, to keep the order. */
function lowerPairs(scope: Scope, tree: Intrinsic, operator: Operator, type: Type): Expr {
  const second = type.kind === "map" ? type.value : integerType;
  const elements = [expectedType(type.kind === "map" ? "key" : "element", type), second];
  const pairs = tree.operands.map((pair) => lowerAs(scope, pair, { kind: "tuple", elements }));
  const isSpelled = pairs.every((pair) => pair.kind === "tuple" || pair.kind === "variable");
  const names: Variable[] = isSpelled
    ? []
    : pairs.map((pair) => scope.context.variable("pair", pair.type));
  const operands = (isSpelled ? pairs : names).flatMap((pair) =>
    pair.kind === "tuple" ? pair.elements : [project(pair, 0), project(pair, 1)],
  );
  const whole = operationAt(tree.position, operator, operands, type);
  return names.reduceRight<Expr>((rest, name, index) => letIn(name, pairs[index], rest), whole);
}

/** An intrinsic that is, or nearly is, one of the IR's operators. */
export function lowerOperator(scope: Scope, tree: Intrinsic): Expr | undefined {
  const { position, operands: trees } = tree;
  const operator = tree.name as Operator;
  if (operator === "and" || operator === "or") return lowerConnective(scope, tree);
  if (operator === "equals") return lowerEquals(scope, tree);
  if (tree.name === "realOf") return lowerReal(scope, tree);
  const type = typeIn(scope, tree.type, position);
  if (operator === "mapOf" || operator === "bagOf") return lowerPairs(scope, tree, operator, type);
  if (operator === "convert") {
    const value = lower(scope, trees[0]);
    if (isNothing(value.type)) return adapt(scope, trees[0], value, type);
    const result = converted(value, type, tree.typeArguments.length === 0);
    return result === value ? value : { ...result, position };
  }
  const kept = keepingType[operator];
  if (kept) {
    const inner = operator === "arrayFill" ? deferred(scope) : scope;
    return operationAt(position, operator, lowerOperands(inner, trees, kept, type), type);
  }
  const others = inspecting[operator];
  if (!others) return undefined;
  const first = lowerOperand(scope, trees[0]);
  const operands = [first, ...lowerOperands(scope, trees.slice(1), others, first.type)];
  if (operator === "stringOf" && !["boolean", "integer", "bitvector"].includes(first.type.kind)) {
    return first.type.kind === "string"
      ? first
      : refuse(position, `the text of a \`${showType(first.type)}\` is not supported`);
  }
  const isLookUp = operator === "mapGet" || operator === "arrayGet";
  if (!isLookUp) return operationAt(position, operator, operands, type);
  const found = expectedType(operator === "mapGet" ? "value" : "element", first.type);
  const result = operationAt(position, operator, operands, found);
  return withKnownClass(scope.context, result, scope.specialise(tree.type));
}
