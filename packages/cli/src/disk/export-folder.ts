import * as fs from "node:fs";
import { dirname, join, posix } from "node:path";
import { type Diagnostic, errorAt, Refusal, warningAt } from "@proofbridge/core";
import type { Output } from "../api/protocol.js";
import type { FileReport } from "../api/report.js";
import { digest, type Manifest, manifestText, readManifest, staysInside } from "./manifest.js";
import { describeSystemError } from "./system-error.js";

export interface Written {
  readonly files: readonly FileReport[];
  readonly warnings: readonly Diagnostic[];
}

/**
 * Makes the folder hold the export's files and no stale ones, or refuses and changes nothing. It is
 * synchronous so that no signal handler can end the process halfway.
 */
export function writeExport(output: Output): Written {
  try {
    return update(output);
  } catch (error) {
    const cause = describeSystemError(error);
    throw new Refusal([errorAt(undefined, `cannot write to ${output.folder}: ${cause}`)]);
  }
}

function update(output: Output): Written {
  const { folder, files } = output;
  const manifestName = `.proofbridge-${output.kind}.json`;
  const before = readManifest(join(folder, manifestName));
  const after: Manifest = new Map(files.map(({ path, text }) => [path, [digest(text)]]));
  if (after.size < files.length || !files.every(({ path }) => staysInside(path))) {
    throw new Error("an export names a file twice, or one outside its folder");
  }

  const paths = [...new Set([...after.keys(), ...before.keys()])];
  const ours = (path: string): string[] => [before, after].flatMap((m) => m.get(path) ?? []);
  const present = new Map(paths.map((path) => [path, contentOf(folder, path, ours(path))]));
  const isIn = (manifest: Manifest, path: string): boolean =>
    manifest.get(path)?.includes(present.get(path) ?? "") ?? false;

  const changed = files.filter(({ path }) => !isIn(after, path));
  const conflicts = changed.flatMap(({ path }) => {
    const content = present.get(path);
    if (content === undefined || isIn(before, path)) return [];
    const shown = join(folder, path);
    if (content === "obstacle") return `${shown} is in the way of the export; move it`;
    if (output.force) return [];
    const history = before.has(path) ? "was edited after" : "was not written by";
    return `${shown} ${history} an earlier export; move it, or overwrite it with --force`;
  });
  if (conflicts.length > 0) throw new Refusal(conflicts.map((text) => errorAt(undefined, text)));

  const stale = paths.filter((path) => !after.has(path) && present.get(path) !== undefined);
  const removed = stale.filter((path) => isIn(before, path));

  fs.mkdirSync(folder, { recursive: true });
  const staging = fs.mkdtempSync(join(folder, ".proofbridge-staging-"));
  try {
    // Even if the process is killed between two renames, the manifest owns every file of ours.
    const during = manifestText(new Map(paths.map((path) => [path, ours(path)])));
    const steps = [
      { path: manifestName, text: during },
      ...changed,
      { path: manifestName, text: manifestText(after) },
    ];
    steps.forEach(({ text }, index) => fs.writeFileSync(join(staging, String(index)), text));
    steps.forEach(({ path }, index) => {
      if (index === steps.length - 1) removed.forEach((old) => remove(folder, old));
      fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
      fs.renameSync(join(staging, String(index)), join(folder, path));
    });
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }

  const entry = (path: string, change: FileReport["change"]): FileReport => ({
    path: join(folder, path),
    change,
  });
  return {
    files: [
      ...files.map(({ path }) => entry(path, isIn(after, path) ? "unchanged" : "written")),
      ...removed.map((path) => entry(path, "removed")),
    ],
    warnings: stale
      .filter((path) => !isIn(before, path))
      .map((path) => `${join(folder, path)} is no longer exported, but was edited and so is kept`)
      .map((message) => warningAt(undefined, message)),
  };
}

/** A file's digest, "link", "obstacle" for what no file can replace, or nothing. */
function contentOf(folder: string, path: string, ours: readonly string[]): string | undefined {
  for (const parent of parentsOf(path).reverse()) {
    const stats = fs.lstatSync(join(folder, parent), { throwIfNoEntry: false });
    if (stats === undefined) return undefined;
    if (!stats.isDirectory()) return "obstacle";
  }
  const stats = fs.lstatSync(join(folder, path), { throwIfNoEntry: false });
  if (stats === undefined) return undefined;
  if (stats.isFile()) return digestOf(fs.readFileSync(join(folder, path)), ours);
  return stats.isSymbolicLink() ? "link" : "obstacle";
}

/** A file of ours is still ours where git has turned its line ends to CRLF. */
function digestOf(bytes: Buffer, ours: readonly string[]): string {
  const restored = digest(Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1"));
  return ours.includes(restored) ? restored : digest(bytes);
}

/** Innermost first. */
function parentsOf(path: string): string[] {
  const parent = posix.dirname(path);
  return parent === "." ? [] : [parent, ...parentsOf(parent)];
}

/** Removes a file, and the folders that this leaves empty. */
function remove(folder: string, path: string): void {
  fs.rmSync(join(folder, path));
  for (const parent of parentsOf(path)) {
    if (fs.readdirSync(join(folder, parent)).length > 0) return;
    fs.rmdirSync(join(folder, parent));
  }
}
