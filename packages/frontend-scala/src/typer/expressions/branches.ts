import type * as Ast from "../../syntax/ast.js";
import { isScala2, type Scope } from "../names/scope.js";
import type { Tree } from "../tree.js";
import { intrinsicOf, resolved, type ScalaType } from "../types.js";
import { adapt, firmType, shapeOf } from "./adapt.js";
import { unitLiteral } from "./build.js";
import { harmonize } from "./constants.js";
import { widen } from "./contracts.js";
import { check, infer } from "./expressions.js";
import { mayBeChar, mixtureOf } from "./mixtures.js";
import { isMachineNumber, isNumber, quietConversion, widens, widestOf } from "./numbers.js";

export function typeIf(
  syntax: Ast.Expression & { kind: "if" },
  scope: Scope,
  expected?: ScalaType,
): Tree {
  const { builtins } = scope.session;
  const { position } = syntax;
  const condition = check(syntax.condition, builtins.type("Boolean"), scope);
  if (!syntax.whenFalse) {
    const type = builtins.type("Unit");
    const whenTrue = check(syntax.whenTrue, type, scope);
    return {
      kind: "if",
      condition,
      whenTrue,
      whenFalse: unitLiteral(position, scope),
      type,
      position,
    };
  }
  const branches = [syntax.whenTrue, syntax.whenFalse].map((branch) => ({ syntax: branch, scope }));
  const [[whenTrue, whenFalse], type] = typeBranches(branches, expected, scope);
  return { kind: "if", condition, whenTrue, whenFalse, type, position };
}

/** Brings the branches of an `if` or a `match` to one type. */
export function typeBranches(
  branches: readonly { readonly syntax: Ast.Expression; readonly scope: Scope }[],
  expected: ScalaType | undefined,
  outer: Scope,
): [Tree[], ScalaType] {
  const { solver } = outer.session;
  const firm = firmType(expected);
  const inferred = branches.map(({ syntax, scope }) => {
    const tree = infer(syntax, scope, expected);
    return firm ? adapt(tree, firm, scope) : withinBound(tree, expected, scope);
  });
  if (firm) return [inferred, firm];
  for (const { type } of inferred) solver.force(type);
  // Where `Any` is expected, each branch keeps its type.
  const isBoxed = !!expected && resolved(expected).kind === "any";
  const widensAll = isScala2(outer) && !isBoxed;
  const trees = isBoxed || widensAll ? inferred : harmonize(inferred, outer);
  const types = trees.map(({ type }) => resolved(type));
  const numbers = types.filter(isNumber);
  if (numbers.some((type) => intrinsicOf(type) !== intrinsicOf(numbers[0]))) {
    const widest = widestOf(numbers, outer);
    if (types.every((type) => widens(type, widest) || solver.conforms(type, widest))) {
      const mixture = widensAll && isMachineNumber(widest) ? widest : mixtureOf(widest, numbers);
      return [trees.map((tree) => widenedIn(tree, mixture, outer)), mixture];
    }
  }
  const join = types.reduce((a, b) => solver.join(a, b));
  return [trees, solver.unions.of(join, types, trees[0].position)];
}

/** Each branch is converted by itself, also where only a bound of the expected type is known. */
function withinBound(tree: Tree, expected: ScalaType | undefined, scope: Scope): Tree {
  const { solver } = scope.session;
  const bound = expected && shapeOf(expected);
  if (!bound || solver.probe(() => solver.conforms(tree.type, expected))) return tree;
  return adapt(tree, expected, scope);
}

function widenedIn(tree: Tree, mixture: ScalaType, scope: Scope): Tree {
  if (intrinsicOf(tree.type) === "char" && mayBeChar(mixture))
    return quietConversion(tree, mixture);
  const isNarrower = intrinsicOf(tree.type) !== intrinsicOf(mixture) && widens(tree.type, mixture);
  return isNarrower ? widen(tree, mixture, scope) : tree;
}
