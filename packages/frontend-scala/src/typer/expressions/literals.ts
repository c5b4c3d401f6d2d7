import type { Position } from "@proofbridge/core";
import type * as Ast from "../../syntax/ast.js";
import { isScala2, type Scope } from "../names/scope.js";
import type { Tree } from "../tree.js";
import { anyType, intrinsicOf, resolved, type ScalaType } from "../types.js";
import { booleanLiteral, unitLiteral } from "./build.js";
import { infer } from "./expressions.js";
import { concatenate } from "./operators.js";

type WholeNumber = Ast.Literal & { readonly type: "int" | "long" };

export function typeLiteral(
  literal: Ast.Literal,
  position: Position,
  scope: Scope,
  expected?: ScalaType,
): Tree {
  const { session } = scope;
  switch (literal.type) {
    case "int":
    case "long":
      return typeWholeNumber(literal, position, scope, expected);
    case "char": {
      const type = session.builtins.type("Char");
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

/** Scala 3 reads the digits as a `Long` where exactly that is expected, and else as an `Int`. */
function typeWholeNumber(
  { type: suffixed, value: cut, written }: WholeNumber,
  position: Position,
  scope: Scope,
  expected?: ScalaType,
): Tree {
  const { session } = scope;
  const magnitude = BigInt(written?.magnitude ?? cut);
  const exact = written?.negative ? -magnitude : magnitude;
  const isDecimal = (written?.radix ?? 10) === 10;
  const digits = isDecimal ? `${exact}` : `${exact < 0 ? "-" : ""}0x${magnitude.toString(16)}`;
  let isLong = suffixed === "long";
  if (!isLong && exact !== BigInt.asIntN(32, exact) && !isScala2(scope)) {
    const expectation = expectsLong(expected);
    // Digits that no Int holds are a Long if the program compiles at all.
    if (expectation === "perhaps" && !isDecimal && magnitude >> 32n === 0n) {
      const meanings = `the Int ${BigInt.asIntN(32, exact)} or the Long ${exact}`;
      const message = `${digits} is ${meanings}, as inference goes; write the one that is meant`;
      return session.error(position, message, "refusal");
    }
    isLong = expectation !== "no";
  }
  const bits = isLong ? 64 : 32;
  const value = BigInt.asIntN(bits, exact);
  // Hexadecimal and binary digits may fill the sign bit.
  if (isDecimal ? value !== exact : magnitude >> BigInt(bits) !== 0n) {
    const problem = `the number ${digits} is too large for ${isLong ? "a Long" : "an Int"}`;
    return session.error(position, `${problem}: write BigInt("${exact}")`, "refusal");
  }
  return { kind: "literal", value, type: session.builtins.type(isLong ? "Long" : "Int"), position };
}

/** Where scalac knows only an upper bound of the expected type, digits are read as an `Int`. */
export function asBound(expected: ScalaType, { session: { solver } }: Scope): ScalaType {
  if (intrinsicOf(expected) !== "int64") return expected;
  const variable = solver.fresh("Long");
  solver.conforms(variable, expected);
  return variable;
}

function expectsLong(expected: ScalaType | undefined): "yes" | "no" | "perhaps" {
  const wanted = expected && resolved(expected);
  // scalac solves a variable at once if its bounds meet, unless the lower is a constant's type.
  if (wanted?.kind === "variable") {
    const isLong = (bound?: ScalaType): boolean => !!bound && intrinsicOf(bound) === "int64";
    return isLong(wanted.lower) && wanted.upper.some(isLong) ? "perhaps" : "no";
  }
  if (wanted?.kind !== "class" || wanted.symbol.intrinsic !== "int64") return "no";
  return wanted.doubt ? "perhaps" : "yes";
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
      ? [...text, infer(syntax.arguments[index], scope, anyType)]
      : text;
  });
  return concatenate(parts, position, scope);
}
