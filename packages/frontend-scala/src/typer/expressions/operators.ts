/** The operators whose operands' types Scala reconciles by rules of their own. */
import type { Position } from "@proofbridge/core";
import type { Name } from "../../syntax/ast.js";
import { erroneous } from "../erroneous.js";
import type { Scope } from "../names/scope.js";
import type { Tree } from "../tree.js";
import { anyType, intrinsicOf, type ScalaType, showType } from "../types.js";
import { adapt } from "./adapt.js";
import { applyMember, applyReference } from "./applications.js";
import { ascribe, intrinsic } from "./build.js";
import { infer } from "./expressions.js";
import { selectImplicitly } from "./implicits.js";
import { applyMixedOperator } from "./member-calls.js";
import { textOfNumber } from "./mixtures.js";
import { convertNumber, isMachineNumber, isNumber, promoted, quietConversion } from "./numbers.js";
import { argumentList, typed, type Use } from "./use.js";

type Sort = "arithmetic" | "comparison" | "shift";

const machineOperators = new Map<string, readonly [string, Sort]>([
  ["+", ["add", "arithmetic"]],
  ["-", ["subtract", "arithmetic"]],
  ["*", ["multiply", "arithmetic"]],
  ["/", ["divide", "arithmetic"]],
  ["%", ["remainder", "arithmetic"]],
  ["&", ["bitAnd", "arithmetic"]],
  ["|", ["bitOr", "arithmetic"]],
  ["^", ["bitXor", "arithmetic"]],
  ["<", ["less", "comparison"]],
  ["<=", ["lessOrEqual", "comparison"]],
  [">", ["greater", "comparison"]],
  [">=", ["greaterOrEqual", "comparison"]],
  ["<<", ["shiftLeft", "shift"]],
  [">>", ["shiftRight", "shift"]],
  [">>>", ["shiftRightUnsigned", "shift"]],
]);

const unaryOperators = new Map([
  ["unary_-", "negate"],
  ["unary_~", "bitNot"],
]);

export function unaryOperation(
  operand: Tree,
  { name, position }: Name,
  scope: Scope,
): Tree | undefined {
  const operator = unaryOperators.get(name);
  if (!isMachineNumber(operand.type) || (!operator && name !== "unary_+")) return undefined;
  const widened = convertNumber(operand, promoted([operand.type], scope), scope);
  return operator ? intrinsic(operator, [widened], widened.type, position) : widened;
}

/** An operator of a machine number, or the `+` of a string. */
export function binaryOperation(left: Tree, name: Name, use: Use, scope: Scope): Tree | undefined {
  const { session } = scope;
  const entry = machineOperators.get(name.name);
  if (!entry || use.lists.length !== 1 || use.lists[0].arguments.length !== 1) return undefined;
  const leftType = session.solver.force(left.type);
  const isConcatenation = (type: ScalaType): boolean =>
    name.name === "+" && intrinsicOf(type) === "string";
  if (!isMachineNumber(leftType) && !isConcatenation(leftType)) return undefined;

  // A string's `+` takes `Any`, so the branches of its operand keep their types.
  const expected = isConcatenation(leftType) ? anyType : undefined;
  let right = infer(use.lists[0].arguments[0].value, scope, expected);
  const { kind } = session.solver.force(right.type);
  if (kind === "error") return erroneous(name.position);
  if (kind === "variable" || kind === "nothing")
    right = ascribe(adapt(right, leftType, scope), leftType);
  if (isConcatenation(leftType) || isConcatenation(right.type))
    return concatenate([left, right], name.position, scope);
  if (isMachineNumber(right.type))
    return machineOperation(left, entry, right, name.position, scope);

  const converted = applyMixedOperator(left, name, right, use, scope);
  if (converted) return converted;
  const again = { ...use, lists: [argumentList(typed(right))] };
  if (isNumber(right.type))
    return applyMember(convertNumber(left, right.type, scope), name, again, scope);
  const member = selectImplicitly(left, name, scope);
  if (member) return applyReference(member, again, scope);
  const types = `${showType(leftType)} and ${showType(right.type)}`;
  return session.error(name.position, `${name.name} cannot be applied to ${types}`);
}

function machineOperation(
  left: Tree,
  [operator, sort]: readonly [string, Sort],
  right: Tree,
  position: Position,
  scope: Scope,
): Tree {
  const type = promoted(sort === "shift" ? [left.type] : [left.type, right.type], scope);
  const isLongCount = intrinsicOf(right.type) === "int64" && intrinsicOf(type) !== "int64";
  const operands = [
    convertNumber(left, type, scope),
    isLongCount ? quietConversion(right, type) : convertNumber(right, type, scope),
  ];
  const result = sort === "comparison" ? scope.session.builtins.type("Boolean") : type;
  return intrinsic(operator, operands, result, position);
}

export function concatenate(parts: readonly Tree[], position: Position, scope: Scope): Tree {
  const { session } = scope;
  const string = session.builtins.type("String");
  const texts = parts.map((part) => {
    const type = session.solver.force(part.type);
    if (intrinsicOf(type) === "string" || type.kind === "error") return part;
    if (isNumber(type)) return textOfNumber(part, part.position, scope);
    if (intrinsicOf(type) === "boolean")
      return intrinsic("stringOf", [part], string, part.position);
    return session.refuse(part.position, `conversions of ${showType(type)} to a string`);
  });
  return texts.reduce((a, b) => intrinsic("stringConcat", [a, b], string, position));
}
