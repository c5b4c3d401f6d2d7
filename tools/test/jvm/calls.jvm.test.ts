import { readFileSync } from "node:fs";
import { installationPath } from "@proofbridge/core";
import { expect, it, onTestFinished } from "vitest";
import { ScalaToolchain } from "../../src/jvm/scala-toolchain.js";
import { hasMaven, scalaFilesIn } from "../../src/jvm/scalac.js";

const files = scalaFilesIn(installationPath("packages", "frontend-scala", "test", "calls"));

/** The full name of each `run` method of a table, and the value in its comment. */
function claimsOf(text: string): [string, string][] {
  const [, home] = /^package (\w+)/m.exec(text)!;
  return text.split(/^object (?=\w+ \{$)/m).flatMap((object) => {
    const probes = object.matchAll(/def (run\d+) = .* \/\/ gives (.*?)(?:; refused: .*)?$/gm);
    const [name] = object.split(" ");
    return [...probes].map(([, run, value]): [string, string] => [`${home}.${name}.${run}`, value]);
  });
}

it.skipIf(!(await hasMaven()))(
  "the tables of overloads, implicits, conversions and literals hold what scalac makes of them",
  { timeout: 20 * 60_000 },
  async () => {
    const texts = files.map((file) => readFileSync(file, "utf8"));
    const claims = texts.flatMap(claimsOf);
    const prints = claims.map(([name]) => `println("${name} " + ${name})`);
    const toolchain = await ScalaToolchain.create("3");
    onTestFinished(() => toolchain.dispose());
    await toolchain.compile([...texts, `@main def runProbes(): Unit = { ${prints.join("; ")} }`]);
    const lines = (await toolchain.run("runProbes")).trim().split(/\r?\n/);
    expect(lines).toEqual(claims.map((claim) => claim.join(" ")));
  },
);
