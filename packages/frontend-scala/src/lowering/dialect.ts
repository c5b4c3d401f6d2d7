import type { Position } from "@proofbridge/core";
import type { CompilationUnit, Statement } from "../syntax/ast.js";

/** Whose library a file imports. The two differ on a few points, such as an unsealed class. */
export type Dialect = "leon" | "stainless" | "plain";

export type DialectAt = (position: Position) => Dialect;

/** The first names of the imports at the top of a file, its packages and its classes and objects. */
function importedRoots(statements: readonly Statement[]): string[] {
  return statements.flatMap((statement) => {
    if (statement.kind === "import") return statement.path.slice(0, 2).map(({ name }) => name);
    if (statement.kind === "package") return importedRoots(statement.statements);
    return statement.kind === "classDefinition" ? importedRoots(statement.template.body) : [];
  });
}

function dialectOf(unit: CompilationUnit): Dialect {
  const roots = importedRoots(unit.statements);
  return roots.includes("stainless") ? "stainless" : roots.includes("leon") ? "leon" : "plain";
}

/** Each file's own imports decide. The bundled library is read as its tests verify it. */
export function dialectsOf(units: readonly CompilationUnit[]): DialectAt {
  const dialects = new Map(units.map((unit) => [unit.file, dialectOf(unit)]));
  return ({ file }) => dialects.get(file) ?? "stainless";
}
