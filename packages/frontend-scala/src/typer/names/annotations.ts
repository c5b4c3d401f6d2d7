import type { Annotation } from "@proofbridge/core";
import { type ClassSymbol, fullName } from "../symbols.js";
import { classOf } from "../types.js";
import type { Scope } from "./scope.js";
import { pathOf, spellingOf } from "./spelling.js";
import { resolveTypeName } from "./type-trees.js";

import type * as Ast from "../../syntax/ast.js";

/** The arguments of any other annotation change no meaning, and may be any Scala. */
const meaningfulArguments = /^(isabelle\..*|traceInduct)$/;

function isIntrinsicMark(annotation: Ast.Annotation): boolean {
  return spellingOf(annotation) === "intrinsic";
}

/** Goes by spelling, so that it can be read before any name is resolved. */
export function intrinsicName(annotations: readonly Ast.Annotation[]): string | undefined {
  const argument = annotations.find(isIntrinsicMark)?.arguments[0];
  return argument && constantText(argument.value);
}

/** Keeps the library's annotations; those that the user defines mean nothing to us. */
export function resolveAnnotations(written: readonly Ast.Annotation[], scope: Scope): Annotation[] {
  return written.flatMap((syntax) => {
    const path = pathOf(syntax.type);
    if (path.length === 0 || (scope.origin === "library" && isIntrinsicMark(syntax))) return [];
    const found = resolveTypeName(path, scope)?.symbol;
    const symbol = found?.kind === "alias" ? classOf(found.target) : found;
    if (symbol?.kind !== "class" || symbol.origin === "user") return [];
    const name = fullName(symbol).replace(/^(.*annotation|scala)\./, "");
    const args = meaningfulArguments.test(name) ? argumentsOf(syntax, symbol, scope) : {};
    return { name, arguments: args, position: syntax.position };
  });
}

function argumentsOf(
  syntax: Ast.Annotation,
  symbol: ClassSymbol,
  { session }: Scope,
): Record<string, string> {
  if (syntax.arguments.length === 0 && symbol.fields.length === 0) return {};
  const parameters = symbol.parameterLists.at(0)?.parameters ?? [];
  const values: Record<string, string> = {};
  syntax.arguments.forEach(({ name, value }, index) => {
    const parameter = name ? parameters.find((p) => p.name === name.name) : parameters[index];
    const text = constantText(value);
    if (!parameter) {
      session.error(name?.position ?? value.position, `@${symbol.name} has no such parameter`);
    } else if (text === undefined) {
      session.error(value.position, `an argument of @${symbol.name} must be a literal`);
    }
    if (parameter) values[parameter.name] = text ?? "";
  });
  for (const { name, default: fallback } of parameters) {
    if (!fallback && !(name in values)) {
      session.error(syntax.position, `@${symbol.name} needs the argument ${name}`);
    }
  }
  return values;
}

function constantText(value: Ast.Expression): string | undefined {
  if (value.kind === "literal") return "value" in value.value ? `${value.value.value}` : undefined;
  if (value.kind === "select" && value.name === "stripMargin") {
    return constantText(value.qualifier)?.replace(/^[ \t]*\|/gm, "");
  }
  if (value.kind !== "infix" || value.operator !== "+") return undefined;
  const [left, right] = [constantText(value.left), constantText(value.right)];
  return left === undefined || right === undefined ? undefined : left + right;
}
