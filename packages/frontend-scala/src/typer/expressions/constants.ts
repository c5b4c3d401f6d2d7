/** The whole numbers that scalac knows as constants. They alone change their type with their place. */
import type { Scope } from "../names/scope.js";
import type { MethodSymbol } from "../symbols.js";
import type { Call, Tree } from "../tree.js";
import { intrinsicOf, type ScalaType } from "../types.js";
import { widen } from "./contracts.js";
import { holds, isMachineNumber, widens } from "./numbers.js";

type Fold = (a: bigint, b: bigint, bits: number) => bigint | undefined;

const count = (n: bigint, bits: number): bigint => n & BigInt(bits - 1);

const folds = new Map<string, Fold>([
  ["negate", (a) => -a],
  ["bitNot", (a) => ~a],
  ["add", (a, b) => a + b],
  ["subtract", (a, b) => a - b],
  ["multiply", (a, b) => a * b],
  ["divide", (a, b) => (b === 0n ? undefined : a / b)],
  ["remainder", (a, b) => (b === 0n ? undefined : a % b)],
  ["bitAnd", (a, b) => a & b],
  ["bitOr", (a, b) => a | b],
  ["bitXor", (a, b) => a ^ b],
  ["shiftLeft", (a, b, bits) => a << count(b, bits)],
  ["shiftRight", (a, b, bits) => a >> count(b, bits)],
  ["shiftRightUnsigned", (a, b, bits) => BigInt.asUintN(bits, a) >> count(b, bits)],
]);

export function constantOf(tree: Tree): bigint | undefined {
  if (!isMachineNumber(tree.type)) return undefined;
  switch (tree.kind) {
    case "literal":
      return tree.isComputed ? undefined : (tree.value as bigint);
    case "local":
      return tree.symbol.constant;
    case "block":
      return constantOf(tree.result);
    case "call":
      return isConstantValue(tree) ? valueOf(tree.callee) : undefined;
    case "intrinsic":
      return fold(tree.name, tree.operands, intrinsicOf(tree.type) === "int64" ? 64 : 32);
    default:
      return undefined;
  }
}

/** Definitions may name each other many times over, or themselves. */
const values = new WeakMap<MethodSymbol, bigint | undefined>();

function valueOf(definition: MethodSymbol): bigint | undefined {
  const { body } = definition;
  if (body && !values.has(definition)) {
    values.set(definition, undefined);
    values.set(definition, constantOf(body));
  }
  return values.get(definition);
}

function isConstantValue({ callee }: Call): boolean {
  const { form, modifiers } = callee;
  if (modifiers.has("transparent"))
    return callee.parameters.length === 0 && !callee.isBeingInferred;
  const isFinal = modifiers.has("final") || modifiers.has("inline");
  return form === "val" && isFinal && !callee.declaresResultType && !callee.isBeingInferred;
}

/** Folding sees through an ascription, and a promotion is no part of the program. */
function operandOf(tree: Tree): bigint | undefined {
  if (tree.kind === "ascription") return operandOf(tree.target);
  const [operand] = tree.kind === "intrinsic" && tree.name === "convert" ? tree.operands : [];
  return operand?.position === tree.position ? operandOf(operand) : constantOf(tree);
}

function fold(operator: string, operands: readonly Tree[], bits: number): bigint | undefined {
  const operation = folds.get(operator);
  // The last operand of a long chain is the cheap one to look at.
  const last = operation && operandOf(operands[operands.length - 1]);
  const first = last === undefined || operands.length === 1 ? last : operandOf(operands[0]);
  if (!operation || first === undefined || last === undefined) return undefined;
  const value = operation(first, last, bits);
  return value === undefined ? undefined : BigInt.asIntN(bits, value);
}

/** A constant may be used as a wider machine number, and one below `Long` as any that holds it. */
export function constantFits(tree: Tree, target: ScalaType): boolean {
  const value = isMachineNumber(target) ? constantOf(tree) : undefined;
  if (value === undefined) return false;
  return widens(tree.type, target) || (intrinsicOf(tree.type) !== "int64" && holds(target, value));
}

/** `Int` constants take the type of their neighbours, if those are all numbers of one type. */
export function harmonize(trees: readonly Tree[], scope: Scope): Tree[] {
  const other = trees.find(({ type }) => intrinsicOf(type) !== "int32")?.type;
  if (!other || !isMachineNumber(other)) return [...trees];
  const isOther = (tree: Tree): boolean => intrinsicOf(tree.type) === intrinsicOf(other);
  const agrees = (tree: Tree): boolean =>
    isOther(tree) || (intrinsicOf(tree.type) === "int32" && constantFits(tree, other));
  if (!trees.every(agrees)) return [...trees];
  return trees.map((tree) => (isOther(tree) ? tree : widen(tree, other, scope)));
}
