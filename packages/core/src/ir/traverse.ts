import type { Expr, Pattern, Variable } from "./expression.js";

export function patternParts(pattern: Pattern): readonly Pattern[] {
  return "parts" in pattern ? pattern.parts : [];
}

export function patternVariables(pattern: Pattern): Variable[] {
  const inner = patternParts(pattern).flatMap(patternVariables);
  return pattern.binder ? [pattern.binder, ...inner] : inner;
}

export function mapPatternVariables(
  pattern: Pattern,
  change: (binder: Variable) => Variable,
): Pattern {
  const named = pattern.binder ? { ...pattern, binder: change(pattern.binder) } : pattern;
  if (!("parts" in named)) return named;
  return { ...named, parts: named.parts.map((part) => mapPatternVariables(part, change)) };
}

/** `bound` lists the variables that the parent binds in this child. */
export type ChildMapper = (child: Expr, bound: readonly Variable[]) => Expr;

const none: readonly Variable[] = [];

function mapAll<T>(items: readonly T[], change: (item: T) => T): readonly T[] {
  let changed: T[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = change(items[index]);
    if (item !== items[index]) (changed ??= [...items])[index] = item;
  }
  return changed ?? items;
}

function update<T extends object>(node: T, parts: Partial<T>): T {
  for (const key in parts) if (parts[key] !== node[key]) return { ...node, ...parts };
  return node;
}

/**
 * The one function that knows each node's children. It visits them in the order of evaluation, and
 * returns the same node if none changed. A child must keep its type.
 */
export function mapChildren(expr: Expr, change: ChildMapper): Expr {
  const plain = (child: Expr): Expr => change(child, none);
  switch (expr.kind) {
    case "variable":
    case "literal":
    case "fail":
      return expr;
    case "let":
      return update(expr, { value: plain(expr.value), body: change(expr.body, [expr.variable]) });
    case "if":
      return update(expr, {
        condition: plain(expr.condition),
        whenTrue: plain(expr.whenTrue),
        whenFalse: plain(expr.whenFalse),
      });
    case "match":
      return update(expr, {
        scrutinee: plain(expr.scrutinee),
        cases: mapAll(expr.cases, (branch) => {
          const bound = patternVariables(branch.pattern);
          const guard = branch.guard && { guard: change(branch.guard, bound) };
          return update(branch, { ...guard, body: change(branch.body, bound) });
        }),
      });
    case "call":
    case "construct":
    case "primitive":
      return update(expr, { arguments: mapAll(expr.arguments, plain) });
    case "apply":
      return update(expr, { target: plain(expr.target), arguments: mapAll(expr.arguments, plain) });
    case "select":
    case "is":
    case "project":
      return update(expr, { target: plain(expr.target) });
    case "tuple":
      return update(expr, { elements: mapAll(expr.elements, plain) });
    case "lambda":
      return update(expr, { body: change(expr.body, expr.parameters) });
    case "quantifier":
      return update(expr, { body: change(expr.body, expr.variables) });
    case "choose":
      return update(expr, { predicate: change(expr.predicate, [expr.variable]) });
    case "assert":
      return update(expr, { condition: plain(expr.condition), body: plain(expr.body) });
  }
}

/** Changes the binders that a node itself holds, and not their occurrences. */
export function mapBinders(expr: Expr, change: (binder: Variable) => Variable): Expr {
  switch (expr.kind) {
    case "let":
    case "choose":
      return { ...expr, variable: change(expr.variable) };
    case "lambda":
      return { ...expr, parameters: expr.parameters.map((binder) => change(binder)) };
    case "quantifier":
      return { ...expr, variables: expr.variables.map((binder) => change(binder)) };
    case "match":
      return {
        ...expr,
        cases: expr.cases.map((branch) => ({
          ...branch,
          pattern: mapPatternVariables(branch.pattern, change),
        })),
      };
    default:
      return expr;
  }
}

export function forEachChild(
  expr: Expr,
  visit: (child: Expr, bound: readonly Variable[]) => void,
): void {
  mapChildren(expr, (child, bound) => {
    visit(child, bound);
    return child;
  });
}

export function childrenOf(expr: Expr): Expr[] {
  const children: Expr[] = [];
  forEachChild(expr, (child) => children.push(child));
  return children;
}

/** Parents before children. */
export function forEachNode(expr: Expr, visit: (node: Expr) => void): void {
  const walk = (node: Expr): Expr => {
    visit(node);
    return mapChildren(node, walk);
  };
  walk(expr);
}

export function someNode(expr: Expr, test: (node: Expr) => boolean): boolean {
  let found = false;
  const walk = (node: Expr): Expr => {
    found ||= test(node);
    return found ? node : mapChildren(node, walk);
  };
  walk(expr);
  return found;
}

/** Children before parents. */
export function transform(expr: Expr, change: (node: Expr) => Expr): Expr {
  const walk = (node: Expr): Expr => change(mapChildren(node, walk));
  return walk(expr);
}

export function sizeOf(expr: Expr): number {
  let size = 0;
  forEachNode(expr, () => size++);
  return size;
}
