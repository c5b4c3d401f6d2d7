import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  type Reading,
  type ScalacResult,
  type VersionedText,
  Workshop,
} from "@proofbridge/frontend-scala/scalac";
import { compilerClassPath } from "../jvm/scalac.js";
import { WarmScalac } from "./warm-scalac.js";

/** Has scalac compile many programs in one JVM. Its results are kept beside the compiled library. */
export class Batch {
  private constructor(
    private readonly scalac: WarmScalac,
    private readonly workshop: Workshop,
  ) {}

  /** With the compiler in `PROOFBRIDGE_SCALAC`, or else the project's own from Maven. */
  static async start(): Promise<Batch> {
    const scalac = new WarmScalac(process.env.PROOFBRIDGE_SCALAC || (await compilerClassPath("3")));
    try {
      return new Batch(scalac, await Workshop.open(scalac.run));
    } catch (error) {
      scalac.close();
      throw error;
    }
  }

  get version(): string {
    return this.workshop.version;
  }

  async compile({ files }: Pick<Reading, "files">): Promise<ScalacResult> {
    const texts = files.map(({ text, scala }): VersionedText => ({ text, scala }));
    const key = createHash("sha256").update(JSON.stringify(texts)).digest("hex");
    const path = join(this.workshop.folder, "results", `${key}.json`);
    if (existsSync(path)) return JSON.parse(readFileSync(path, "utf8")) as ScalacResult;
    const result = await this.workshop.compile(texts, this.scalac.run);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.${process.pid}`, JSON.stringify(result));
    renameSync(`${path}.${process.pid}`, path);
    return result;
  }

  close(): void {
    this.scalac.close();
  }
}
