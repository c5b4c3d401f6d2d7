import type { ClassSymbol, MethodSymbol } from "./symbols.js";
import type { Pattern, Statement, Tree } from "./tree.js";

/** The expressions directly in a node, those in its patterns too; not the bodies that it defines. */
export function childrenOf(node: Statement): readonly Statement[] {
  switch (node.kind) {
    case "literal":
    case "local":
    case "this":
    case "object":
    case "erroneous":
    case "defineMethod":
    case "defineClass":
      return [];
    case "call":
      return node.receiver ? [node.receiver, ...node.arguments] : node.arguments;
    case "intrinsic":
      return node.operands;
    case "construct":
      return node.arguments;
    case "tuple":
      return node.elements;
    case "project":
    case "typeTest":
    case "cast":
    case "ascription":
      return [node.target];
    case "lambda":
      return [node.body];
    case "apply":
      return [node.target, ...node.arguments];
    case "if":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "match": {
      const children = [node.scrutinee];
      for (const { pattern, guard, body } of node.cases) {
        addViews(pattern, children);
        if (guard) children.push(guard);
        children.push(body);
      }
      return children;
    }
    case "block":
      return [...node.statements, node.result];
    case "while":
      return [node.condition, node.body];
    case "destructure":
      return addViews(node.pattern, [node.value]);
    case "define":
    case "assign":
    case "return":
      return [node.value];
  }
}

export function partsOf(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case "tuple":
    case "constructor":
      return pattern.parts;
    case "alternatives":
      return pattern.options;
    case "bind":
    case "view":
      return [pattern.pattern];
    default:
      return [];
  }
}

function addViews(pattern: Pattern, trees: Tree[]): Tree[] {
  if (pattern.kind === "view") trees.push(pattern.view);
  for (const part of partsOf(pattern)) addViews(part, trees);
  return trees;
}

/** The pattern and all those in it. */
export function allPatterns(pattern: Pattern): Pattern[] {
  return [pattern, ...partsOf(pattern).flatMap(allPatterns)];
}

/** The children, and the code of what the node defines. */
export function subtreesOf(node: Statement): readonly Statement[] {
  const bodyOf = (member: ClassSymbol | MethodSymbol): Tree[] =>
    member.kind === "method" && member.body ? [member.body] : [];
  if (node.kind === "defineMethod") return bodyOf(node.symbol);
  if (node.kind !== "defineClass") return childrenOf(node);
  const { parentArguments, initializers, members } = node.symbol;
  return [...parentArguments, ...initializers, ...members.flatMap(bodyOf)];
}

/** Whether the test holds of the tree or a part of it, local definitions included. */
export function someSubtree(tree: Statement, test: (part: Statement) => boolean): boolean {
  return test(tree) || subtreesOf(tree).some((part) => someSubtree(part, test));
}
