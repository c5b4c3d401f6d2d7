import { randomBytes } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { OutputFile } from "@proofbridge/core";
import type { Isabelle, ProvingOptions } from "../api.js";
import { rootFile } from "../render.js";
import { assetPath } from "../reserved.js";
import { run } from "./process.js";

export interface Place {
  readonly theory: string;
  readonly line: number;
}

/** What `driver.ML` writes. */
export type Event = Place &
  (
    | { readonly kind: "reached" }
    | {
        readonly kind: "attempt";
        readonly method?: string;
        readonly warnings: readonly string[];
        readonly milliseconds: number;
      }
    | {
        readonly kind: "audit";
        readonly name: string;
        readonly oracles: readonly string[];
        readonly lemmas: readonly string[];
      }
    | {
        readonly kind: "script";
        readonly oracles: readonly string[];
        readonly axioms: readonly string[];
      }
  );

export interface Failure {
  readonly message: string;
  readonly place?: Place;
}

export interface Job {
  readonly files: readonly OutputFile[];
  readonly theories: readonly string[];
  /** Imports words or multisets, which the base session has ready. */
  readonly needsBase: boolean;
  /** Seconds without an event after which Isabelle counts as stuck. */
  readonly patience: number;
  onEvent(event: Event): void;
}

const baseSession = "Proofbridge_Base";
const millisecondsBetweenReads = 200;
/** Isabelle may have to build HOL or the base session before the first event. */
const secondsToStart = 3600;

/** Runs `isabelle build` once on a temporary session, and gives the errors that it printed. */
export async function build(
  isabelle: Isabelle,
  job: Job,
  options: ProvingOptions,
): Promise<Failure[]> {
  const folder = await mkdtemp(join(tmpdir(), "proofbridge-"));
  // Isabelle skips a session that it has built before under the same name.
  const session = `Proofbridge_Run_${randomBytes(6).toString("hex")}`;
  const stuck = new AbortController();
  const signal = AbortSignal.any([stuck.signal, ...(options.signal ? [options.signal] : [])]);
  const watchdog = (seconds: number): NodeJS.Timeout =>
    setTimeout(() => stuck.abort(), Math.min(seconds * 1000, 2 ** 31 - 1));
  let timer = watchdog(secondsToStart);
  const readEvents = eventReader(join(folder, "events"), (event) => {
    clearTimeout(timer);
    timer = watchdog(job.patience);
    job.onEvent(event);
  });
  const poll = setInterval(readEvents, millisecondsBetweenReads);
  try {
    const parent = job.needsBase && (await hasBase(isabelle, options)) ? baseSession : "HOL";
    const files = [rootFile(session, parent, job.theories, true), ...job.files];
    await Promise.all(files.map(({ path, text }) => writeFile(join(folder, path), text)));
    options.onProgress?.(
      `Starting Isabelle${parent === "HOL" ? "" : "; its first run builds a base session"}`,
    );
    const threads = options.jobs ? ["-o", `threads=${options.jobs}`] : [];
    const folders = ["-d", assetPath("base"), "-d", folder];
    const { code, output } = await run(
      isabelle.executable,
      ["build", ...threads, ...folders, session],
      signal,
    );
    readEvents();
    if (signal.aborted)
      return [{ message: stuck.signal.aborted ? "it stopped answering" : "it was interrupted" }];
    return code === 0 ? [] : failuresIn(output);
  } finally {
    clearInterval(poll);
    clearTimeout(timer);
    await Promise.all([
      rm(folder, { recursive: true, force: true }),
      removeLogs(isabelle, session),
    ]);
  }
}

/** Whether the base session may be used: it is built already, or may be built now. */
async function hasBase(
  { executable }: Isabelle,
  { build = true, signal }: ProvingOptions,
): Promise<boolean> {
  const dryRun = ["build", "-n", "-b", "-d", assetPath("base"), baseSession];
  return build || (await run(executable, dryRun, signal)).code === 0;
}

async function removeLogs({ heaps }: Isabelle, session: string): Promise<void> {
  const platforms = await readdir(heaps).catch(() => []);
  const logs = platforms.flatMap((platform) =>
    ["", ".db", ".gz"].map((extension) => join(heaps, platform, "log", session + extension)),
  );
  await Promise.allSettled(logs.map((log) => rm(log)));
}

function eventReader(path: string, onEvent: (event: Event) => void): () => void {
  let consumed = 0;
  return () => {
    if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) <= consumed) return;
    const bytes = readFileSync(path);
    const end = bytes.lastIndexOf("\n") + 1;
    const lines = bytes.toString("utf8", consumed, end).split("\n");
    consumed = Math.max(consumed, end);
    for (const event of lines.map(parseEvent)) if (event) onEvent(event);
  };
}

/** A line that was cut short or garbled costs only the lemma that it was about. */
function parseEvent(line: string): Event | undefined {
  try {
    return JSON.parse(line) as Event;
  } catch {
    return undefined;
  }
}

/** Isabelle prints an error as lines that start with `***`, and ends it with the command's place. */
export function failuresIn(output: string): Failure[] {
  const place = /\s*\(line (\d+) of "(?:[^"]*\/)?([^"/]+)\.thy"\)/;
  const lines = output
    .split("\n")
    .flatMap((line) => (line.startsWith("***") ? [line.slice(4)] : []));
  const failures = lines
    .join("\n")
    .split(/(?<=^At command .*)\n/m)
    .flatMap((text): Failure[] => {
      const [, line, theory] = place.exec(text) ?? [];
      const message = text
        .replace(/^At command .*/m, "")
        .replace(new RegExp(place, "g"), "")
        .trim();
      return message ? [{ message, ...(theory && { place: { theory, line: Number(line) } }) }] : [];
    });
  return failures.length > 0
    ? failures
    : [{ message: output.trim().split("\n").at(-1) || "it crashed" }];
}
