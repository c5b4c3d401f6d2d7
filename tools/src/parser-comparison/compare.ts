import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseScala } from "@proofbridge/frontend-scala";
import { compiledOnce, compilerClassPath, execute, javaCommand } from "../jvm/scalac.js";
import { shapeOf } from "./shape.js";

/** The tree that Scala 3.3's parser makes of each text, or nothing where it rejects one. */
export async function scalacShapes(texts: readonly string[]): Promise<(string | undefined)[]> {
  const printer = join(import.meta.dirname, "ScalacShapes.scala");
  const classPath = await compiledOnce("3", [printer], await compilerClassPath("3"));
  const folder = mkdtempSync(join(tmpdir(), "proofbridge-parser-"));
  try {
    const file = join(folder, "texts");
    writeFileSync(file, texts.join("\0"));
    const output = await execute(javaCommand(classPath, "ScalacShapes", [file]));
    return output
      .split(/\r?\n/, texts.length)
      .map((line) => (line === "rejected" ? undefined : line));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Our tree with no version given, or why the text was not read as Scala 3. */
export function ownShape(text: string): string {
  const { unit, diagnostics } = parseScala({ path: "Test.scala", text });
  if (!unit) return diagnostics[0].message;
  return unit.scala === 3 ? unit.statements.map(shapeOf).join(" ") : "read as Scala 2";
}
