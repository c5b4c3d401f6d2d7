import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import {
  type Command,
  compilerCommand,
  execute,
  javaCommand,
  libraryClassPath,
  type ScalaVersion,
} from "./scalac.js";

/** A Scala compiler from Maven Central and our library, with a folder of its own for classes. */
export class ScalaToolchain {
  private readonly folder = mkdtempSync(join(tmpdir(), "proofbridge-jvm-"));
  private readonly classes = join(this.folder, "classes");
  private readonly classPath: string;
  private sourceCount = 0;

  private constructor(
    private readonly version: ScalaVersion,
    library: string,
  ) {
    mkdirSync(this.classes);
    this.classPath = this.classes + delimiter + library;
  }

  static async create(version: ScalaVersion): Promise<ScalaToolchain> {
    return new ScalaToolchain(version, await libraryClassPath(version));
  }

  /** Compiles the texts together, against the library and all that was compiled before. */
  async compile(sources: readonly string[]): Promise<void> {
    const files = sources.map((text) => {
      const file = join(this.folder, `Source${++this.sourceCount}.scala`);
      writeFileSync(file, text);
      return file;
    });
    await execute(compilerCommand(this.version, this.classPath, ["-d", this.classes, ...files]));
  }

  /** Gives what the program prints. */
  run(mainClass: string): Promise<string> {
    return execute(javaCommand(this.classPath, mainClass, []));
  }

  /** The command that checks a file's types and does no more, for timing. */
  typeCheckCommand(file: string): Command {
    return compilerCommand(this.version, this.classPath, ["-Ystop-after:typer", file]);
  }

  dispose(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
