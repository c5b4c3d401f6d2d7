import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { doctor } from "@proofbridge/cli";
import { installationPath } from "@proofbridge/core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";

const read = (path) => fs.readFileSync(installationPath(path), "utf8");
const { scripts } = JSON.parse(read("package.json"));
const { provers } = await doctor();
const isabelle = provers.find(({ name }) => name === "isabelle").location;
const pages = [
  "README.md",
  "examples/README.md",
  "tools/README.md",
  ...fs.readdirSync(installationPath("docs")).map((name) => `docs/${name}`),
];

/** What shows that a command needs each prover. */
const needs = {
  "smt-z3": /^z3 |smt-z3/,
  "smt-cvc5": /^cvc5 |smt-cvc5/,
  isabelle: /^isabelle |--solvers[= ]\S*isabelle/,
};

/** The files that a page shows, and its commands with the output shown for each, in order. */
function stepsOf(text) {
  return [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)].flatMap(([, language, block]) => {
    const file = /^(?:\/\/|\(\*) (\S+\.\w+)(?: \*\))?\n/.exec(block)?.[1];
    if (file) return [{ file, block }];
    const joined = block.replaceAll("\\\n", "");
    if (language === "sh") return joined.match(/^[^#\n].*/gm).map((command) => ({ command }));
    if (language !== "console") return [];
    const [, ...sessions] = joined.split(/^\$ /m);
    return sessions.map((session) => {
      const [command, ...output] = session.split("\n");
      return { command, output: output.join("\n") };
    });
  });
}

function comparable(text) {
  // Which solver wins the race varies with the times.
  const lines = text.replace(/\b((z3|enum) +)?([\d.]+ m?s|cached)\b/g, "TIME").split("\n");
  return lines.map((line) => line.trim().replace(/\s+/g, " ")).filter(Boolean);
}

/** `...` stands for any lines, or inside a line for any text. */
function patternOf(shown) {
  const lines = comparable(shown).map((line) => {
    const parts = line.split("...").map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
    return line === "..." ? "(.*\n)*" : `${parts.join(".*")}\n`;
  });
  return new RegExp(`^${lines.join("")}$`);
}

describe.each(pages)("%s", (page) => {
  let folder;
  beforeAll(() => {
    folder = fs.mkdtempSync(join(tmpdir(), "proofbridge-docs-"));
    fs.cpSync(installationPath("examples"), join(folder, "examples"), { recursive: true });
    fs.symlinkSync(installationPath("bin"), join(folder, "bin"));
    fs.mkdirSync(join(folder, "node_modules"));
    fs.symlinkSync(installationPath(), join(folder, "node_modules", "proofbridge"));
  });
  afterAll(() => fs.rmSync(folder, { recursive: true }));

  it("links to files that exist", () => {
    const prose = read(page).replace(/```.*?```|`.*?`/gs, "");
    const links = [...prose.matchAll(/\]\((?!\w+:|#)([^)#]+)/g)].map(([, target]) => target);
    expect(links.filter((link) => !fs.existsSync(installationPath(dirname(page), link)))).toEqual(
      [],
    );
  });

  const shown = {};
  for (const { file, block, command, output } of stepsOf(read(page))) {
    if (file) shown[file] = block;
    else if (/^(\w+=\S+ )*(npm|npx|git) /.test(command)) checkWorkspaceCommand(command);
    else runCommand(command, output, { ...shown });
  }

  /** Those that install, test or measure are run by CI itself, or take hours. */
  function checkWorkspaceCommand(command) {
    const script = /npm run (?:-s )?(\S+)/.exec(command)?.[1];
    if (script) it(`has the script of: ${command}`, () => expect(scripts).toHaveProperty([script]));
  }

  function runCommand(command, output, files) {
    const lacking = provers.some(({ name, found }) => !found && needs[name]?.test(command));
    it.skipIf(lacking)(command, { timeout: 30 * 60_000 }, () => {
      for (const [name, text] of Object.entries(files)) {
        fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
        fs.writeFileSync(join(folder, name), text);
      }
      const prelude = `proofbridge() { node bin/proofbridge.js "$@"; }; isabelle() { "$ISABELLE" "$@"; }`;
      const { status, stdout } = spawnSync("bash", ["-c", `${prelude}; exec 2>&1; ${command}`], {
        cwd: folder,
        encoding: "utf8",
        env: {
          ...process.env,
          FORCE_COLOR: "0",
          ISABELLE: isabelle,
          PROOFBRIDGE_CACHE: join(folder, ".cache"),
        },
      });
      if (output?.trim()) expect(`${comparable(stdout).join("\n")}\n`).toMatch(patternOf(output));
      else expect(/proofbridge/.test(command) ? [0, 1] : [0], stdout).toContain(status);
    });
  }
});
