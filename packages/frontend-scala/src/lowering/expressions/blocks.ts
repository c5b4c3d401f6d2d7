import {
  booleanType,
  type Expr,
  type Id,
  type Position,
  unitType,
  type Variable,
} from "@proofbridge/core";
import { hasMixture } from "../../typer/inference/doubts.js";
import {
  type ClassSymbol,
  hasAnnotation,
  type LocalSymbol,
  type MethodSymbol,
} from "../../typer/symbols.js";
import type { Intrinsic, Statement, Tree } from "../../typer/tree.js";
import { anyType, resolved, someLeaf } from "../../typer/types.js";
import { defineLocalClass } from "../classes/members.js";
import { evaluatingMeasure, lowerMeasure } from "../functions/contracts.js";
import {
  declareInnerFunction,
  declareLazyValue,
  defineInnerFunction,
  defineLazyValue,
} from "../functions/inner.js";
import { definitionMarker, marker } from "../markers.js";
import { refuse } from "../refuse.js";
import { isIntrinsic } from "../subtrees.js";
import { classOf } from "../types.js";
import { lower, lowerAs } from "./expressions.js";
import { lowerDestructuring } from "./patterns.js";
import { declare, scalaTypeOf, type Scope, typeIn } from "./scope.js";

export type Wrapper = (rest: Expr) => Expr;

export interface LoweredStatement {
  /** Puts the statement before the rest of its block. */
  readonly wrap: Wrapper;
  readonly variable?: Variable;
  /** It is only there for what it owes, so no contract repeats it. */
  readonly isAssertion?: true;
  /** A precondition is no part of the body: it wraps nothing. */
  readonly requires?: Expr;
  readonly measure?: readonly Expr[];
}

type Hoisted = MethodSymbol | LocalSymbol | ClassSymbol;

const nothing: LoweredStatement = { wrap: (rest) => rest };

export function wrapAll(statements: readonly LoweredStatement[], result: Expr): Expr {
  return statements.reduceRight((rest, { wrap }) => wrap(rest), result);
}

export function binding(variable: Variable, value: Expr, position?: Position): LoweredStatement {
  return {
    variable,
    wrap: (body) => ({ kind: "let", variable, value, body, type: body.type, position }),
  };
}

export function messageOf(tree: Tree | undefined): { message?: string } {
  return tree?.kind === "literal" && typeof tree.value === "string" ? { message: tree.value } : {};
}

/** An `assert`, or an `assume` or a misplaced `require`, which throw just the same. */
export function lowerAssertion(scope: Scope, tree: Intrinsic): Wrapper {
  const condition = lowerAs(scope, tree.operands[0], booleanType);
  scope.context.findings.ghostCode.push({ expr: condition, position: tree.position });
  const common = { condition, position: tree.position, ...messageOf(tree.operands[1]) };
  return (body) => ({
    kind: "assert",
    obligation: "body assertion",
    ...common,
    body,
    type: body.type,
  });
}

/** An expression that is run for its obligations and its effects. */
export function lowerDiscarded(scope: Scope, tree: Tree): LoweredStatement {
  if (tree.kind === "literal" && !tree.heldBy) return nothing;
  if (isIntrinsic(tree, "shown")) return lowerShown(scope, tree.operands[0]);
  if (tree.kind === "intrinsic" && ["assert", "assume", "require"].includes(tree.name)) {
    return { wrap: lowerAssertion(scope, tree), isAssertion: true };
  }
  const isMixed = someLeaf(tree.type, (leaf) => resolved(leaf).kind === "any");
  const hasBranches = tree.kind === "if" || tree.kind === "match" || tree.kind === "block";
  const value = isMixed && hasBranches ? lowerAs(scope, tree, unitType) : lower(scope, tree);
  return binding(scope.context.variable("_", value.type), value, tree.position);
}

/** A value whose text is printed, or is part of a message. */
export function lowerShown(scope: Scope, tree: Tree): LoweredStatement {
  const { position } = tree;
  const show = (part: Tree): Tree => {
    return {
      kind: "intrinsic",
      name: "shown",
      typeArguments: [],
      operands: [part],
      type: anyType,
      position,
    };
  };
  // The branches of a value of type `Any` have no IR type in common.
  if (someLeaf(tree.type, (leaf) => resolved(leaf).kind === "any")) {
    if (tree.kind === "ascription") return lowerShown(scope, tree.target);
    if (tree.kind === "block") return lowerDiscarded(scope, { ...tree, result: show(tree.result) });
    if (tree.kind === "if") {
      const [whenTrue, whenFalse] = [tree.whenTrue, tree.whenFalse].map(show);
      return lowerDiscarded(scope, { ...tree, whenTrue, whenFalse });
    }
    if (tree.kind === "match") {
      const cases = tree.cases.map((branch) => ({ ...branch, body: show(branch.body) }));
      return lowerDiscarded(scope, { ...tree, cases });
    }
  }
  const known = classOf(scalaTypeOf(scope, tree));
  if (known?.symbol.intrinsic && known.arguments.length === 0) return lowerDiscarded(scope, tree);
  const value = lower(scope, tree);
  scope.context.findings.order.hasShownValues = true;
  const shown = marker("shown", [value], value.type, position);
  return binding(scope.context.variable("_", value.type), shown, position);
}

