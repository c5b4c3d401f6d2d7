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

it.skipIf(!(await hasMaven())).each(["3", "2.13"] as const)(
  "the tables of overloads, implicits, conversions and literals hold what scalac %s makes of them",
  { timeout: 20 * 60_000 },
  async (version) => {
    const own = files.filter((file) => file.endsWith("Scala2.scala") === (version !== "3"));
    const texts = own.map((file) => readFileSync(file, "utf8"));
    const claims = texts.flatMap(claimsOf);
    const prints = claims.map(([name]) => `println("${name} " + ${name})`);
    const toolchain = await ScalaToolchain.create(version);
    onTestFinished(() => toolchain.dispose());
    const main = `object Probes { def main(args: Array[String]): Unit = { ${prints.join("; ")} } }`;
    await toolchain.compile([...texts, main]);
    const lines = (await toolchain.run("Probes")).trim().split(/\r?\n/);
    expect(lines).toEqual(claims.map((claim) => claim.join(" ")));
  },
);
