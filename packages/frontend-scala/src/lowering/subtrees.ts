import type { Intrinsic, Pattern, Statement, Tree } from "../typer/tree.js";

export function isIntrinsic<Name extends string>(
  tree: Statement,
  ...names: readonly Name[]
): tree is Intrinsic & { readonly name: Name } {
  return tree.kind === "intrinsic" && names.includes(tree.name as Name);
}

export function withoutBraces(tree: Tree): Tree {
  return tree.kind === "block" && tree.statements.length === 0 ? withoutBraces(tree.result) : tree;
}

function subpatterns(pattern: Pattern): readonly Pattern[] {
  if ("parts" in pattern) return pattern.parts;
  if (pattern.kind === "alternatives") return pattern.options;
  return "pattern" in pattern ? [pattern.pattern] : [];
}

/** The pattern and all those in it. */
export function allPatterns(pattern: Pattern): Pattern[] {
  return [pattern, ...subpatterns(pattern).flatMap(allPatterns)];
}

function viewsIn(pattern: Pattern): Statement[] {
  return allPatterns(pattern).flatMap((part) => (part.kind === "view" ? [part.view] : []));
}

export function subtreesOf(tree: Statement): readonly (Statement | undefined)[] {
  switch (tree.kind) {
    case "call":
      return [tree.receiver, ...tree.arguments];
    case "intrinsic":
      return tree.operands;
    case "construct":
      return tree.arguments;
    case "tuple":
      return tree.elements;
    case "project":
    case "typeTest":
    case "cast":
    case "ascription":
      return [tree.target];
    case "lambda":
      return [tree.body];
    case "apply":
      return [tree.target, ...tree.arguments];
    case "if":
      return [tree.condition, tree.whenTrue, tree.whenFalse];
    case "match":
      return [
        tree.scrutinee,
        ...tree.cases.flatMap((c) => [...viewsIn(c.pattern), c.guard, c.body]),
      ];
    case "block":
      return [...tree.statements, tree.result];
    case "define":
    case "assign":
    case "return":
      return [tree.value];
    case "destructure":
      return [tree.value, ...viewsIn(tree.pattern)];
    case "defineMethod":
      return [tree.symbol.body];
    case "defineClass":
      return [
        ...tree.symbol.parentArguments,
        ...tree.symbol.initializers,
        ...tree.symbol.members.map((member) =>
          member.kind === "method" ? member.body : undefined,
        ),
      ];
    case "while":
      return [tree.condition, tree.body];
    default:
      return [];
  }
}

/** Whether the test holds of the tree or a part of it, local definitions included. */
export function someSubtree(tree: Statement, test: (part: Statement) => boolean): boolean {
  return test(tree) || subtreesOf(tree).some((part) => !!part && someSubtree(part, test));
}

/** Whether the code holds a method, a class or a loop, each of which becomes a definition. */
export function definesCode(tree: Statement): boolean {
  return someSubtree(tree, ({ kind }) => ["defineMethod", "defineClass", "while"].includes(kind));
}
