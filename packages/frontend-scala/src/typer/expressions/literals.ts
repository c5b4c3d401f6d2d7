import type { Position } from "@proofbridge/core";
import type * as Ast from "../../syntax/ast.js";
import type { Scope } from "../names/scope.js";
import type { Tree } from "../tree.js";
import { booleanLiteral, unitLiteral } from "./build.js";
import { infer } from "./expressions.js";
import { concatenate } from "./operators.js";

const wholeNumberTypes = { int: "Int", long: "Long", char: "Char" } as const;

export function typeLiteral(literal: Ast.Literal, position: Position, scope: Scope): Tree {
  const { session } = scope;
  switch (literal.type) {
    case "int":
    case "long":
    case "char": {
      const type = session.builtins.type(wholeNumberTypes[literal.type]);
      return { kind: "literal", value: BigInt(literal.value), type, position };
    }
    case "boolean":
      return booleanLiteral(literal.value, position, scope);
    case "unit":
      return unitLiteral(position, scope);
    case "string":
      return {
        kind: "literal",
        value: literal.value,
        type: session.builtins.type("String"),
        position,
      };
    case "symbol":
      return session.refuse(position, "symbol literals");
    case "float":
    case "double":
      return session.refuse(position, "floating-point numbers");
    case "null":
      return session.refuse(position, "null values");
  }
}

export function typeInterpolation(
  syntax: Ast.Expression & { kind: "interpolation" },
  scope: Scope,
): Tree {
  const { position, interpolator } = syntax;
  if (interpolator !== "s") return scope.session.refuse(position, `${interpolator}"..." strings`);
  const parts = syntax.parts.flatMap((value, index) => {
    const text =
      value !== "" || index === 0 ? [typeLiteral({ type: "string", value }, position, scope)] : [];
    return index < syntax.arguments.length
      ? [...text, infer(syntax.arguments[index], scope)]
      : text;
  });
  return concatenate(parts, position, scope);
}
