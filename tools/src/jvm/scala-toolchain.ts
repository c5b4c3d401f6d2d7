import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { installationPath } from "@proofbridge/core";

const compilers = {
  "2.13": { artifact: "scala-compiler", version: "2.13.15", main: "scala.tools.nsc.Main" },
  "3": { artifact: "scala3-compiler_3", version: "3.3.3", main: "dotty.tools.dotc.Main" },
} as const;

export type ScalaVersion = keyof typeof compilers;

type Command = [string, ...string[]];

/** Gives the standard output, and fails with all that the command printed. */
async function execute([command, ...parameters]: Command): Promise<string> {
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

/** A Scala compiler from Maven Central, with our library compiled, in a folder of its own. */
export class ScalaToolchain {
  private readonly classes: string;
  private sourceCount = 0;

  private constructor(
    private readonly version: ScalaVersion,
    private readonly folder: string,
    private readonly jars: string,
  ) {
    this.classes = join(folder, "classes");
    mkdirSync(this.classes);
  }

  static async create(version: ScalaVersion): Promise<ScalaToolchain> {
    const folder = mkdtempSync(join(tmpdir(), "proofbridge-jvm-"));
    try {
      const toolchain = new ScalaToolchain(version, folder, await fetchCompiler(version, folder));
      const library = installationPath("packages", "frontend-scala", "assets", "library");
      await toolchain.compileFiles(scalaFilesIn(library));
      return toolchain;
    } catch (error) {
      rmSync(folder, { recursive: true });
      throw error;
    }
  }

  /** Compiles the texts together, against the library and all that was compiled before. */
  async compile(sources: readonly string[]): Promise<void> {
    const files = sources.map((text) => {
      const file = join(this.folder, `Source${++this.sourceCount}.scala`);
      writeFileSync(file, text);
      return file;
    });
    await this.compileFiles(files);
  }

  /** Gives what the program prints. */
  run(mainClass: string): Promise<string> {
    return execute(this.javaCommand(mainClass, []));
  }

  /** The command that checks a file's types and does no more, for timing. */
  typeCheckCommand(file: string): Command {
    return this.compilerCommand(["-Ystop-after:typer", file]);
  }

  dispose(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  private get classPath(): string {
    return this.classes + delimiter + this.jars;
  }

  private async compileFiles(files: readonly string[]): Promise<void> {
    await execute(this.compilerCommand(["-d", this.classes, ...files]));
  }

  private compilerCommand(parameters: readonly string[]): Command {
    const options = ["-nowarn", "-language:postfixOps", "-classpath", this.classPath];
    return this.javaCommand(compilers[this.version].main, [...options, ...parameters]);
  }

  private javaCommand(mainClass: string, parameters: readonly string[]): Command {
    const quickStart = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xss64m"];
    return ["java", ...quickStart, "-cp", this.classPath, mainClass, ...parameters];
  }
}

/** Gives the compiler's class path. */
async function fetchCompiler(scalaVersion: ScalaVersion, folder: string): Promise<string> {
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
  return readFileSync(classPath, "utf8").trim();
}
