import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

/** For each file that an export wrote, the digests of the contents that are the export's own. */
export type Manifest = ReadonlyMap<string, readonly string[]>;

export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Whether a path, with `/` between its parts, stays below the folder that it starts from. */
export function staysInside(path: string): boolean {
  return path.split("/").every((part) => /^[^\\:\0]+$/.test(part) && !/^\.\.?$/.test(part));
}

/** What is missing or damaged claims no file, and so protects all of them. */
export function readManifest(path: string): Manifest {
  try {
    const entries = Object.entries(JSON.parse(readFileSync(path, "utf8")).files);
    return new Map(
      entries.filter(
        (entry): entry is [string, string[]] => staysInside(entry[0]) && Array.isArray(entry[1]),
      ),
    );
  } catch {
    return new Map();
  }
}

export function manifestText(manifest: Manifest): string {
  const about = "Written by proofbridge, to tell its own files from yours.";
  return `${JSON.stringify({ about, files: Object.fromEntries(manifest) }, undefined, 2)}\n`;
}
