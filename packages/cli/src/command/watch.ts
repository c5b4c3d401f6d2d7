import { realpathSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { findSources, isSearched } from "../disk/source-paths.js";

/** An editor's save is often several writes. */
const settleMilliseconds = 20;
/** No event tells of a folder that comes back, and some file systems send none at all. */
const scanMilliseconds = 1000;

/** Watches the sources below some paths. Events only prompt a scan, which says what has changed. */
class SourceWatcher {
  private watcher?: FSWatcher;
  private sources = "";
  private roots?: string;
  private settling?: NodeJS.Timeout;
  private readonly scanning = setInterval(() => this.settle(), scanMilliseconds);

  constructor(
    private readonly paths: readonly string[],
    private readonly onChange: () => void,
  ) {
    this.rescan();
  }

  async close(): Promise<void> {
    clearInterval(this.scanning);
    clearTimeout(this.settling);
    await this.watcher?.close();
  }

  /** Says whether a source or a given path has changed, come or gone since the last scan. */
  private rescan(): boolean {
    const roots = this.paths.map((path) => ifPresent(() => realpathSync(path))[0] ?? resolve(path));
    const identities = roots.map((root) => `${root} ${ifPresent(() => statSync(root).ino)}`).join();
    const hasNewRoots = identities !== this.roots;
    if (hasNewRoots) this.watchAnew(roots);
    this.roots = identities;
    const previous = this.sources;
    const { files } = findSources(this.paths);
    this.sources = files.map((file) => `${file}\0${ifPresent(() => stampOf(file))}`).join("\0");
    return hasNewRoots || this.sources !== previous;
  }

  private watchAnew(roots: string[]): void {
    void this.watcher?.close();
    const ignored = (path: string): boolean => !roots.includes(path) && !isSearched(basename(path));
    const settle = (): void => this.settle();
    this.watcher = watch(roots, { ignored, ignoreInitial: true, atomic: false })
      .on("ready", settle)
      .on("raw", settle)
      .on("error", settle);
  }

  private settle(): void {
    this.settling ??= setTimeout(() => {
      this.settling = undefined;
      if (this.rescan()) this.onChange();
    }, settleMilliseconds);
  }
}

function stampOf(file: string): string {
  const { ino, size, mtimeMs } = statSync(file);
  return `${ino} ${size} ${mtimeMs}`;
}

/** Files come and go while they are watched, and a run reports those that cannot be read. */
function ifPresent<T>(action: () => T): T[] {
  try {
    return [action()];
  } catch {
    return [];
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
    await watcher.close();
  }
}
