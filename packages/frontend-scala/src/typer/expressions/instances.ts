/** Tests of a value's class, in `isInstanceOf`, `asInstanceOf` and patterns. */
import type { Position } from "@proofbridge/core";
import type { Scope } from "../names/scope.js";
import { resolveType } from "../names/type-trees.js";
import type { ClassSymbol } from "../symbols.js";
import type { Tree } from "../tree.js";
import {
  anyType,
  baseType,
  classOf,
  type ClassType,
  classType,
  errorType,
  isVariable,
  type ScalaType,
  showType,
  someLeaf,
} from "../types.js";
import { ascribe } from "./build.js";
import { settleArrays, statesBound, withBoundsMarked } from "./erasure.js";
import { infer } from "./expressions.js";
import { refuseIfMixture } from "./mixtures.js";
import { convertNumber, isMachineNumber } from "./numbers.js";

import type * as Ast from "../../syntax/ast.js";

export function typeInstanceOperation(
  syntax: Ast.Expression & { kind: "select" },
  written: Ast.TypeTree,
  scope: Scope,
): Tree {
  const { builtins, solver } = scope.session;
  const position = syntax.namePosition;
  const target = infer(syntax.qualifier, scope);
  const type = resolveTestedType(written, scope);
  const refusal = refuseIfMixture(target.type, syntax.name, position, scope);
  if (refusal) return refusal;
  if (syntax.name === "isInstanceOf") {
    const tested = narrowTo(type, target.type, position, scope) ?? target.type;
    return { kind: "typeTest", target, tested, type: builtins.type("Boolean"), position };
  }
  if (isMachineNumber(solver.force(target.type)) && isMachineNumber(type)) {
    return convertNumber(target, type, scope, position);
  }
  const narrowed = narrowTo(type, target.type, position, scope);
  return narrowed ? { kind: "cast", target, type: narrowed, position } : ascribe(target, type);
}

export function resolveTestedType(written: Ast.TypeTree, scope: Scope): ScalaType {
  return resolveType(written, scope, () => scope.session.solver.fresh("_"));
}

/** What a value is known to be once it passes the test; nothing where every value passes. */
export function narrowTo(
  tested: ScalaType,
  known: ScalaType,
  position: Position,
  scope: Scope,
): ScalaType | undefined {
  const { session } = scope;
  // The JVM erases type arguments, so it would not test them.
  const erased = (): ScalaType =>
    session.refuse(position, `run-time tests of type arguments, as in ${showType(tested)},`).type;
  settleArrays(known, session.solver);
  if (session.solver.conforms(known, tested))
    return statesBound(known, tested) ? erased() : undefined;
  if (tested.kind !== "class")
    return session.refuse(position, `run-time tests for ${showType(tested)}`).type;
  const instance = instanceWithin(tested.symbol, known, position, scope);
  if (!instance) return errorType;
  const isChecked = session.solver.conforms(instance, tested) && !statesBound(instance, tested);
  return isChecked ? instance : erased();
}

/** The type of those values of the class that have the known type. Reports it if there are none. */
export function instanceWithin(
  symbol: ClassSymbol,
  known: ScalaType,
  position: Position,
  { session }: Scope,
): ClassType | undefined {
  const { solver } = session;
  const actual = solver.force(known);
  const inherited = baseType(actual, symbol);
  if (inherited) return inherited;
  const owner = classOf(actual);
  if (!owner && !isVariable(actual)) {
    return classType(
      symbol,
      symbol.typeParameters.map(() => (actual.kind === "error" ? errorType : anyType)),
    );
  }
  const instance = classType(symbol, solver.freshVariables(symbol.typeParameters));
  if (!owner) return solver.conforms(instance, actual) ? instance : undefined;
  const [base, wanted] = [baseType(instance, owner), baseType(actual, owner)];
  if (base && wanted) {
    base.arguments.forEach((argument, index) => {
      if (someLeaf(argument, isVariable)) solver.unifies(argument, wanted.arguments[index]);
    });
    if (solver.conforms(base, wanted)) return withBoundsMarked(instance, owner);
    if (someLeaf(wanted, ({ kind }) => kind === "parameter")) {
      return void session.refuse(position, "matches that refine a type parameter (GADTs)");
    }
  } else if (symbol.typeParameters.length === 0 && mayOverlap(symbol, owner)) return instance;
  return void session.error(
    position,
    `a value of type ${showType(actual)} is never an instance of ${symbol.name}`,
  );
}

function mayOverlap(left: ClassSymbol, right: ClassSymbol): boolean {
  const isExtensible = ({ form, modifiers }: ClassSymbol): boolean =>
    form === "trait" || modifiers.has("abstract");
  return (
    (left.form === "trait" && isExtensible(right)) || (right.form === "trait" && isExtensible(left))
  );
}
