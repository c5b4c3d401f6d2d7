/** Finds a Scala 3 compiler, and runs it as a process. */
import { spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { errorAt, Refusal } from "@proofbridge/core";

export interface CompilerRun {
  readonly succeeded: boolean;
  readonly output: string;
}

/** Runs scalac in a folder. The arguments are always of our own making, never a user's text. */
export type Compiler = (parameters: readonly string[], folder: string) => Promise<CompilerRun>;

export interface Limits {
  readonly signal?: AbortSignal;
  /** For each run of the compiler. */
  readonly seconds: number;
}

type Command = readonly [string, ...string[]];

const isWindows = process.platform === "win32";
const longestOutput = 2 ** 20;

export const compilerAdvice =
  "put Scala 3's scalac on PATH, or set PROOFBRIDGE_SCALAC to the class path of scala3-compiler";

export function refuseCheck(problem: string): never {
  throw new Refusal([errorAt(undefined, `--check-reading ${problem}`)]);
}

function findIn(folders: readonly string[], name: string): string | undefined {
  const names = isWindows ? [".exe", ".bat", ".cmd"].map((suffix) => name + suffix) : [name];
  const paths = folders.filter(Boolean).flatMap((folder) => names.map((n) => resolve(folder, n)));
  return paths.find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return statSync(path).isFile();
    } catch {
      return false;
    }
  });
}

function findCommand({ PROOFBRIDGE_SCALAC, JAVA_HOME, PATH = "" }: NodeJS.ProcessEnv): Command {
  const path = PATH.split(delimiter);
  if (!PROOFBRIDGE_SCALAC?.trim()) {
    return [findIn(path, "scalac") ?? refuseCheck(`needs a Scala compiler: ${compilerAdvice}`)];
  }
  const java =
    findIn(JAVA_HOME ? [join(JAVA_HOME, "bin"), ...path] : path, "java") ??
    refuseCheck("needs java, in JAVA_HOME or on PATH, to run the compiler in PROOFBRIDGE_SCALAC");
  const jars = PROOFBRIDGE_SCALAC.trim().split(delimiter).filter(Boolean);
  const classPath = jars.map((jar) => resolve(jar)).join(delimiter);
  const quickStart = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xss64m"];
  return [java, ...quickStart, "-cp", classPath, "dotty.tools.dotc.Main"];
}

/** The compiler that the environment names. Throws a `Refusal` if there is none. */
export function findCompiler(limits: Limits, environment = process.env): Compiler {
  const command = findCommand(environment);
  return (parameters, folder) => run([...command, ...parameters], folder, limits);
}

function run(
  [file, ...parameters]: Command,
  folder: string,
  { signal, seconds }: Limits,
): Promise<CompilerRun> {
  signal?.throwIfAborted();
  // Only a shell can start a batch file. A script starts a JVM in turn, so the group is ended.
  const shell = isWindows && !file.endsWith(".exe");
  const child = spawn(shell ? `"${file}"` : file, parameters, {
    cwd: folder,
    shell,
    detached: !isWindows,
    stdio: ["ignore", "pipe", "pipe"],
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      if (output.length < longestOutput) output += text;
    });
  }
  const stop = (): void => {
    try {
      if (child.pid !== undefined) process.kill(isWindows ? child.pid : -child.pid, "SIGKILL");
    } catch {
      // It has ended.
    }
    for (const stream of [child.stdout, child.stderr]) stream.destroy();
  };
  let problem: string | undefined;
  const timer = setTimeout(() => {
    problem = `stopped scalac after ${seconds} s, a bound that --timeout raises`;
    stop();
  }, seconds * 1000);
  signal?.addEventListener("abort", stop);
  child.on("error", ({ message }) => (problem = `cannot start ${file}: ${message}`));
  return new Promise<number | null>((finish) => child.on("close", finish)).then((code) => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
    signal?.throwIfAborted();
    return problem === undefined ? { succeeded: code === 0, output } : refuseCheck(problem);
  });
}
