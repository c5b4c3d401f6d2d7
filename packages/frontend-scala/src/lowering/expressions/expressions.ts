import {
  and,
  apply,
  booleanType,
  type Expr,
  lambda,
  type Literal,
  numberLiteral,
  project,
  sameType,
  tuple,
  type Type,
  unitLiteral,
} from "@proofbridge/core";
import type { LocalSymbol } from "../../typer/symbols.js";
import type * as Typed from "../../typer/tree.js";
import { coerce } from "../classes/coercion.js";
import {
  granting,
  outermost,
  refinementOf,
  satisfies,
  withKnownClass,
} from "../classes/refinements.js";
import { touching } from "../order/tables.js";
import { refuse } from "../refuse.js";
import { classOf, isNothing } from "../types.js";
import { lowerDiscarded, lowerStatements, wrapAll } from "./blocks.js";
import { lowerCall, lowerConstruct, objectValue } from "./calls.js";
import { lowerCast, lowerTypeTest } from "./casts.js";
import { lowerAssign, lowerLoop, lowerReturn } from "./imperative.js";
import { lowerIntrinsic } from "./intrinsics.js";
import { lowerMatch } from "./patterns.js";
import { declare, receiverIn, scalaTypeOf, type Scope, typeIn } from "./scope.js";

/**
 * The result may have another IR type than the tree's Scala type suggests: a `Nil` that was matched
 * out of a `List[A]` stays a `List[A]`. Use `lowerAs` wherever a certain type is needed.
 */
export function lower(scope: Scope, tree: Typed.Tree): Expr {
  const { position, heldBy } = tree;
  if (heldBy)
    return touching(
      scope.context,
      [heldBy],
      lower(scope, { ...tree, heldBy: undefined }),
      position,
    );
  switch (tree.kind) {
    case "literal":
      return lowerLiteral(tree, typeIn(scope, tree.type, position));
    case "local":
      return lowerLocal(scope, tree);
    case "this":
      return receiverIn(scope, tree.symbol, position).value;
    case "object": {
      scope.mentioned.push(tree.symbol);
      const value = objectValue(scope.context, tree.symbol, position);
      return tree.forces ? touching(scope.context, [tree.forces], value, position) : value;
    }
    case "call":
      return lowerCall(scope, tree);
    case "intrinsic":
      return lowerIntrinsic(scope, tree);
    case "construct":
      return lowerConstruct(scope, tree);
    case "tuple":
      return { ...tuple(tree.elements.map((element) => lower(scope, element))), position };
    case "project":
      return { ...project(lowerOperand(scope, tree.target), tree.index), position };
    case "lambda":
      return lowerLambda(scope, tree);
    case "apply":
      return lowerApply(scope, tree);
    case "if":
    case "match":
      return lowerAs(scope, tree, typeIn(scope, tree.type, position));
    case "block": {
      const lowered = lowerStatements(scope, tree.statements, () => lower(scope, tree.result));
      return wrapAll(lowered.statements, lowered.result);
    }
    case "assign":
      return lowerAssign(scope, tree);
    case "while":
      return lowerLoop(scope, tree);
    case "return":
      return lowerReturn(scope, tree);
    case "typeTest":
      return lowerTypeTest(scope, tree);
    case "cast":
      return lowerCast(scope, tree);
    case "ascription":
      return lowerAs(scope, tree.target, typeIn(scope, tree.type, position));
    case "erroneous":
      return refuse(position, "this code has a type error");
  }
}

