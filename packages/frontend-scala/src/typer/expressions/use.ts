import type { Position } from "@proofbridge/core";
import type * as Ast from "../../syntax/ast.js";
import { isExpression } from "../../syntax/statements.js";
import type { Tree } from "../tree.js";
import type { ScalaType } from "../types.js";
import { local, localSymbol } from "./build.js";

/** An expression, or a tree that stands in for one because it has been typed already. */
export type Syntax =
  Ast.Expression | { readonly kind: "typed"; readonly tree: Tree; readonly position: Position };

export interface Argument extends Omit<Ast.Argument, "value"> {
  readonly value: Syntax;
}

export interface ArgumentList {
  readonly arguments: readonly Argument[];
  readonly using?: boolean;
  /** The operand of a right-associative operator, which is evaluated before the receiver. */
  readonly comesFirst?: boolean;
}

/** All that follows a name where it is used: `[A, B](x, y)(z)`, and what the place asks for. */
export interface Use {
  readonly typeArguments?: readonly ScalaType[];
  readonly lists: readonly ArgumentList[];
  readonly expected?: ScalaType;
  /** Written `f _`. */
  readonly asFunction?: boolean;
  /** An `apply` was put in for these very arguments, and did not take them. */
  readonly isApplied?: boolean;
}

export function typed(tree: Tree): Syntax {
  return { kind: "typed", tree, position: tree.position };
}

/** Any value of the type, for finding out what could be done with one. */
export function standIn(type: ScalaType, position: Position): Tree {
  return local(localSymbol("x", type, position));
}

/** Of those arguments that are typed. */
export function typesIn({ arguments: args }: ArgumentList): ScalaType[] {
  return args.flatMap(({ value }) => (value.kind === "typed" ? value.tree.type : []));
}

export function argumentList(...values: readonly Syntax[]): ArgumentList {
  return { arguments: values.map((value) => ({ value })) };
}

/** Looks into braces that hold nothing else. */
export function unbraced(syntax: Syntax): Syntax {
  if (syntax.kind !== "block" || syntax.statements.length !== 1) return syntax;
  const [only] = syntax.statements;
  return isExpression(only) ? unbraced(only) : syntax;
}

export type FunctionLiteral = Ast.Expression & { readonly kind: "lambda" | "caseLambda" };

export function isFunctionLiteral(syntax: Syntax): syntax is FunctionLiteral {
  return syntax.kind === "lambda" || syntax.kind === "caseLambda";
}

/** A function literal that takes the types of its parameters from its place. */
export function needsExpectedType(argument: Syntax): boolean {
  const syntax = unbraced(argument);
  if (syntax.kind !== "lambda") return syntax.kind === "caseLambda";
  return syntax.parameters.some(({ type }) => type === undefined);
}
