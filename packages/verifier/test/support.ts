import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Program } from "@proofbridge/core";
import { compileScala } from "@proofbridge/frontend-scala";

export function scalaFilesIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => name.endsWith(".scala")).sort();
}

export function compileText(text: string, path = "Test.scala"): Program {
  const { program, diagnostics } = compileScala([{ path, text }]);
  if (!program) throw new Error(JSON.stringify(diagnostics));
  return program;
}

export function compileFile(...segments: string[]): Program {
  const path = join(...segments);
  return compileText(readFileSync(path, "utf8"), basename(path));
}
