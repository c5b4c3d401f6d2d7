/** A folder in the cache that has our library and our plugin, as one version of scalac compiled them. */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { cachePath, installationPath } from "@proofbridge/core";
import { type Compiler, compilerAdvice, type CompilerRun, refuseCheck } from "./command.js";
import type { Dump } from "./dump.js";

export interface VersionedText {
  readonly text: string;
  readonly scala: 2 | 3;
}

/** `dump` is there only if the program compiles. */
export interface ScalacResult {
  readonly output: string;
  readonly dump?: Dump;
}

/** scalac never sees a user's path. The plugin takes the language version from this name. */
function fileName({ scala }: VersionedText, index: number): string {
  return `Scala${scala}_${index}.scala`;
}

/** Finds such a name in scalac's output, with the file's index as its group. */
export const fileNamePattern = String.raw`\S*Scala[23]_(\d+)\.scala`;

const commonOptions = ["-usejavacp", "-nowarn", "-color:never", "-encoding", "UTF-8"];

const programOptions = [
  ...["-classpath", "classes", "-Xplugin:classes", "-language:postfixOps"],
  // An error's advice on what to import would search the whole class path.
  "-Ximport-suggestion-timeout:0",
];

export function firstLines(output: string): string {
  return output.trim().split(/\r?\n/).slice(0, 6).join("\n");
}

async function versionOf(compiler: Compiler): Promise<string> {
  const { output } = await compiler(["-version"], tmpdir());
  const [, version] = /Scala compiler version (\S+)/.exec(output) ?? [];
  if (!version) refuseCheck(`cannot run scalac: ${compilerAdvice}\n${firstLines(output)}`);
  const [major, minor] = version.split(".").map(Number);
  if (major === 3 && minor >= 3) return version;
  return refuseCheck(`needs Scala 3.3 or later, and found ${version}: ${compilerAdvice}`);
}

function bundledTexts(): VersionedText[] {
  return ["library", "scalac"].flatMap((part) => {
    const folder = installationPath("packages", "frontend-scala", "assets", part);
    return fs
      .readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".scala"))
      .sort()
      .map((name) => ({ text: fs.readFileSync(join(folder, name), "utf8"), scala: 3 }));
  });
}

function scratchIn(parent: string): string {
  try {
    fs.mkdirSync(parent, { recursive: true });
    return fs.mkdtempSync(join(parent, "run"));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return refuseCheck(`cannot write to ${parent} (${code}): set PROOFBRIDGE_CACHE to a folder`);
  }
}

/** Compiles into `scratch/classes`. scalac runs in the folder above, and is given relative paths. */
function compileIn(
  scratch: string,
  files: readonly VersionedText[],
  options: readonly string[],
  compiler: Compiler,
): Promise<CompilerRun> {
  const within = (name: string): string => `${basename(scratch)}/${name}`;
  fs.mkdirSync(join(scratch, "classes"));
  files.forEach((file, index) => fs.writeFileSync(join(scratch, fileName(file, index)), file.text));
  const names = files.map((file, index) => within(fileName(file, index)));
  const words = [...commonOptions, ...options, "-d", within("classes"), ...names];
  fs.writeFileSync(join(scratch, "arguments"), words.join("\n"));
  return compiler([`@${within("arguments")}`], dirname(scratch));
}

export class Workshop {
  private constructor(
    readonly folder: string,
    readonly version: string,
  ) {}

  /** Compiles the library and the plugin, unless an earlier run has. */
  static async open(compiler: Compiler, onBuild?: () => void): Promise<Workshop> {
    const version = await versionOf(compiler);
    const texts = bundledTexts();
    const hash = createHash("sha256").update(JSON.stringify([version, texts]));
    const folder = cachePath("scalac", hash.digest("hex").slice(0, 16));
    const isBuilt = (): boolean => fs.existsSync(join(folder, "classes", "plugin.properties"));
    if (isBuilt()) return new Workshop(folder, version);

    onBuild?.();
    const scratch = scratchIn(folder);
    try {
      const options = ["-classpath", `${basename(scratch)}/classes`];
      const { succeeded, output } = await compileIn(scratch, texts, options, compiler);
      if (!succeeded) {
        refuseCheck(`cannot build its plugin with scalac ${version}\n${firstLines(output)}`);
      }
      const classes = join(scratch, "classes");
      const properties = "pluginClass=proofbridge.reading.ReadingPlugin\n";
      fs.writeFileSync(join(classes, "plugin.properties"), properties);
      // Another run may have been quicker. Otherwise what is there is damaged.
      if (!isBuilt()) {
        fs.rmSync(join(folder, "classes"), { recursive: true, force: true });
        fs.renameSync(classes, join(folder, "classes"));
      }
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
    return new Workshop(folder, version);
  }

  /** Has scalac compile the files as one program, against our library. */
  async compile(files: readonly VersionedText[], compiler: Compiler): Promise<ScalacResult> {
    const scratch = scratchIn(this.folder);
    try {
      const { succeeded, output } = await compileIn(scratch, files, programOptions, compiler);
      const path = join(scratch, "reading.json");
      if (!succeeded || !fs.existsSync(path)) return { output };
      return { output, dump: JSON.parse(fs.readFileSync(path, "utf8")) as Dump };
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  }
}
