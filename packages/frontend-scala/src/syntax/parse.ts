import type { Diagnostic, SourceFile } from "@proofbridge/core";
import type { CompilationUnit, Expression } from "./ast.js";

/** Gives a unit only where there is no error. */
export declare function parseScala(source: SourceFile): {
  unit?: CompilationUnit;
  diagnostics: Diagnostic[];
};

export declare function parseScalaExpression(source: SourceFile): {
  expression?: Expression;
  diagnostics: Diagnostic[];
};
