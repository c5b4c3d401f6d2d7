import type { Expression, Statement } from "./ast.js";

const declarations: ReadonlySet<Statement["kind"]> = new Set<
  Exclude<Statement, Expression>["kind"]
>([
  "classDefinition",
  "functionDefinition",
  "givenDefinition",
  "patternDefinition",
  "typeDefinition",
  "valueDefinition",
  "extension",
  "import",
  "package",
]);

export function isExpression(statement: Statement): statement is Expression {
  return !declarations.has(statement.kind);
}
