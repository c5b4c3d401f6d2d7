import type { Position } from "@proofbridge/core";
import type { Expression, LambdaParameter, TypeTree } from "../ast.js";
import type { Builder } from "./builder.js";

export function newPlaceholder(builder: Builder, position: Position): Expression {
  const parameter = builder.freshName(position);
  builder.placeholders.push(parameter);
  return { kind: "identifier", ...parameter };
}

export function isLatestPlaceholder(builder: Builder, expression: Expression): boolean {
  return expression.kind === "identifier" && expression.name === builder.placeholders.at(-1)?.name;
}

/** Gives the latest placeholder its type, as in `(_: Int) + 1`. */
export function typePlaceholder(builder: Builder, type: TypeTree): void {
  const latest = builder.placeholders.length - 1;
  builder.placeholders[latest] = { ...builder.placeholders[latest], type };
}

/** Builds something, and takes the placeholders in it out of the builder's hands. */
export function collectPlaceholders<Built>(
  builder: Builder,
  build: () => Built,
): [Built, LambdaParameter[]] {
  const before = builder.placeholders.length;
  const built = build();
  return [built, builder.placeholders.splice(before)];
}

/** An expression binds the placeholders that it properly contains; a lone one is passed outwards. */
export function bindPlaceholders(builder: Builder, before: number, body: Expression): Expression {
  if (builder.placeholders.length === before) return body;
  let core = body;
  while (core.kind === "ascription" || core.kind === "annotated") core = core.expression;
  if (isLatestPlaceholder(builder, core)) return body;
  const parameters = builder.placeholders.splice(before);
  return { kind: "lambda", position: body.position, parameters, body, contextual: false };
}

export function refusePlaceholders(builder: Builder, before: number): void {
  for (const { position } of builder.placeholders.splice(before)) {
    builder.problems.error(position, "this '_' is not inside an expression that could bind it");
  }
}
