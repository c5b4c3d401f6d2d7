import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { sha256 } from "./fingerprints.js";

/** JSON values under keys. A store may forget, but never gives back what it was not given. */
export interface Store {
  get(key: string): unknown;
  set(key: string, value: unknown): void;
}

const keptMilliseconds = 30 * 24 * 60 * 60 * 1000;
const versionFolderName = /^[0-9a-f]{16}$/;

/**
 * One file for each entry, in a folder for each version of the product. An entry begins with a
 * checksum of its key and value, so one that is half written, written twice at once or damaged
 * reads as absent, and no lock is needed. Where it cannot write, it remembers in memory.
 */
export class DiskStore implements Store {
  private readonly folder: string;
  private readonly memory = new Map<string, unknown>();
  private ready = false;

  constructor(root: string, version: string) {
    this.folder = join(root, sha256(version).slice(0, 16));
  }

  get(key: string): unknown {
    if (!this.memory.has(key)) this.memory.set(key, this.read(key));
    return this.memory.get(key);
  }

  set(key: string, value: unknown): void {
    this.memory.set(key, value);
    const text = JSON.stringify(value);
    try {
      this.makeFolder();
      writeFileSync(this.fileOf(key), `${sha256(key + text)}\n${text}`);
    } catch {
      // The folder may be read-only, or removed since it was made.
      this.ready = false;
    }
  }

  private fileOf(key: string): string {
    return join(this.folder, sha256(key));
  }

  private read(key: string): unknown {
    try {
      const [checksum, text] = readFileSync(this.fileOf(key), "utf8").split("\n");
      return checksum === sha256(key + text) ? JSON.parse(text) : undefined;
    } catch {
      return undefined;
    }
  }

  private makeFolder(): void {
    if (this.ready) return;
    const isNew = mkdirSync(this.folder, { recursive: true, mode: 0o700 }) !== undefined;
    this.ready = true;
    if (isNew) removeIdleVersions(dirname(this.folder));
  }
}

function removeIdleVersions(root: string): void {
  for (const name of readdirSync(root).filter((entry) => versionFolderName.test(entry))) {
    const folder = join(root, name);
    if (Date.now() - statSync(folder).mtimeMs > keptMilliseconds) {
      rmSync(folder, { recursive: true, force: true });
    }
  }
}
