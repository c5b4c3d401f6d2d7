import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { checkProgram, type Program } from "@proofbridge/core";
import { expect } from "vitest";
import { compileScala, type CompileOptions } from "../../src/index.js";

/** The name and the path of each program in a folder beside this file. */
export function programsIn(folder: string): [string, string][] {
  const path = join(import.meta.dirname, folder);
  const names = readdirSync(path).filter((name) => name.endsWith(".scala"));
  return names.sort().map((name) => [name, join(path, name)]);
}

export const sourceAt = (path: string) => ({
  path: basename(path),
  text: readFileSync(path, "utf8"),
});

/** Compiles a program that must be accepted, and checks the IR's types. */
export function compiled(
  source: string | { path: string; text: string },
  options?: CompileOptions,
) {
  const file = typeof source === "string" ? { path: "Test.scala", text: source } : source;
  const { program, diagnostics, expression } = compileScala([file], options);
  expect(diagnostics).toEqual([]);
  expect(checkProgram(program as Program)).toEqual([]);
  return { program: program as Program, expression };
}
