import type { Diagnostic } from "@proofbridge/core";
import type { CompilationUnit } from "../syntax/ast.js";
import type { ClassSymbol, MethodSymbol } from "./symbols.js";

/** The bundled library and the prelude, as syntax trees that are loaded a file at a time. */
export interface Library {
  /** For each package (`leon.lang`), the files that define each of its names. */
  readonly index: LibraryIndex;
  load(path: string): CompilationUnit;
}

export type LibraryIndex = Readonly<Record<string, PackageIndex>>;

export interface PackageIndex {
  readonly names: Readonly<Record<string, readonly string[]>>;
  /** The files that add an implicit definition to the package. */
  readonly implicits: readonly string[];
}

export interface TypedProgram {
  /** The top-level definitions of the given files in source order, with all their bodies checked. */
  readonly definitions: readonly (ClassSymbol | MethodSymbol)[];
  /** The expression that was given beside the files, as a method without parameters. */
  readonly expression?: MethodSymbol;
  /** Live: reading the body of a faulty library method adds to it. */
  readonly diagnostics: readonly Diagnostic[];
}
