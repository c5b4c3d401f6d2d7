import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { cachePath, errorAt, Refusal } from "@proofbridge/core";
import type { Isabelle, Supervision } from "../api.js";
import { install, pinnedName, pinnedRelease } from "./download.js";
import { run } from "./process.js";

export interface SearchOptions extends Supervision {
  /** An installation's folder, or the `isabelle` command itself. */
  readonly base?: string;
  /** Install the pinned release if there is no other. */
  readonly download?: boolean;
}

const oldestYear = 2024;
export const supportedReleases = `Isabelle${oldestYear} or later`;

export const isabelleAdvice =
  `install ${supportedReleases} from https://isabelle.in.tum.de and put its bin folder on PATH, ` +
  "set ISABELLE_HOME or pass --isabelle:base=DIR; on Linux, --isabelle:download installs it";

function isCommand(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function commandIn(base: string): string | undefined {
  const homes = [base, join(base, pinnedName)];
  return [base, ...homes.map((home) => join(home, "bin", "isabelle"))].find(isCommand);
}

function refuse(message: string): never {
  throw new Refusal([errorAt(undefined, message)]);
}

async function download(folder: string, options: SearchOptions): Promise<string | undefined> {
  const release =
    pinnedRelease() ?? refuse(`--isabelle:download works only on Linux; ${isabelleAdvice}`);
  return commandIn(await install(release, folder, options));
}

async function locate(options: SearchOptions): Promise<string | undefined> {
  const { base } = options;
  if (base) {
    const command =
      commandIn(base) ?? (options.download ? await download(base, options) : undefined);
    return command ?? refuse(`--isabelle:base: ${base} holds no bin/isabelle`);
  }
  const { ISABELLE_HOME: home, PATH: path = "" } = process.env;
  const onPath = path
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, "isabelle"));
  const found =
    (home && commandIn(home)) || onPath.find(isCommand) || commandIn(cachePath("isabelle"));
  return found ?? (options.download ? download(cachePath("isabelle"), options) : undefined);
}

/** Looks in `base`, or else in `ISABELLE_HOME`, on `PATH` and among earlier downloads. */
export async function findIsabelle(options: SearchOptions = {}): Promise<Isabelle | undefined> {
  const command = await locate(options);
  if (!command) return undefined;
  const executable = resolve(command);
  const ask = async (...operands: readonly string[]): Promise<string> => {
    const { code, output } = await run(executable, operands, options.signal);
    options.signal?.throwIfAborted();
    if (code !== 0) refuse(`${executable} does not run: ${output.trim().split("\n")[0]}`);
    return output.trim().split("\n").at(-1) ?? "";
  };
  const [version, heaps] = await Promise.all([
    ask("version"),
    ask("getenv", "-b", "ISABELLE_HEAPS"),
  ]);
  if (Number(/^Isabelle(\d{4})/.exec(version)?.[1]) < oldestYear) {
    refuse(`${executable} is ${version}, which is too old; ${isabelleAdvice}`);
  }
  return { executable, version, heaps };
}