/** Lowers to the given type. Where that is unit, any value is discarded. */
export function lowerAs(scope: Scope, tree: Typed.Tree, type: Type): Expr {
  const { position } = tree;
  switch (tree.kind) {
    case "if": {
      const condition = lowerAs(scope, tree.condition, booleanType);
      const whenTrue = lowerAs(scope, tree.whenTrue, type);
      const whenFalse = lowerAs(scope, tree.whenFalse, type);
      return { kind: "if", condition, whenTrue, whenFalse, type, position };
    }
    case "match":
      return lowerMatch(scope, tree, (body) => lowerAs(scope, body, type), type);
    case "block": {
      const finish = (): Expr => lowerAs(scope, tree.result, type);
      const { statements, result } = lowerStatements(scope, tree.statements, finish);
      return wrapAll(statements, result);
    }
    default:
      if (type.kind === "unit" && !endsAsUnit(scope, tree)) {
        return lowerDiscarded(scope, tree).wrap(unitLiteral);
      }
      return adapt(scope, tree, lower(scope, tree), type);
  }
}

function endsAsUnit(scope: Scope, tree: Typed.Tree): boolean {
  const type = scalaTypeOf(scope, tree);
  return type.kind === "nothing" || classOf(type)?.symbol.intrinsic === "unit";
}

/** Changes the lowered value of a tree to a supertype. */
export function adapt(scope: Scope, tree: Typed.Tree, value: Expr, type: Type): Expr {
  if (sameType(value.type, type)) return value;
  const known = classOf(scalaTypeOf(scope, tree))?.symbol;
  return coerce({ context: scope.context, position: tree.position, known }, value, type);
}

/** A value that is taken apart or applied, which one of type `Nothing` cannot be. */
export function lowerOperand(scope: Scope, tree: Typed.Tree): Expr {
  const value = lower(scope, tree);
  if (!isNothing(value.type)) return value;
  return refuse(
    tree.position,
    "this expression never gives a value, so nothing can be done with it",
  );
}

export function lowerLiteral({ value, position }: Typed.Literal, type: Type): Literal {
  const text = typeof value === "bigint" ? numberLiteral(value, type).value : value;
  return { kind: "literal", value: text, type, position };
}

function lowerLocal(scope: Scope, { symbol, position, type }: Typed.Local): Expr {
  const value = scope.expansion?.uses.get(symbol)?.() ?? scope.locals.get(symbol);
  if (!value)
    return refuse(position, `\`${symbol.name}\` cannot be used here, before its definition`);
  if (symbol.form === "val") return value;
  if (symbol.form === "lazy") scope.mentioned.push(symbol);
  const use = value.kind === "variable" || value.position ? value : { ...value, position };
  return withKnownClass(scope.context, use, scope.specialise(type));
}

/** Code that runs at another time than where it stands cannot return from the method. */
export function deferred(scope: Scope): Scope {
  return { ...scope, enclosing: { ...scope.enclosing, returns: undefined } };
}

/** That the variables of some symbols have the classes that their types name. */
export function classesOf(scope: Scope, symbols: readonly LocalSymbol[]): Expr {
  const { context } = scope;
  return and(
    symbols.flatMap((symbol) => {
      const value = scope.locals.get(symbol);
      const refinement = refinementOf(context, scope.specialise(symbol.type));
      return value ? [satisfies(context, value, outermost(refinement, value.type))] : [];
    }),
  );
}

function lowerLambda(scope: Scope, tree: Typed.Lambda): Expr {
  const parameters = tree.parameters.map((symbol) => declare(scope, symbol));
  const type = typeIn(scope, tree.type, tree.position);
  const inner = deferred(scope);
  const body =
    type.kind === "function" ? lowerAs(inner, tree.body, type.result) : lower(inner, tree.body);
  const known = classesOf(scope, tree.parameters);
  return { ...lambda(parameters, granting(known, body)), position: tree.position };
}

function lowerApply(scope: Scope, tree: Typed.Apply): Expr {
  const target = lowerOperand(scope, tree.target);
  const types = target.type.kind === "function" ? target.type.parameters : [];
  const operands = tree.arguments.map((argument, i) => lowerAs(scope, argument, types[i]));
  const result = { ...apply(target, operands), position: tree.position };
  return withKnownClass(scope.context, result, scope.specialise(tree.type));
}
