import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { installationPath } from "@proofbridge/core";

const compilers = {
  "2.13": { artifact: "scala-compiler", version: "2.13.15", main: "scala.tools.nsc.Main" },
  "3": { artifact: "scala3-compiler_3", version: "3.3.3", main: "dotty.tools.dotc.Main" },
} as const;

export type ScalaVersion = keyof typeof compilers;

export type Command = [string, ...string[]];

/** Gives the standard output, and fails with all that the command printed. */
export async function execute([command, ...parameters]: Command): Promise<string> {
  try {
    return (await promisify(execFile)(command, parameters, { maxBuffer: 2 ** 28 })).stdout;
  } catch (error) {
    const { stdout = "", stderr = "" } = error as { stdout?: string; stderr?: string };
    throw new Error(`${command} failed\n${stdout}${stderr}`, { cause: error });
  }
}

export async function hasMaven(): Promise<boolean> {
  return execute(["mvn", "--version"]).then(
    () => true,
    () => false,
  );
}

export function scalaFilesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".scala"))
    .sort()
    .map((name) => join(folder, name));
}

export function javaCommand(
  classPath: string,
  mainClass: string,
  parameters: readonly string[],
): Command {
  const quickStart = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xss64m"];
  return ["java", ...quickStart, "-cp", classPath, mainClass, ...parameters];
}

export function compilerCommand(
  version: ScalaVersion,
  classPath: string,
  parameters: readonly string[],
): Command {
  const options = ["-nowarn", "-language:postfixOps", "-classpath", classPath];
  return javaCommand(classPath, compilers[version].main, [...options, ...parameters]);
}

/** The jars of a compiler from Maven Central. */
export async function compilerClassPath(version: ScalaVersion): Promise<string> {
  const read = async (): Promise<{ folder: string; jars: string }> => {
    const key = [compilers[version].version];
    const folder = await cachedFolder(key, (empty) => fetchCompiler(version, empty));
    return { folder, jars: readFileSync(join(folder, "classpath.txt"), "utf8").trim() };
  };
  const { folder, jars } = await read();
  if (jars.split(delimiter).every((jar) => existsSync(jar))) return jars;
  rmSync(folder, { recursive: true, force: true });
  return (await read()).jars;
}

/** Our library's classes, and the compiler's jars. */
export async function libraryClassPath(version: ScalaVersion): Promise<string> {
  const library = installationPath("packages", "frontend-scala", "assets", "library");
  return compiledOnce(version, scalaFilesIn(library), await compilerClassPath(version));
}

/** Gives the class path with the files' classes before it. They are kept until a file changes. */
export async function compiledOnce(
  version: ScalaVersion,
  files: readonly string[],
  classPath: string,
): Promise<string> {
  const key = [classPath, ...files.map((file) => readFileSync(file, "utf8"))];
  const classes = await cachedFolder(key, (empty) =>
    execute(compilerCommand(version, classPath, ["-d", empty, ...files])),
  );
  return classes + delimiter + classPath;
}

/** The folder appears only when it is full, since test files run side by side. */
async function cachedFolder(
  key: readonly string[],
  fill: (empty: string) => Promise<unknown>,
): Promise<string> {
  const name = createHash("sha256").update(JSON.stringify(key)).digest("hex").slice(0, 16);
  const folder = installationPath("node_modules", ".cache", "proofbridge-jvm", name);
  if (existsSync(folder)) return folder;
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    await fill(draft);
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
  }
  return folder;
}

/** Writes the compiler's class path to `classpath.txt` in the folder. */
async function fetchCompiler(scalaVersion: ScalaVersion, folder: string): Promise<void> {
  const { artifact, version } = compilers[scalaVersion];
  const pom = join(folder, "pom.xml");
  const classPath = join(folder, "classpath.txt");
  writeFileSync(
    pom,
    `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>proofbridge</groupId>
  <artifactId>scalac</artifactId>
  <version>0</version>
  <dependencies>
    <dependency>
      <groupId>org.scala-lang</groupId>
      <artifactId>${artifact}</artifactId>
      <version>${version}</version>
    </dependency>
  </dependencies>
</project>
`,
  );
  const goal = ["dependency:build-classpath", `-Dmdep.outputFile=${classPath}`];
  await execute(["mvn", "--batch-mode", "--quiet", "--file", pom, ...goal]);
}
