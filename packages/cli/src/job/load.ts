import { readFileSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import {
  type Diagnostic,
  errorAt,
  hasErrors,
  type Program,
  Refusal,
  type SourceFile,
  warningAt,
} from "@proofbridge/core";
import { compileScala, decodeSource } from "@proofbridge/frontend-scala";
import type { VerifyOptions } from "../api/options.js";
import type { ReadingReport } from "../api/report.js";
import { findSources } from "../disk/source-paths.js";
import { describeSystemError } from "../disk/system-error.js";
import type { JobContext } from "./context.js";

/** Far above what the frontend takes, which it can say only of a file that was read. */
const largestFileMebibytes = 256;

function readSource(path: string): SourceFile {
  if (statSync(path).size > largestFileMebibytes * 2 ** 20) {
    throw new Refusal([errorAt(undefined, `${path} is larger than ${largestFileMebibytes} MiB`)]);
  }
  return decodeSource(path, readFileSync(path));
}

/** Refuses with the problems of all files at once. */
function readSources(paths: readonly string[]): SourceFile[] {
  const found = findSources(paths);
  const problems: Diagnostic[] = [...found.problems];
  const sources: SourceFile[] = [];
  for (const path of found.files) {
    try {
      sources.push(readSource(path));
    } catch (error) {
      if (error instanceof Refusal) problems.push(...error.diagnostics);
      else problems.push(errorAt(undefined, `cannot read ${path}: ${describeSystemError(error)}`));
    }
  }
  if (problems.length > 0) throw new Refusal(problems);
  return sources;
}

export type Loaded = ReturnType<typeof compileScala> & {
  readonly program: Program;
  /** What theories are named after. */
  readonly name: string;
  readonly reading?: ReadingReport;
};

/** Throws a `Refusal` with every error that was found. */
export async function loadProgram(
  job: VerifyOptions,
  context: JobContext,
  expression?: string,
): Promise<Loaded> {
  const { files, scala } = job;
  context.progress.update({ activity: "reading the program" });
  const sources = readSources(files);
  const typed = expression === undefined ? [] : [{ path: "--expr", text: expression }];
  context.shareSources([...sources, ...typed]);
  const compiled = compileScala(sources, { expression, scala });
  const { program, diagnostics } = compiled;
  if (program === undefined || hasErrors(diagnostics)) throw new Refusal(diagnostics);
  const loaded = { ...compiled, program, name: basename(resolve(files[0]), ".scala") };
  if (!job.checkReading) return loaded;
  const { checkReading } = await import("./check-reading.js");
  const reading = await checkReading(sources, job, context);
  const unchecked = "--check-reading covers the files, and not the expression of --expr";
  const notes = typed.map(() => warningAt(undefined, unchecked));
  return { ...loaded, reading, diagnostics: [...diagnostics, ...notes] };
}
