import type * as Ast from "../../syntax/ast.js";
import { DeclaredMethod } from "../../typer/names/declared-method.js";
import { hasAnnotation, type MethodSymbol } from "../../typer/symbols.js";
import type { Tree } from "../../typer/tree.js";
import { intrinsicOf } from "../../typer/types.js";

/** A member or top-level `val` that is worked out when its owner is initialised. */
export function isStrictValue({ form, isAbstract, modifiers }: MethodSymbol): boolean {
  return form === "val" && !isAbstract && !modifiers.has("lazy") && !modifiers.has("given");
}

/** An `@ignore`d value is still worked out, by code that may do anything. */
export function runsUnseen(value: MethodSymbol): boolean {
  if (!(value instanceof DeclaredMethod) || !hasAnnotation(value, "ignore")) return false;
  const { form, syntax } = value;
  const isStrict = form === "var" || isStrictValue(value);
  return isStrict && !!syntax.body && syntax.body.kind !== "literal";
}

/** The type checker folds more than scalac does, so what was written counts too. */
function isWrittenAsConstant(syntax: Ast.Expression): boolean {
  switch (syntax.kind) {
    case "literal":
    case "identifier":
      return true;
    case "select":
      return !/^to[A-Z]/.test(syntax.name) && isWrittenAsConstant(syntax.qualifier);
    case "infix":
      return (
        !/^\p{L}/u.test(syntax.operator) && [syntax.left, syntax.right].every(isWrittenAsConstant)
      );
    default:
      return false;
  }
}

const folded = new Set(
  `add subtract multiply divide remainder negate not and or equals convert stringConcat
  less lessOrEqual greater greaterOrEqual
  bitAnd bitOr bitXor bitNot shiftLeft shiftRight shiftRightUnsigned`.split(/\s+/),
);

function isFolded(tree: Tree, within: readonly MethodSymbol[]): boolean {
  if (intrinsicOf(tree.type) === "integer") return false;
  if (tree.kind === "literal") return true;
  if (tree.kind === "call") return !tree.receiver && isConstant(tree.callee, within);
  if (tree.kind !== "intrinsic" || !folded.has(tree.name)) return false;
  return tree.operands.every((operand) => isFolded(operand, within));
}

/**
 * `final val n = 1` is a constant, which the compiler puts in place of its uses. With a written
 * type it is a field like any other.
 */
export function isConstant(value: MethodSymbol, within: readonly MethodSymbol[] = []): boolean {
  const { modifiers, body } = value;
  if (!isStrictValue(value) || !body || within.includes(value)) return false;
  if (modifiers.has("inline")) return true;
  if (!modifiers.has("final") || !(value instanceof DeclaredMethod)) return false;
  const { resultType, body: written } = value.syntax;
  return (
    !resultType && !!written && isWrittenAsConstant(written) && isFolded(body, [...within, value])
  );
}
