import { readFileSync } from "node:fs";
import { installationPath } from "@proofbridge/core";

export const version: string = JSON.parse(
  readFileSync(installationPath("package.json"), "utf8"),
).version;
