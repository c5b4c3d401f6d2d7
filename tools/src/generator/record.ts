import type { BatchRunner, JvmOutcome } from "../jvm/batch-runner.js";
import { type GeneratedProgram, generateProgram } from "./writing/program.js";

/** A program with what the JVM made of it. It holds the text, so it outlasts a change of generator. */
export interface Recorded extends GeneratedProgram {
  readonly jvm: JvmOutcome;
}

/** Enough to repay the start of a compiler run, and few enough to keep its heap small. */
const batchSize = 200;

/** Generates the programs of the seeds from `first` to `last`, and runs them on the JVM. */
export async function* record(
  runner: BatchRunner,
  first: number,
  last: number,
): AsyncGenerator<Recorded> {
  for (let start = first; start <= last; start += batchSize) {
    const length = Math.min(batchSize, last - start + 1);
    const programs = Array.from({ length }, (_, index) => generateProgram(start + index));
    const outcomes = await runner.run(programs.map(({ text }) => text));
    yield* programs.map((program, index) => ({ ...program, jvm: outcomes[index] }));
  }
}
