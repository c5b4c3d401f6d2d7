import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";

export interface Step {
  readonly name: string;
  /** Listed only when the step's turn comes, since earlier steps add files. */
  inputs(): readonly string[];
  /** The step runs again if one of these is gone. */
  outputs(): readonly string[];
  run(): Promise<unknown>;
}

/** The files at or below each path that exists, in a fixed order. */
export function filesIn(...paths: readonly string[]): string[] {
  return paths.filter(existsSync).flatMap((path) =>
    statSync(path).isDirectory()
      ? filesIn(
          ...readdirSync(path)
            .sort()
            .map((name) => join(path, name)),
        )
      : [path],
  );
}

export function hashFiles(files: readonly string[]): string {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(file)).update("\0");
  return hash.digest("hex");
}

/** Runs the step unless its last successful run had the same inputs. Says whether it ran. */
export async function runIfStale(step: Step, stampFolder: string): Promise<boolean> {
  const stamp = join(stampFolder, step.name);
  const inputs = hashFiles(step.inputs());
  const state = (): string => [inputs, ...step.outputs().filter(existsSync)].join("\n");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === state()) return false;
  rmSync(stamp, { force: true });
  await step.run();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, state());
  return true;
}
