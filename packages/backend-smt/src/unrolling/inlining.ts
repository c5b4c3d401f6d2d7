import {
  type Definitions,
  type Expr,
  forEachNode,
  freeVariables,
  type FunctionDefinition,
  type Id,
  partsOf,
  someNode,
} from "@proofbridge/core";

/** How deep the calls below a helper may go, and how many nodes it may come to with them. */
const HELPER_DEPTH = 4;
const HELPER_SIZE = 400;

const sizes = new WeakMap<FunctionDefinition, number[]>();

function expandedSize(definition: FunctionDefinition, depth: number, actual: Definitions): number {
  if (depth === 0 || !definition.body || definition.opaque) return Infinity;
  let byDepth = sizes.get(definition);
  if (!byDepth) sizes.set(definition, (byDepth = []));
  if (byDepth[depth] === undefined) {
    let size = 0;
    for (const part of partsOf(definition)) {
      forEachNode(part, (node) => {
        size += node.kind === "choose" ? Infinity : 1;
        if (node.kind !== "call" || size > HELPER_SIZE) return;
        size += expandedSize(actual.functionOf(node.callee), depth - 1, actual);
      });
    }
    byDepth[depth] = size;
  }
  return byDepth[depth];
}

/** A small function that reaches no recursion and no choice: it is as good as its body. */
export function isHelper(definition: FunctionDefinition, actual: Definitions): boolean {
  return expandedSize(definition, HELPER_DEPTH, actual) <= HELPER_SIZE;
}

const deciding = new WeakMap<FunctionDefinition, readonly number[] | undefined>();

/**
 * The parameters that the function's first case split looks at: none if it has no split, and
 * undefined if knowing their constructors would not decide it.
 */
export function decidingParameters(
  definition: FunctionDefinition,
  actual: Definitions,
): readonly number[] | undefined {
  if (!deciding.has(definition)) {
    const subject = definition.body && !definition.opaque ? firstSplit(definition.body) : null;
    deciding.set(definition, subject === null ? undefined : indexesIn(definition, subject, actual));
  }
  return deciding.get(definition);
}

function firstSplit(expr: Expr): Expr | undefined {
  if (expr.kind === "let" || expr.kind === "assert") return firstSplit(expr.body);
  if (expr.kind === "match") return expr.scrutinee;
  if (expr.kind === "if") return leftmost(expr.condition);
  return isConnective(expr) ? leftmost(expr) : undefined;
}

function isConnective(expr: Expr): expr is Expr & { kind: "primitive" } {
  return expr.kind === "primitive" && ["and", "or", "implies"].includes(expr.operator);
}

function leftmost(expr: Expr): Expr {
  return isConnective(expr) && expr.arguments.length > 0 ? leftmost(expr.arguments[0]) : expr;
}

function indexesIn(
  { parameters }: FunctionDefinition,
  subject: Expr | undefined,
  actual: Definitions,
): number[] | undefined {
  if (!subject) return [];
  const isHard = (node: Expr): boolean =>
    node.kind === "apply" ||
    (node.kind === "call" && !isHelper(actual.functionOf(node.callee), actual));
  if (someNode(subject, isHard)) return undefined;
  const indexOf = (id: Id): number => parameters.findIndex((parameter) => parameter.id === id);
  const indexes = freeVariables(subject).map(({ id }) => indexOf(id));
  return indexes.includes(-1) ? undefined : indexes;
}
