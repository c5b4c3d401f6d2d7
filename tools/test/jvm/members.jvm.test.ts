import { readFileSync } from "node:fs";
import { join } from "node:path";
import { installationPath } from "@proofbridge/core";
import { expect, it } from "vitest";
import { ScalaToolchain } from "../../src/jvm/scala-toolchain.js";
import { hasMaven, scalaFilesIn } from "../../src/jvm/scalac.js";

type Table = Record<string, Record<string, string>>;

const tablePath = installationPath("packages/frontend-scala/src/typer/names/real-names.json");

/** Nothing is taken out, as each JDK has other members. */
function withLines(table: Table, lines: readonly string[]): Table {
  const merged = structuredClone(table);
  for (const [section, key, ...entries] of lines.map((line) => line.split(" "))) {
    const known = merged[section][key]?.split(" ") ?? [];
    merged[section][key] = [...new Set([...known, ...entries])].filter(Boolean).sort().join(" ");
  }
  return merged;
}

it.runIf(await hasMaven())(
  "the table of real names lacks nothing that scalac sees; `-u` adds what it does lack",
  async () => {
    const toolchain = await ScalaToolchain.create("3");
    try {
      const sources = scalaFilesIn(join(import.meta.dirname, "members"));
      await toolchain.compile(sources.map((file) => readFileSync(file, "utf8")));
      const lines = (await toolchain.run("members.Main")).trim().split("\n");
      expect(lines.find((line) => line.startsWith("classes String "))).toContain(" isBlank()");
      const table = withLines(JSON.parse(readFileSync(tablePath, "utf8")) as Table, lines);
      await expect(`${JSON.stringify(table, undefined, 2)}\n`).toMatchFileSnapshot(tablePath);
    } finally {
      toolchain.dispose();
    }
  },
  10 * 60_000,
);
