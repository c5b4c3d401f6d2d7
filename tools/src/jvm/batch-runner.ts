import { type ChildProcessByStdio, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { installationPath } from "@proofbridge/core";
import { compiledOnce, libraryClassPath } from "./scalac.js";

export interface JvmOutcome {
  /** `rejected` by scalac; `idle` if it has no parameterless `check` or `run`. */
  readonly status: "returns" | "throws" | "hangs" | "rejected" | "idle";
  /** The value as it prints, the exception's class, or scalac's first error. */
  readonly detail: string;
}

/** One warm JVM that compiles programs with Scala 3, many at a time, and runs each apart. */
export class BatchRunner {
  private readonly lines: AsyncIterator<string>;
  private errors = "";

  private constructor(private readonly java: ChildProcessByStdio<Writable, Readable, Readable>) {
    this.lines = createInterface({ input: java.stdout })[Symbol.asyncIterator]();
    java.stderr.on("data", (chunk) => (this.errors += chunk));
    for (const source of [java, java.stdin])
      source.on("error", (error: Error) => (this.errors += error.message));
  }

  /** The JVM's optimising compiler repays its cost only over thousands of programs. */
  static async start({ optimise = false } = {}): Promise<BatchRunner> {
    const library = await libraryClassPath("3");
    const source = installationPath("tools", "src", "jvm", "BatchRunner.scala");
    const classPath = await compiledOnce("3", [source], library);
    const options = ["-XX:+UseSerialGC", "-Xss16m", "-Xms1g", "-Xmx2g"];
    if (!optimise) options.push("-XX:TieredStopAtLevel=1");
    const main = ["-cp", classPath, "proofbridge.tools.BatchRunner", library];
    return new BatchRunner(spawn("java", [...options, ...main]));
  }

  /** Each text is a program of its own. Only one call may be under way at a time. */
  async run(texts: readonly string[]): Promise<JvmOutcome[]> {
    if (texts.length === 0) return [];
    const encoded = texts.map((text) => Buffer.from(`${text}\n`).toString("base64"));
    this.java.stdin.write(`${encoded.join(" ")}\n`);
    const outcomes: JvmOutcome[] = [];
    while (outcomes.length < texts.length) {
      const line = await this.lines.next();
      if (line.done) throw new Error(`the JVM ended early\n${this.errors}`);
      const [status, detail] = line.value.split(" ") as [JvmOutcome["status"], string];
      outcomes.push({ status, detail: Buffer.from(detail, "base64").toString() });
    }
    return outcomes;
  }

  close(): void {
    this.java.kill();
  }
}