/** The IR has no `Any`, but a `val` of that type can keep the type of its value, if that is exact. */
function lowerHeldAsAny(scope: Scope, tree: Tree): Expr {
  if (hasMixture(scalaTypeOf(scope, tree))) {
    refuse(
      tree.position,
      "an `Any` that holds numbers of several types is not supported: give them one type",
    );
  }
  return lower(scope, tree);
}

function lowerStatement(scope: Scope, statement: Statement): LoweredStatement {
  switch (statement.kind) {
    case "define": {
      const { symbol } = statement;
      const value =
        symbol.form === "val" && resolved(symbol.type).kind === "any"
          ? lowerHeldAsAny(scope, statement.value)
          : lowerAs(scope, statement.value, typeIn(scope, symbol.type, symbol.position));
      const variable = declare(scope, symbol, value.type);
      if (value.kind === "call" && symbol.form === "val") scope.boundCalls.set(variable.id, value);
      if (hasAnnotation(symbol, "ghost")) scope.context.findings.ghostVariables.add(variable.id);
      if (symbol.form === "var") {
        scope.context.findings.declaredVars.add(variable.id);
        scope.context.findings.isImperative = true;
      }
      return binding(variable, value, symbol.position);
    }
    case "destructure":
      return { wrap: lowerDestructuring(scope, statement.pattern, statement.value) };
    case "defineMethod":
    case "defineClass":
      return nothing;
    default:
      return lowerDiscarded(scope, statement);
  }
}

function lowerContract(scope: Scope, statement: Statement): LoweredStatement | undefined {
  if (statement.kind !== "intrinsic") return undefined;
  if (statement.name === "decreases") {
    const measure = lowerMeasure(scope, statement);
    return { wrap: evaluatingMeasure(scope, statement, measure), isAssertion: true, measure };
  }
  if (!isIntrinsic(statement, "require")) return undefined;
  return { ...nothing, requires: lowerAs(scope, statement.operands[0], booleanType) };
}

/** What the statement defines, if that is in scope in the whole block. */
function hoistedBy(statement: Statement): Hoisted | undefined {
  if (statement.kind === "defineMethod" || statement.kind === "defineClass")
    return statement.symbol;
  return statement.kind === "define" && statement.symbol.form === "lazy"
    ? statement.symbol
    : undefined;
}

function define(scope: Scope, statement: Statement): Id | undefined {
  if (statement.kind === "defineMethod") return defineInnerFunction(scope, statement.symbol);
  if (statement.kind === "defineClass") return defineLocalClass(scope, statement.symbol);
  return statement.kind === "define"
    ? defineLazyValue(scope, statement.symbol, statement.value)
    : undefined;
}

/**
 * A local definition may rely on all that is known where it stands, unless an earlier statement can
 * reach it: then it is moved up to there. Gives the new place of each statement.
 */
function placesOf(owners: ReadonlyMap<Hoisted, number>, mentions: readonly Hoisted[][]): number[] {
  const places: number[] = [];
  const reach = (index: number, place: number): void => {
    if (places[index] !== undefined) return;
    places[index] = place;
    for (const symbol of mentions[index]) reach(owners.get(symbol) ?? index, place);
  };
  mentions.forEach((_, index) => reach(index, index));
  return places;
}

/** Lowers the statements of a block and then its result. The first few may be contracts. */
export function lowerStatements(
  scope: Scope,
  trees: readonly Statement[],
  finish: () => Expr,
  preamble = 0,
): { statements: LoweredStatement[]; result: Expr } {
  const owners = new Map<Hoisted, number>();
  trees.forEach((tree, index) => {
    const symbol = hoistedBy(tree);
    if (symbol) owners.set(symbol, index);
    if (symbol?.kind === "method") declareInnerFunction(scope, symbol);
    if (symbol?.kind === "local") declareLazyValue(scope, symbol);
  });
  const mentions: Hoisted[][] = [];
  const defined = new Map<number, Id>();
  const statements = trees.map((tree, index) => {
    const start = scope.mentioned.length;
    const id = hoistedBy(tree) && define(scope, tree);
    if (id) defined.set(index, id);
    const contract = index < preamble ? lowerContract(scope, tree) : undefined;
    const lowered = hoistedBy(tree) ? nothing : (contract ?? lowerStatement(scope, tree));
    mentions.push(scope.mentioned.slice(start));
    return lowered;
  });
  const places = defined.size > 0 ? placesOf(owners, mentions) : [];
  for (const [index, id] of [...defined].reverse()) {
    const statement = statements[places[index]];
    const mark = binding(scope.context.variable("_", unitType), definitionMarker(id));
    statements[places[index]] = { ...statement, wrap: (rest) => mark.wrap(statement.wrap(rest)) };
  }
  return { statements, result: finish() };
}
