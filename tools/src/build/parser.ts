import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { installationPath } from "@proofbridge/core";

export function generateParser(): void {
  const frontend = installationPath("packages", "frontend-scala");
  const grammar = join(frontend, "grammar", "Scala.g4");
  const output = join(frontend, "src", "syntax", "generated");
  const antlr = installationPath("node_modules", "antlr-ng", "dist", "cli", "runner.js");
  const options = ["-Dlanguage=TypeScript", "--generate-listener=false", "--warnings-are-errors"];

  rmSync(output, { recursive: true, force: true });
  execFileSync(process.execPath, [antlr, "-o", output, ...options, "--", grammar], {
    stdio: "inherit",
  });
}
