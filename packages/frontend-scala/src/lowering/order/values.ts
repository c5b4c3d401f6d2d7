import type * as Ast from "../../syntax/ast.js";
import { DeclaredClass } from "../../typer/names/declared-class.js";
import { DeclaredMethod } from "../../typer/names/declared-method.js";
import { type ClassSymbol, isIgnored, type MethodSymbol } from "../../typer/symbols.js";
import type { Tree } from "../../typer/tree.js";
import { intrinsicOf } from "../../typer/types.js";
import { methodsOf } from "../classes/hierarchy.js";
import { isIntrinsic } from "../subtrees.js";

/** A member or top-level `val` that is worked out when its owner is initialised. */
export function isStrictValue({ form, isAbstract, modifiers }: MethodSymbol): boolean {
  return form === "val" && !isAbstract && !modifiers.has("lazy") && !modifiers.has("given");
}

/** One that is worked out when it is first read. */
export function isLazyValue(value: MethodSymbol): boolean {
  return value.form === "val" && !value.isAbstract && !isStrictValue(value);
}

/** An `@ignore`d value is still worked out, by code that may do anything. */
export function runsUnseen(value: MethodSymbol): boolean {
  if (!(value instanceof DeclaredMethod) || !isIgnored(value)) return false;
  const { form, syntax } = value;
  const isStrict = form === "var" || isStrictValue(value);
  return isStrict && !!syntax.body && syntax.body.kind !== "literal";
}

/** An `@ignore`d object is still initialised. */
export function hasUnseenCode(object: ClassSymbol): boolean {
  if (!(object instanceof DeclaredClass) || !isIgnored(object)) return false;
  const { body, syntax } = object;
  return (
    syntax.template.parents.length + body.expressions.length > 0 ||
    body.members.some((member) => member.kind === "method" && runsUnseen(member))
  );
}

const foldedOperators = new Set("+ - * / % & | ^ << >> >>> && || == != < <= > >=".split(" "));
const primitives = new Set("boolean char int8 int16 int32 int64".split(" "));

/** The type checker folds more than scalac does, so what was written counts too. */
function isWrittenAsConstant(syntax: Ast.Expression): boolean {
  switch (syntax.kind) {
    case "literal":
    case "identifier":
      return true;
    case "select":
      return !/^to[A-Z]/.test(syntax.name) && isWrittenAsConstant(syntax.qualifier);
    case "prefix":
      return isWrittenAsConstant(syntax.operand);
    case "infix":
      return (
        foldedOperators.has(syntax.operator) &&
        [syntax.left, syntax.right].every(isWrittenAsConstant)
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

function isPrimitive({ type }: Tree): boolean {
  return primitives.has(intrinsicOf(type) ?? "");
}

function isFolded(tree: Tree, within: readonly MethodSymbol[]): boolean {
  if (!isPrimitive(tree) && intrinsicOf(tree.type) !== "string") return false;
  if (tree.kind === "literal") return true;
  if (tree.kind === "call") return !tree.receiver && isConstant(tree.callee, within);
  if (tree.kind !== "intrinsic" || !folded.has(tree.name)) return false;
  // The compiler joins constant strings, but does not compare them.
  const isJoin = tree.name === "stringConcat";
  return tree.operands.every((part) => (isJoin || isPrimitive(part)) && isFolded(part, within));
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

export function strictValuesOf(symbol: ClassSymbol): MethodSymbol[] {
  const declared = symbol.origin === "user" ? [...symbol.declarations.terms.values()].flat() : [];
  return [
    ...methodsOf(symbol).filter(isStrictValue),
    ...declared.filter((member) => member.kind === "method").filter(runsUnseen),
  ];
}

/** Apart from the `require`s of a class, which are its invariant. */
export function runsOwnCode(symbol: ClassSymbol): boolean {
  return (
    symbol.parentArguments.length > 0 ||
    strictValuesOf(symbol).length > 0 ||
    symbol.initializers.some((tree) => symbol.form === "object" || !isIntrinsic(tree, "require"))
  );
}
