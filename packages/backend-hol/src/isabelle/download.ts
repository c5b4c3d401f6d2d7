import { createHash } from "node:crypto";
import { createWriteStream, existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { errorAt, Refusal } from "@proofbridge/core";
import type { Supervision } from "../api.js";
import { run } from "./process.js";

export interface Release {
  /** The folder that the archive holds. */
  readonly name: string;
  readonly url: string;
  /** In base 64. */
  readonly sha256: string;
}

export const pinnedName = "Isabelle2024";

/** The checksums are those of the Nixpkgs recipe for this release. */
const archives: Partial<Record<NodeJS.Architecture, readonly [string, string]>> = {
  x64: ["linux", "YDqq+KvqNll687BlHSwWKobAoN1EIHZvR+VyQDljkmc="],
  arm64: ["linux_arm", "jXWVv18WwrVnqVX1s4Lnyf7DkOzPa3EdLXYxgtKD+YA="],
};

export function pinnedRelease(
  platform = process.platform,
  arch = process.arch,
): Release | undefined {
  const archive = platform === "linux" ? archives[arch] : undefined;
  if (!archive) return undefined;
  const [variant, sha256] = archive;
  const url = `https://isabelle.in.tum.de/website-${pinnedName}/dist/${pinnedName}_${variant}.tar.gz`;
  return { name: pinnedName, url, sha256 };
}

/** Gives the installation's folder. That appears in one step, whole and checked, or not at all. */
export async function install(
  release: Release,
  folder: string,
  supervision: Supervision = {},
): Promise<string> {
  const home = join(folder, release.name);
  let staging: string | undefined;
  try {
    await mkdir(folder, { recursive: true });
    staging = await mkdtemp(join(folder, ".download-"));
    const archive = join(staging, "archive.tar.gz");
    await fetchArchive(release, archive, supervision);
    supervision.onProgress?.(`Unpacking ${release.name}`);
    const tar = await run("tar", ["-xzf", archive, "-C", staging], supervision.signal);
    if (tar.code !== 0) throw new Error(`tar failed: ${tar.output.trim()}`);
    const unpacked = join(staging, release.name);
    if (!existsSync(join(unpacked, "bin", "isabelle")))
      throw new Error("the archive holds no Isabelle");
    await rename(unpacked, home).catch((error: unknown) => {
      // Another run may have been quicker.
      if (!existsSync(join(home, "bin", "isabelle"))) throw error;
    });
    return home;
  } catch (error) {
    supervision.signal?.throwIfAborted();
    const { message, cause } = error as Error;
    const reason = cause instanceof Error ? cause.message : message;
    throw new Refusal([
      errorAt(undefined, `${release.name} was not installed from ${release.url}: ${reason}`),
    ]);
  } finally {
    if (staging) await rm(staging, { recursive: true, force: true });
  }
}

async function fetchArchive(
  release: Release,
  path: string,
  { signal, onProgress }: Supervision,
): Promise<void> {
  const response = await fetch(release.url, { signal });
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  const megabytes = (bytes: number): number => Math.floor(bytes / 1e6);
  const total = Number(response.headers.get("content-length"));
  const hash = createHash("sha256");
  async function* watched(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    let received = 0;
    for await (const chunk of chunks) {
      if (received === 0 || megabytes(received + chunk.length) > megabytes(received)) {
        const share = `${megabytes(received + chunk.length)}${total ? ` of ${megabytes(total)}` : ""}`;
        onProgress?.(`Downloading ${release.name}: ${share} MB`);
      }
      received += chunk.length;
      hash.update(chunk);
      yield chunk;
    }
  }
  await pipeline(watched(response.body), createWriteStream(path));
  if (hash.digest("base64") !== release.sha256)
    throw new Error("its checksum is not the expected one");
}
