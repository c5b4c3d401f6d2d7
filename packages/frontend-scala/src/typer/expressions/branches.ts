import type * as Ast from "../../syntax/ast.js";
import type { Scope } from "../names/scope.js";
import type { Tree } from "../tree.js";
import type { ScalaType } from "../types.js";
import { adapt, firmType } from "./adapt.js";
import { unitLiteral } from "./build.js";
import { check, infer } from "./expressions.js";
import { isNumber, widens } from "./numbers.js";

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
  if (firm) return [branches.map(({ syntax, scope }) => check(syntax, firm, scope)), firm];
  const trees = branches.map(({ syntax, scope }) => infer(syntax, scope, expected));
  const types = trees.map(({ type }) => solver.force(type));
  const numbers = types.filter(isNumber);
  if (numbers.length > 0) {
    const widest = numbers.reduce((a, b) => (widens(a, b) ? b : a));
    const fits = (type: ScalaType): boolean =>
      widens(type, widest) || solver.conforms(type, widest);
    if (types.every(fits)) return [trees.map((tree) => adapt(tree, widest, outer)), widest];
  }
  return [trees, types.reduce((a, b) => solver.join(a, b))];
}
