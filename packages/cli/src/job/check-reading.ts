import { Refusal, type SourceFile } from "@proofbridge/core";
import { findCompiler, judge, readingOf, Workshop } from "@proofbridge/frontend-scala/scalac";
import type { VerifyOptions } from "../api/options.js";
import type { ReadingReport } from "../api/report.js";
import type { JobContext } from "./context.js";
import { Misreading } from "./misreading.js";

/** A large project takes scalac a minute, on a machine that is not busy. */
const leastSeconds = 300;

/** Throws a `Refusal` if scalac is missing or rejects the program, and a `Misreading` if it disagrees. */
export async function checkReading(
  sources: readonly SourceFile[],
  { scala, timeout = 0 }: VerifyOptions,
  { signal, progress }: JobContext,
): Promise<ReadingReport> {
  const doing = (activity: string): void => progress.update({ activity });
  const compiler = findCompiler({ signal, seconds: leastSeconds + 2 * timeout });
  doing("starting scalac");
  const workshop = await Workshop.open(compiler, () =>
    doing("compiling the library with scalac, once"),
  );
  const reading = readingOf(sources, { scala });
  doing("compiling the program with scalac");
  const result = await workshop.compile(reading.files, compiler);
  doing("comparing the readings");
  const judgement = judge(reading, result);
  if (judgement.status === "disputed") throw new Misreading(judgement.diagnostics);
  if (judgement.status !== "confirmed") throw new Refusal(judgement.diagnostics);
  return { confirmed: true, compiler: `scalac ${workshop.version}`, compared: judgement.compared };
}
