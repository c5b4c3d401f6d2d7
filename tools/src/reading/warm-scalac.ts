import { type ChildProcessByStdio, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { installationPath } from "@proofbridge/core";
import type { Compiler } from "@proofbridge/frontend-scala/scalac";
import { javaCommand } from "../jvm/scalac.js";

interface Jvm {
  readonly folder: string;
  readonly java: ChildProcessByStdio<Writable, Readable, null>;
  readonly answers: AsyncIterator<string>;
}

const longestRunMilliseconds = 600_000;

/** A scalac that keeps its JVM for as long as it is run in the same folder, one run at a time. */
export class WarmScalac {
  private jvm?: Jvm;

  constructor(private readonly classPath: string) {}

  readonly run: Compiler = async (parameters, folder) => {
    const { java, answers } = this.jvmIn(folder);
    java.stdin.write(`${parameters.join("\t")}\n`);
    const timer = setTimeout(() => java.kill(), longestRunMilliseconds);
    const answer = await answers.next();
    clearTimeout(timer);
    if (answer.done) throw new Error("scalac's JVM ended before it answered");
    const [status, output] = answer.value.split(" ");
    return { succeeded: status === "true", output: Buffer.from(output, "base64").toString() };
  };

  close(): void {
    this.jvm?.java.kill();
    this.jvm = undefined;
  }

  private jvmIn(folder: string): Jvm {
    if (this.jvm?.folder === folder) return this.jvm;
    this.close();
    const source = installationPath("tools", "src", "reading", "WarmScalac.java");
    const [command, ...parameters] = javaCommand(this.classPath, source, []);
    const java = spawn(command, ["-XX:ReservedCodeCacheSize=256m", "-Xms512m", ...parameters], {
      cwd: folder,
      stdio: ["pipe", "pipe", "inherit"],
    });
    const answers = createInterface({ input: java.stdout })[Symbol.asyncIterator]();
    return (this.jvm = { folder, java, answers });
  }
}
