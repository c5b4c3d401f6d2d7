import {
  and,
  booleanType,
  type Expr,
  int32Type,
  letIn,
  type Position,
  primitive,
  someNode,
  trueLiteral,
  type Type,
  unitLiteral,
  unitType,
} from "@proofbridge/core";
import type { Assign, Intrinsic, Return, Tree } from "../../typer/tree.js";
import { owingNothing } from "../copies.js";
import { evaluatingMeasure, lowerMeasure } from "../functions/contracts.js";
import { innerDefinition } from "../functions/inner.js";
import { definitionMarker, marker, type MarkerName } from "../markers.js";
import { rootOf } from "../mutation/effects.js";
import { refuse } from "../refuse.js";
import { allHold, bind } from "../steps.js";
import { isIntrinsic } from "../subtrees.js";
import { nothingType } from "../types.js";
import { deferred, lowerAs, lowerOperand } from "./expressions.js";
import type { Scope } from "./scope.js";

export function mark(
  scope: Scope,
  name: MarkerName,
  operands: readonly Expr[],
  type: Type,
  position: Position,
): Expr {
  scope.context.findings.isImperative = true;
  return marker(name, operands, type, position);
}

export function lowerAssign(scope: Scope, { symbol, value, position }: Assign): Expr {
  const variable = scope.locals.get(symbol);
  if (!variable) return refuse(position, `\`${symbol.name}\` is assigned before its definition`);
  return mark(
    scope,
    "assign",
    [variable, lowerAs(scope, value, variable.type)],
    unitType,
    position,
  );
}

export function lowerArrayAssign(scope: Scope, { operands, position }: Intrinsic): Expr {
  const array = lowerOperand(scope, operands[0]);
  const index = lowerAs(scope, operands[1], int32Type);
  const element = lowerAs(
    scope,
    operands[2],
    array.type.kind === "array" ? array.type.element : unitType,
  );
  return mark(scope, "update", [array, index, element], unitType, position);
}

/** The array is mentioned after the index, where the JVM has fetched it before. */
function noteIndex({ context }: Scope, index: Expr, array: Expr, position: Position): void {
  const root = rootOf(array);
  if (root) context.findings.indexes.push({ index, root, position });
}

export function lowerIndexInto(scope: Scope, { operands, position }: Intrinsic): Expr {
  const [index, array] = operands.map((operand) => lowerOperand(scope, operand));
  noteIndex(scope, index, array, position);
  return index;
}

/** `swap(a, i, b, j)`. The arrays are mentioned twice, so they must be plain places. */
export function lowerArraySwap(scope: Scope, { operands, position }: Intrinsic): Expr {
  const { context } = scope;
  const sides = [0, 2].map((first) => {
    const array = lowerOperand(scope, operands[first]);
    if (
      array.type.kind !== "array" ||
      someNode(array, (node) => !["variable", "select", "project"].includes(node.kind))
    ) {
      return refuse(operands[first].position, "`swap` needs an array in a variable or a field");
    }
    const index = context.variable("index", int32Type);
    const element = context.variable("element", array.type.element);
    const read = { ...primitive("arrayGet", [array, index], element.type), position };
    return { array, index, element, read, place: lowerAs(scope, operands[first + 1], int32Type) };
  });
  sides.forEach(({ array }, side) => {
    for (const { place } of sides.slice(side)) noteIndex(scope, place, array, position);
  });
  const updates = sides.map(({ array, index }, side) =>
    mark(scope, "update", [array, index, sides[1 - side].element], unitType, position),
  );
  const steps = [
    ...sides.map(({ index, place }) => bind(index, place)),
    ...sides.map(({ element, read }) => bind(element, read)),
    bind(context.variable("_", unitType), updates[0]),
  ];
  return allHold(steps, updates[1]);
}

export function lowerReturn(scope: Scope, { method, value, position }: Return): Expr {
  const { returns } = scope.enclosing;
  if (returns?.method !== method) {
    return refuse(
      position,
      "`return` from within a lambda, a by-name argument or a contract is not supported",
    );
  }
  return mark(scope, "return", [lowerAs(scope, value, returns.type)], nothingType, position);
}

/**
 * A `while` loop, with its invariants around it, as an inner function that calls itself. That the
 * condition is false at the end is added once it is known that the condition has no effect.
 */
export function lowerLoop(scope: Scope, tree: Tree): Expr {
  const { context, enclosing } = scope;
  const invariants: Tree[] = [];
  let isOpaque = false;
  let loop = tree;
  while (
    loop.kind === "ascription" ||
    isIntrinsic(loop, "invariant", "noReturnInvariant", "opaqueLoop")
  ) {
    if (loop.kind === "ascription") loop = loop.target;
    else {
      isOpaque ||= loop.name === "opaqueLoop";
      invariants.unshift(...loop.operands.slice(1));
      loop = loop.operands[0];
    }
  }
  if (loop.kind !== "while")
    return refuse(tree.position, "an invariant must follow a `while` loop");
  const { position } = loop;
  const steps =
    loop.body.kind === "block" ? [...loop.body.statements, loop.body.result] : [loop.body];
  const measure = steps.find((step) => isIntrinsic(step, "decreases"));
  const statements = steps.filter((step) => step !== measure);
  const result: Tree = { kind: "literal", value: null, type: loop.type, position };
  const round: Tree = { kind: "block", statements, result, type: loop.type, position };

  const name = `${enclosing.qualifiedName.slice(enclosing.qualifiedName.lastIndexOf(".") + 1)}_loop`;
  const id = context.definitionId(name, `${enclosing.qualifiedName} loop`);
  const again = (at: Position): Expr => ({
    kind: "call",
    callee: id,
    typeArguments: [],
    arguments: [],
    type: unitType,
    position: at,
  });
  const invariant = and(invariants.map((part) => lowerAs(deferred(scope), part, booleanType)));
  const invariantPosition = invariants[0]?.position ?? position;
  const decreases = measure && lowerMeasure(deferred(scope), measure);
  const condition = lowerAs(scope, loop.condition, booleanType);
  const body = lowerAs(scope, round, unitType);
  const whenTrue = letIn(
    context.variable("_", unitType),
    measure && decreases ? evaluatingMeasure(scope, measure, decreases)(body) : body,
    again(invariantPosition),
  );
  context.findings.isImperative = true;
  context.addFunction({
    ...innerDefinition(scope, id, enclosing.qualifiedName, position),
    resultType: unitType,
    ...(invariant !== trueLiteral && { precondition: invariant }),
    postcondition: {
      result: context.variable("res", unitType),
      condition: owingNothing(invariant),
      position: invariantPosition,
    },
    body: { kind: "if", condition, whenTrue, whenFalse: unitLiteral, type: unitType, position },
    ...(decreases && { decreases }),
    ...(isOpaque && { opaque: true }),
    loop: true,
  });
  return letIn(context.variable("_", unitType), definitionMarker(id), again(position));
}
