import { spawn } from "node:child_process";
import { supervise } from "@proofbridge/core";

export interface Finished {
  /** Null if it could not start or was stopped by a signal. */
  readonly code: number | null;
  /** Standard output and standard error together. */
  readonly output: string;
}

const millisecondsToShutDown = 5000;
const mostOutput = 1 << 22;

/**
 * Runs a command to its end, and never rejects. It is asked to stop before it is killed, because
 * Isabelle ends its ML process only on the way out.
 */
export function run(
  executable: string,
  operands: readonly string[],
  signal?: AbortSignal,
): Promise<Finished> {
  if (signal?.aborted) return Promise.resolve({ code: null, output: "" });
  return new Promise((resolve) => {
    const child = spawn(executable, operands, { stdio: ["ignore", "pipe", "pipe"] });
    let output = "";
    supervise(child, signal, millisecondsToShutDown);
    const finish = (code: number | null): void => resolve({ code, output });
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        if (output.length < mostOutput) output += text;
      });
    }
    child.on("close", finish).on("error", (error) => {
      output += error.message;
      finish(null);
    });
  });
}
