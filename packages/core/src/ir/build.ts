import type { Position } from "../diagnostics.js";
import { type Definitions, fieldTypes } from "./definitions.js";
import type { Call, Expr, Lambda, Literal, Primitive, Variable } from "./expression.js";
import { freshId, type Id } from "./id.js";
import type { Operator } from "./operator.js";
import type { FunctionDefinition } from "./program.js";
import {
  booleanType,
  type DataType,
  integerType,
  parameterType,
  stringType,
  substituteType,
  type Type,
  typeSubstitution,
  unitType,
  wrap,
} from "./type.js";

export const trueLiteral: Literal = { kind: "literal", type: booleanType, value: true };
export const falseLiteral: Literal = { kind: "literal", type: booleanType, value: false };
export const unitLiteral: Literal = { kind: "literal", type: unitType, value: null };

export function booleanLiteral(value: boolean): Literal {
  return value ? trueLiteral : falseLiteral;
}

/** A whole number as an integer, a real or a bit vector, into which it wraps. */
export function numberLiteral(value: bigint | number, type: Type = integerType): Literal {
  const whole = type.kind === "bitvector" ? wrap(BigInt(value), type) : BigInt(value);
  return { kind: "literal", type, value: type.kind === "real" ? `${whole}/1` : `${whole}` };
}

export function stringLiteral(value: string): Literal {
  return { kind: "literal", type: stringType, value };
}

export function isTrue(expr: Expr): boolean {
  return expr.kind === "literal" && expr.value === true;
}

export function isFalse(expr: Expr): boolean {
  return expr.kind === "literal" && expr.value === false;
}

/** The number that an integer or bit vector literal stands for. */
export function wholeNumberOf(expr: Expr): bigint | undefined {
  const isWhole = expr.type.kind === "integer" || expr.type.kind === "bitvector";
  return expr.kind === "literal" && isWhole ? BigInt(expr.value as string) : undefined;
}

export function variable(id: Id, type: Type): Variable {
  return { kind: "variable", id, type };
}

export function freshVariable(name: string, type: Type): Variable {
  return variable(freshId(name), type);
}

export function at<T extends Expr>(position: Position | undefined, expr: T): T {
  return position === undefined ? expr : { ...expr, position };
}

export function primitive(operator: Operator, operands: readonly Expr[], type: Type): Primitive {
  return { kind: "primitive", operator, arguments: operands, type };
}

/** An operation whose result has the type of its first operand. */
export function operation(operator: Operator, ...operands: readonly Expr[]): Primitive {
  return primitive(operator, operands, operands[0].type);
}

/** An operation whose result is a Boolean. */
export function predicate(operator: Operator, ...operands: readonly Expr[]): Primitive {
  return primitive(operator, operands, booleanType);
}

export function isPrimitive<O extends Operator>(
  expr: Expr,
  operator: O,
): expr is Primitive & { readonly operator: O } {
  return expr.kind === "primitive" && expr.operator === operator;
}

export function equals(left: Expr, right: Expr): Expr {
  return predicate("equals", left, right);
}

export function not(operand: Expr): Expr {
  if (operand.kind === "literal") return booleanLiteral(!operand.value);
  return isPrimitive(operand, "not") ? operand.arguments[0] : predicate("not", operand);
}

/** Flattens and drops constants, but keeps every operand that would be evaluated. */
function connect(operator: "and" | "or", operands: readonly Expr[]): Expr {
  const neutral = operator === "and";
  const kept: Expr[] = [];
  for (const operand of operands.flatMap((e) => (isPrimitive(e, operator) ? e.arguments : [e]))) {
    if (operand.kind === "literal" && operand.value === neutral) continue;
    kept.push(operand);
    if (operand.kind === "literal") break;
  }
  if (kept.length <= 1) return kept[0] ?? booleanLiteral(neutral);
  return primitive(operator, kept, booleanType);
}

export function and(operands: readonly Expr[]): Expr {
  return connect("and", operands);
}

export function or(operands: readonly Expr[]): Expr {
  return connect("or", operands);
}

export function conjunctsOf(expr: Expr): readonly Expr[] {
  if (isTrue(expr)) return [];
  return isPrimitive(expr, "and") ? expr.arguments.flatMap(conjunctsOf) : [expr];
}

export function implies(premise: Expr, conclusion: Expr): Expr {
  if (isTrue(premise)) return conclusion;
  return isFalse(premise) ? trueLiteral : predicate("implies", premise, conclusion);
}

export function ifThenElse(condition: Expr, whenTrue: Expr, whenFalse: Expr): Expr {
  return { kind: "if", condition, whenTrue, whenFalse, type: whenTrue.type };
}

export function letIn(variable: Variable, value: Expr, body: Expr): Expr {
  return { kind: "let", variable, value, body, type: body.type };
}

/** Unit for no elements, and the element itself for one. */
export function tuple(elements: readonly Expr[]): Expr {
  if (elements.length <= 1) return elements[0] ?? unitLiteral;
  return {
    kind: "tuple",
    elements,
    type: { kind: "tuple", elements: elements.map((e) => e.type) },
  };
}

export function project(target: Expr, index: number): Expr {
  if (target.type.kind !== "tuple") throw new Error("a projection needs a tuple");
  return { kind: "project", target, index, type: target.type.elements[index] };
}

export function construct(constructorId: Id, type: DataType, fields: readonly Expr[]): Expr {
  return { kind: "construct", constructorId, type, arguments: fields };
}

export function isConstructor(target: Expr, constructorId: Id): Expr {
  return { kind: "is", target, constructorId, type: booleanType };
}

export function select(
  definitions: Definitions,
  target: Expr,
  constructorId: Id,
  index: number,
): Expr {
  if (target.type.kind !== "data") throw new Error("a selection needs data");
  const type = fieldTypes(definitions, constructorId, target.type)[index];
  return { kind: "select", target, constructorId, index, type };
}

export function call(
  callee: FunctionDefinition,
  typeArguments: readonly Type[],
  operands: readonly Expr[],
): Call {
  const substitution = typeSubstitution(callee.typeParameters, typeArguments);
  const type = substituteType(callee.resultType, substitution);
  return { kind: "call", callee: callee.id, typeArguments, arguments: operands, type };
}

/** A function applied to its own parameters. */
export function ownCall(definition: FunctionDefinition): Call {
  return call(definition, definition.typeParameters.map(parameterType), definition.parameters);
}

export function lambda(parameters: readonly Variable[], body: Expr): Lambda {
  const types = parameters.map((parameter) => parameter.type);
  return {
    kind: "lambda",
    parameters,
    body,
    type: { kind: "function", parameters: types, result: body.type },
  };
}

export function apply(target: Expr, operands: readonly Expr[]): Expr {
  if (target.type.kind !== "function") throw new Error("an application needs a function");
  return { kind: "apply", target, arguments: operands, type: target.type.result };
}

export function quantify(
  quantifier: "forall" | "exists",
  variables: readonly Variable[],
  body: Expr,
): Expr {
  if (variables.length === 0) return body;
  return { kind: "quantifier", quantifier, variables, body, type: booleanType };
}
