import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { installationPath } from "@proofbridge/core";

export interface Cost {
  readonly seconds: number;
  /** Known only of Node programs. */
  readonly cpuSeconds?: number;
  readonly mebibytes?: number;
}

export type CommandLine = readonly [program: string, ...words: string[]];

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

function node(...words: readonly string[]): CommandLine {
  return [process.execPath, "--require", beside("usage.cjs"), ...words];
}

export const floor: CommandLine = node(beside("floor.cjs"));

export const commandPath: string = installationPath("bin", "proofbridge.js");

export function proofbridge(...words: readonly string[]): CommandLine {
  return node(commandPath, ...words, "--no-cache");
}

/** A run that fails has measured nothing, and throws. */
export function measure([program, ...words]: CommandLine): Cost {
  const started = performance.now();
  const { status, output, error } = spawnSync(program, words, {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - started) / 1000;
  if (error) throw error;
  if (status !== 0) throw new Error(`${words.join(" ")} failed:\n${output.join("").slice(-2000)}`);
  if (!output[3]) return { seconds };
  const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(output[3]);
  return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, mebibytes: maxRSS / 1024 };
}

export function medianBy<T>(items: readonly T[], valueOf: (item: T) => number): T {
  return items.toSorted((left, right) => valueOf(left) - valueOf(right))[items.length >> 1];
}

/** The median run of each command. They take turns, so that a busy moment slows them alike. */
export function compare(commands: readonly CommandLine[], runs: number): Cost[] {
  const rounds = Array.from({ length: runs }, () => commands.map(measure));
  return commands.map((_, index) =>
    medianBy(
      rounds.map((round) => round[index]),
      ({ seconds }) => seconds,
    ),
  );
}
