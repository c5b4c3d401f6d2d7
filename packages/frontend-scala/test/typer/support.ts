import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { installationPath } from "@proofbridge/core";
import { parseScala } from "../../src/syntax/parse.js";
import { indexLibrary, typeProgram } from "../../src/typer/index.js";

export function scalaFiles(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => name.endsWith(".scala"))
    .sort()
    .map((name) => join(folder, name));
}

export function parse(path: string, text = readFileSync(path, "utf8")) {
  const { unit, diagnostics } = parseScala({ path, text });
  if (!unit) throw new Error(JSON.stringify(diagnostics));
  return unit;
}

const bundled = ["library", "prelude"].flatMap((part) =>
  scalaFiles(installationPath("packages", "frontend-scala", "assets", part)),
);
const units = new Map(bundled.map((path) => [path, parse(path)]));

export const library = {
  index: indexLibrary([...units.values()]),
  load: (path: string) => units.get(path)!,
};

export const typeFile = (path: string) => typeProgram([parse(path)], library);

export const typeTexts = (...texts: string[]) =>
  typeProgram(
    texts.map((text, index) => parse(`File${index + 1}.scala`, text)),
    library,
  );
