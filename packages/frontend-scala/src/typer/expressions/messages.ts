/**
 * The text of a message or of a `println`. No verified code can read it, so it may show values of
 * any type, and all that matters of it is the evaluation of those values and of their `toString`.
 */

import type { Scope } from "../names/scope.js";
import type { MethodSymbol } from "../symbols.js";
import type { Tree } from "../tree.js";
import { intrinsicOf, type ScalaType } from "../types.js";
import { block, intrinsic } from "./build.js";
import { infer } from "./expressions.js";
import { typeLiteral } from "./literals.js";
import type { Syntax } from "./use.js";

const takersOfMessages = new Set(["print", "error", "require", "assert", "ensuring"]);

export function isMessage(method: MethodSymbol | undefined, parameter: ScalaType): boolean {
  return takersOfMessages.has(method?.intrinsic ?? "") && intrinsicOf(parameter) === "string";
}

export function typeMessage(syntax: Syntax, scope: Scope): Tree {
  if (isStringLiteral(syntax)) return infer(syntax, scope);
  const values = (shownIn(syntax) ?? [syntax]).map((value) => {
    const tree = infer(value, scope);
    return intrinsic("shown", [tree], scope.session.builtins.type("Unit"), tree.position);
  });
  return block(values, typeLiteral({ type: "string", value: "" }, syntax.position, scope));
}

/** The values that a text is put together from, if its form alone says that it is a text. */
function shownIn(syntax: Syntax): Syntax[] | undefined {
  const partsOf = (value: Syntax): Syntax[] => shownIn(value) ?? [value];
  if (isStringLiteral(syntax)) return [];
  if (syntax.kind === "interpolation" && onlyShows(syntax)) {
    return syntax.arguments.flatMap(partsOf);
  }
  const callee = syntax.kind === "apply" && syntax.arguments.length === 0 ? syntax.callee : syntax;
  if (callee.kind === "select" && callee.name === "toString") return partsOf(callee.qualifier);
  if (syntax.kind !== "infix" || syntax.operator !== "+") return undefined;
  const left = shownIn(syntax.left);
  left?.push(...partsOf(syntax.right));
  return left;
}

/** Other formats of `f` call other methods than `toString`, or throw for some values. */
const plainFormat = /%(?:[%n]|(?:-?[1-9]\d{0,2})?[sbdxXo]|0[1-9]\d{0,2}[dxXo])/g;

function onlyShows({ interpolator, parts }: Syntax & { kind: "interpolation" }): boolean {
  if (interpolator !== "f") return interpolator === "s" || interpolator === "raw";
  return parts.every((part) => !part.replace(plainFormat, "").includes("%"));
}

function isStringLiteral(syntax: Syntax): boolean {
  return syntax.kind === "literal" && syntax.value.type === "string";
}
