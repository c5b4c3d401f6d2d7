import {
  type Diagnostic,
  hasErrors,
  type Id,
  type Program,
  type SourceFile,
} from "@proofbridge/core";
import { preparedLibrary } from "./library.js";
import { dialectsOf, type LoweringOptions, lowerProgram } from "./lowering/index.js";
import { readFiles, type ReadingOptions } from "./read-files.js";
import { typeLibrary } from "./typer/index.js";
import type { TypedProgram } from "./typer/program.js";

export type CompileOptions = ReadingOptions;

export interface Compilation {
  /** The user's definitions and the library's that they reach. Absent if there is an error. */
  readonly program?: Program;
  readonly diagnostics: Diagnostic[];
  /** The function that was made of the expression. */
  readonly expression?: Id;
}

function lowerTyped(typed: TypedProgram, options: LoweringOptions): Compilation {
  if (hasErrors(typed.diagnostics)) return { diagnostics: [...typed.diagnostics] };
  const lowered = lowerProgram(typed, options);
  // Lowering has more of the library checked, which can add to the type checker's diagnostics.
  const diagnostics = [...typed.diagnostics, ...lowered.diagnostics];
  return hasErrors(diagnostics) ? { diagnostics } : { ...lowered, diagnostics };
}

/** Compiles the files as one program. Each stage reports all that it finds; the first to fail is the last. */
export function compileScala(
  sources: readonly SourceFile[],
  options: CompileOptions = {},
): Compilation {
  const { units, typed, diagnostics } = readFiles(sources, options);
  if (!typed) return { diagnostics: [...diagnostics] };
  const files = units.map(({ file }) => file);
  const compiled = lowerTyped(typed, { dialectAt: dialectsOf(units), files });
  return { ...compiled, diagnostics: [...diagnostics, ...compiled.diagnostics] };
}

/** The whole of the bundled library, whose definitions keep the origin `library`. */
export function compileLibrary(): Compilation {
  const typed = typeLibrary(preparedLibrary());
  const files = [...new Set(typed.definitions.map(({ position }) => position.file))];
  return lowerTyped(typed, { dialectAt: dialectsOf([]), files });
}
