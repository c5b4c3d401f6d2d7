import { type FSWatcher, realpathSync, statSync, watch } from "node:fs";
import { dirname } from "node:path";
import { findSources } from "../disk/source-paths.js";

/** An editor's save is often several writes. */
const settleMilliseconds = 20;

/** Watches the sources below some paths, through their folders, since editors replace files. */
class SourceWatcher {
  private watchers: FSWatcher[] = [];
  private state = "";
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly paths: readonly string[],
    private readonly onChange: () => void,
  ) {
    this.rescan();
  }

  close(): void {
    clearTimeout(this.timer);
    for (const watcher of this.watchers) watcher.close();
  }

  /** Says whether a source has changed, come or gone since the last scan. */
  private rescan(): boolean {
    this.close();
    const { files, folders } = findSources(this.paths);
    const targets = files.flatMap((file) => ifPresent(() => realpathSync(file)));
    const watched = new Set([...folders, ...[...this.paths, ...targets].map(dirname)]);
    this.watchers = [...watched].flatMap((folder) =>
      ifPresent(() => watch(folder, () => this.settle()).on("error", () => this.settle())),
    );
    const previous = this.state;
    this.state = files.map((file) => `${file}\0${ifPresent(() => stampOf(file))}`).join("\0");
    return this.state !== previous;
  }

  private settle(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      if (this.rescan()) this.onChange();
    }, settleMilliseconds);
  }
}

function stampOf(file: string): string {
  const { ino, size, mtimeMs } = statSync(file);
  return `${ino} ${size} ${mtimeMs}`;
}

/** Files come and go while they are watched. Other failures, such as too many watches, count. */
function ifPresent<T>(action: () => T): T[] {
  try {
    return [action()];
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR" || code === "EACCES") return [];
    throw error;
  }
}

/** Calls `run` now and after every change, until `stop`. A change aborts a run that it outdates. */
export async function runOnEveryChange(
  paths: readonly string[],
  stop: AbortSignal,
  run: (outdated: AbortSignal) => Promise<void>,
): Promise<void> {
  let round = new AbortController();
  const endRound = (): void => round.abort();
  const watcher = new SourceWatcher(paths, endRound);
  stop.addEventListener("abort", endRound);
  try {
    while (!stop.aborted) {
      round = new AbortController();
      const { signal } = round;
      const ended = new Promise((resolve) => signal.addEventListener("abort", resolve));
      await run(signal).catch((error: unknown) => {
        if (!signal.aborted) throw error;
      });
      await ended;
    }
  } finally {
    watcher.close();
  }
}
