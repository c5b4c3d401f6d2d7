import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import typescript from "typescript";

const source = "packages/cli/src";
const target = "dist/types";

/** Writes declarations for the library API's entry and for every file that they mention. */
export function writeDeclarations(): void {
  rmSync(target, { recursive: true, force: true });
  const modules = new Set(["index"]);
  for (const module of modules) {
    const fileName = join(source, `${module}.ts`);
    const { outputText, diagnostics = [] } = typescript.transpileDeclaration(
      readFileSync(fileName, "utf8"),
      { fileName },
    );
    for (const { messageText } of diagnostics) {
      throw new Error(`${fileName}: ${typescript.flattenDiagnosticMessageText(messageText, "\n")}`);
    }
    for (const { fileName: imported } of typescript.preProcessFile(outputText).importedFiles) {
      if (!imported.startsWith(".")) throw new Error(`${fileName} publishes a type of ${imported}`);
      modules.add(join(dirname(module), imported.replace(/\.js$/, "")));
    }
    mkdirSync(dirname(join(target, module)), { recursive: true });
    writeFileSync(join(target, `${module}.d.ts`), outputText);
  }
}
