import { execFileSync, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { installationPath } from "@proofbridge/core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";

const minutes = 60_000;
const root = mkdtempSync(join(tmpdir(), "proofbridge-install-"));
const checkout = join(root, "checkout");
const example = installationPath("examples", "Absolute.scala");
afterAll(() => rmSync(root, { recursive: true, force: true }));

// npm tells the scripts that it runs about this workspace, which a user's shell knows nothing of.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|workspace))/.test(name),
  ),
);

function shell(cwd, program, ...words) {
  return execFileSync(program, words, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

function expectWorkingCommand(cwd, ...command) {
  const words = [...command.slice(1), "verify", example, "--no-cache"];
  const { status, stdout } = spawnSync(command[0], words, { cwd, env, encoding: "utf8" });
  expect(stdout).toContain("1 valid, 1 invalid");
  expect(status).toBe(1);
  shell(cwd, ...command, "export", example, "--to=isabelle", `--out=${join(root, "theories")}`);
}

function projectWith(name, source) {
  const folder = join(root, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  shell(folder, "npm", "install", "--prefer-offline", source);
  return folder;
}

let tarballProject;
function fromTarball() {
  const pack = () =>
    shell(checkout, "npm", "pack", `--pack-destination=${root}`).trim().split("\n").at(-1);
  return (tarballProject ??= projectWith("from-tarball", join(root, pack())));
}

beforeAll(() => {
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const file of shell(installationPath(), "git", ...listing).split("\0")) {
    if (file && existsSync(installationPath(file)))
      cpSync(installationPath(file), join(checkout, file));
  }
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  shell(checkout, "git", "init");
  shell(checkout, "git", "add", ".");
  shell(checkout, "git", ...identity, "commit", "--no-gpg-sign", "--message=Snapshot");
  shell(checkout, "npm", "install", "--prefer-offline");
}, 10 * minutes);

describe("installing", { timeout: 10 * minutes }, () => {
  it("in a checkout gives the command, and changes no tracked file", () => {
    expectWorkingCommand(checkout, process.execPath, "bin/proofbridge.js");
    expect(shell(checkout, "git", "status", "--porcelain")).toBe("");
    expect(readFileSync(join(checkout, "package-lock.json"), "utf8")).not.toMatch(
      /"resolved": "http/,
    );
  });

  it("from a tarball gives the command and the typed library", () => {
    const folder = fromTarball();
    expectWorkingCommand(folder, join(folder, "node_modules", ".bin", "proofbridge"));
    writeFileSync(
      join(folder, "use.ts"),
      `import { exitCodes, type Report, verify } from "proofbridge";
       const report: Report = await verify({ files: [${JSON.stringify(example)}], cache: false });
       console.log(exitCodes[report.outcome], report.obligations[1].counterexample?.x);
       // @ts-expect-error There is no such solver.
       export const refused = () => verify({ files: [], solvers: ["yices"] });`,
    );
    const tsc = installationPath("node_modules", "typescript", "bin", "tsc");
    shell(folder, process.execPath, tsc, "--strict", "--module", "nodenext", "use.ts");
    expect(shell(folder, process.execPath, "use.js")).toMatch(/1\S* (-2147483648|Int.MinValue)\n$/);
  });

  it.runIf(process.platform === "linux").each(["20.11", "22", "24"])(
    "from a tarball gives a command that runs on Node %s",
    (version) => {
      const name = `node-linux-${process.arch}`;
      const modules = join(projectWith(`node-${version}`, `${name}@${version}`), "node_modules");
      const command = join(fromTarball(), "node_modules", "proofbridge", "bin", "proofbridge.js");
      expectWorkingCommand(root, join(modules, name, "bin", "node"), command);
    },
  );

  it("globally from a git URL gives the command", () => {
    const prefix = join(root, "global");
    const url = `git+${pathToFileURL(checkout)}`;
    shell(root, "npm", "install", "--global", `--prefix=${prefix}`, "--prefer-offline", url);
    expectWorkingCommand(root, join(prefix, "bin", "proofbridge"));
  });

  it("from a git URL gives the command", () => {
    const folder = projectWith("from-git", `git+${pathToFileURL(checkout)}`);
    expectWorkingCommand(folder, join(folder, "node_modules", ".bin", "proofbridge"));
  });
});
