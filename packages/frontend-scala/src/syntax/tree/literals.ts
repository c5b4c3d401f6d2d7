import type { Literal } from "../ast.js";
import type { Token } from "../tokens/token.js";
import { type Builder, required } from "./builder.js";

export function buildLiteral(builder: Builder, token: Token, negative = false): Literal {
  const literal = required(token.literal);
  const sign = negative ? "-" : "";
  if (literal.type === "float" || literal.type === "double") {
    return { ...literal, value: sign + literal.value };
  }
  if (literal.type !== "int" && literal.type !== "long") return literal;

  const bits = literal.type === "int" ? 32 : 64;
  const magnitude = BigInt(literal.value);
  const written = negative ? -magnitude : magnitude;
  const value = BigInt.asIntN(bits, written);
  // Hexadecimal and binary digits may fill the sign bit.
  const fitsLong = /^0[xb]/i.test(literal.value)
    ? magnitude >> 64n === 0n
    : BigInt.asIntN(64, written) === written;
  // Whether the digits must fit an Int depends on the expected type.
  if (!fitsLong) {
    const type = literal.type === "int" ? "an Int" : "a Long";
    builder.problems.error(
      token.position,
      `the number ${sign}${token.text} is too large for ${type}: write BigInt("${written}")`,
    );
  }
  const radix = /^0x/i.test(literal.value) ? 16 : /^0b/i.test(literal.value) ? 2 : 10;
  return {
    type: literal.type,
    value: String(value),
    written: { magnitude: String(magnitude), radix, negative },
  };
}
