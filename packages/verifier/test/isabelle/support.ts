import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { findIsabelle, proveAllWithIsabelle, type TheoryRequest } from "@proofbridge/backend-hol";
import * as ir from "@proofbridge/core";
import { compileScala, decodeSource } from "@proofbridge/frontend-scala";
import { test } from "vitest";

export function testWithIsabelle(name: string, body: () => Promise<void>, ...needs: unknown[]) {
  test.skipIf([process.env.ISABELLE_HOME, ...needs].some((need) => !need))(name, body, 7_200_000);
}

export function scalaFilesIn(...folders: string[]): string[] {
  return folders.flatMap((folder) =>
    readdirSync(folder).flatMap((file) => (file.endsWith(".scala") ? [join(folder, file)] : [])),
  );
}

export const programFolder = join(import.meta.dirname, "programs");

export function requestFor(source: ir.Program, name: string, origin = "user"): TheoryRequest {
  const { program, obligationsOf, parameterInvariantsOf } = ir.prepare(source);
  const roots = program.functions.filter((f) => f.origin === origin).map(({ id }) => id);
  const obligations = roots.flatMap((id) => obligationsOf(id));
  return { program, roots, obligations, parameterInvariantsOf, name };
}

export function requestForText(name: string, text: string, path = `${name}.scala`): TheoryRequest {
  const { program, diagnostics } = compileScala([decodeSource(path, Buffer.from(text))]);
  if (!program) throw new ir.Refusal(diagnostics);
  return requestFor(program, name);
}

export function requestForFile(path: string, name = basename(path, ".scala")): TheoryRequest {
  return requestForText(name, readFileSync(path, "utf8"), path);
}

/** One for each file that the frontend accepts, under names that differ. */
export function requestsForFiles(paths: readonly string[]): TheoryRequest[] {
  return paths.flatMap((path, index) => {
    try {
      return [requestForFile(path, `${basename(path, ".scala")}_${index}`)];
    } catch (error) {
      if (error instanceof ir.Refusal) return [];
      throw error;
    }
  });
}

/** Each program's results, with the obligations as `function: kind`. */
export async function prove(requests: TheoryRequest[], options = {}) {
  const results = await proveAllWithIsabelle(await findIsabelle(), requests, options);
  return results.map((result, index) => {
    const { functionOf } = ir.definitionsOf(requests[index].program);
    const verdicts = [...result.outcomes].map(([{ owner, kind }, outcome]) => ({
      label: `${ir.displayName(functionOf(owner).id)}: ${kind}`,
      ...outcome,
    }));
    const unproved = verdicts.filter(({ status }) => status !== "valid").map(({ label }) => label);
    return { ...result, name: requests[index].name, verdicts, unproved };
  });
}

/** Runs `isabelle build -D` on a folder, and gives what it printed if it failed. */
export async function buildErrors(
  files: readonly ir.OutputFile[],
  ...flags: string[]
): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "theories-"));
  for (const { path, text } of files) writeFileSync(join(folder, path), text);
  const { executable } = await findIsabelle();
  const errors = await new Promise<string>((resolve) =>
    execFile(executable, ["build", "-c", ...flags, "-D", folder], (error, output) =>
      resolve(error ? output + error.message : ""),
    ),
  );
  rmSync(folder, { recursive: true });
  return errors;
}

/** Builds many exports as one session over the base session, which saves minutes for each. */
export function buildErrorsOfAll(exports: readonly (readonly ir.OutputFile[])[]): Promise<string> {
  const files = new Map(exports.flat().map((file) => [file.path, file]));
  const theories = [...files.keys()].flatMap(
    (path) => /^(.*_Obligations)\.thy$/.exec(path)?.[1] ?? [],
  );
  const text = `session Proofbridge_Test = Proofbridge_Base + theories ${theories.join(" ")}`;
  const base = ir.installationPath("packages", "backend-hol", "assets", "base");
  return buildErrors([...files.set("ROOT", { path: "ROOT", text }).values()], "-d", base);
}
