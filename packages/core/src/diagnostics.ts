/** Lines and columns count from 1; a column counts Unicode code points. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly position?: Position;
}

export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

/** Thrown where the input or the arguments are refused. Any other exception is our own fault. */
export class Refusal extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map((diagnostic) => diagnostic.message).join("\n"));
    this.name = "Refusal";
  }
}

export function errorAt(position: Position | undefined, message: string): Diagnostic {
  return { severity: "error", message, ...(position && { position }) };
}

export function warningAt(position: Position | undefined, message: string): Diagnostic {
  return { severity: "warning", message, ...(position && { position }) };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}

export function formatPosition({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

/** By file, line and column. */
export function comparePositions(a: Position, b: Position): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}
