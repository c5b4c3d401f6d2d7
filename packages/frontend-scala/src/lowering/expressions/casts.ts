import {
  booleanLiteral,
  type Expr,
  isTrue,
  type Position,
  sameType,
  type Type,
  typeChildren,
} from "@proofbridge/core";
import type { Cast, TypeTest } from "../../typer/tree.js";
import { baseType, resolved, type ScalaType, showType } from "../../typer/types.js";
import { joinTypes } from "../classes/coercion.js";
import type { Variant } from "../classes/hierarchy.js";
import { isOneOf, named, refinementKey, refinementOf } from "../classes/refinements.js";
import { variantsPassing } from "../classes/type-tests.js";
import { refuse } from "../refuse.js";
import { classOf, lowerType } from "../types.js";
import { adapt, lower } from "./expressions.js";
import { scalaTypeOf, type Scope, typeIn } from "./scope.js";

function isUpcast(from: ScalaType, to: ScalaType): boolean {
  const [source, target] = [resolved(from), resolved(to)];
  if (target.kind === "any" || source.kind === "nothing") return true;
  if (target.kind === "class") return !!baseType(source, target.symbol);
  if (source.kind !== "parameter" || target.kind !== "parameter") return false;
  return source.symbol === target.symbol || isUpcast(source.symbol.upperBound, to);
}

/** The constructors that a test for the class lets through, among those of the value's datatype. */
export function variantsTested(
  scope: Scope,
  value: Pick<Expr, "type">,
  tested: ScalaType,
  position: Position,
): readonly Variant[] {
  return variantsPassing(scope.context.hierarchy, value.type, tested, position);
}

/** Type arguments are erased, so a test or a cast says nothing about them. */
function checkErasure(scope: Scope, from: ScalaType, to: ScalaType, position: Position): void {
  const contents = (type: ScalaType): string =>
    refinementKey({ parts: refinementOf(scope.context, type)?.parts ?? [] });
  const nothingKnown = refinementKey({ parts: [] });
  if (contents(to) !== nothingKnown && contents(to) !== contents(from)) {
    refuse(position, `the JVM cannot check the type arguments of \`${showType(to)}\``);
  }
}

/** Whether a value that was held as `Any` is of a built-in type, where its IR type settles that. */
function isOfSimpleType(
  scope: Scope,
  value: Expr,
  from: ScalaType,
  to: ScalaType,
  position: Position,
): boolean | undefined {
  const isSimple = (type: Type): boolean =>
    !["data", "parameter"].includes(type.kind) && typeChildren(type).length === 0;
  if (resolved(from).kind !== "any" || !isSimple(value.type)) return undefined;
  const type = lowerType(scope.context, to, position);
  return isSimple(type) ? sameType(type, value.type) : undefined;
}

export function lowerTypeTest(scope: Scope, tree: TypeTest): Expr {
  const { context } = scope;
  const value = lower(scope, tree.target);
  const tested = scope.specialise(tree.tested);
  const from = scalaTypeOf(scope, tree.target);
  const answer =
    isUpcast(from, tested) || isOfSimpleType(scope, value, from, tested, tree.position);
  if (answer !== undefined) return named(context, value, () => booleanLiteral(answer));
  const variants = variantsTested(scope, value, tested, tree.position);
  const test = (name: Expr): Expr => ({ ...isOneOf(name, variants), position: tree.position });
  return variants.length === 1 ? test(value) : named(context, value, test);
}

export function lowerCast(scope: Scope, tree: Cast): Expr {
  const { position } = tree;
  const value = lower(scope, tree.target);
  const [from, to] = [scalaTypeOf(scope, tree.target), scope.specialise(tree.type)];
  const type = typeIn(scope, tree.type, position);
  if (isUpcast(from, to)) {
    const target = classOf(to)?.symbol;
    checkErasure(scope, (target && baseType(from, target)) ?? from, to, position);
    return adapt(scope, tree.target, value, type);
  }
  const isOfType = isOfSimpleType(scope, value, from, to, position);
  if (isOfType) return value;
  if (isOfType === false)
    return named(scope.context, value, () => ({
      kind: "fail",
      obligation: "cast correctness",
      type,
      position,
    }));
  const variants = variantsTested(scope, value, to, position);
  checkErasure(scope, from, to, position);
  if (!sameType(joinTypes(type, value.type), value.type)) {
    refuse(position, `the JVM cannot check the type arguments of \`${showType(to)}\``);
  }
  return named(scope.context, value, (body) => {
    const condition = isOneOf(body, variants);
    if (isTrue(condition)) return body;
    return {
      kind: "assert",
      obligation: "cast correctness",
      condition,
      body,
      type: body.type,
      position,
    };
  });
}
