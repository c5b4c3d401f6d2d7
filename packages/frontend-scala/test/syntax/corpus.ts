import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { installationPath } from "@proofbridge/core";
import { decodeSource } from "../../src/syntax/decode.js";

export function sourcesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".scala"))
    .sort()
    .map((name) => decodeSource(name, readFileSync(join(folder, name))));
}

export const librarySources = sourcesIn(
  installationPath("packages", "frontend-scala", "assets", "library"),
);
