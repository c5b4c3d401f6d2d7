import { build, type BuildOptions } from "esbuild";
import { buildId } from "./build-id.js";
import { writeNotices } from "./notices.js";

const common: BuildOptions = {
  outdir: "dist",
  bundle: true,
  metafile: true,
  platform: "node",
  target: "node20",
  external: ["z3-solver"],
};

/** CommonJS loads faster than a module, and V8 can cache its compiled code. */
const script: BuildOptions = {
  ...common,
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  define: { "import.meta.url": "importMetaUrl" },
  banner: {
    js: `"use strict"; const importMetaUrl = require("node:url").pathToFileURL(__filename).href;`,
  },
};

/**
 * Writes the command, the library API, the job that both run on a thread, and
 * `<name>.worker.js` for each `<name>.worker.ts`.
 */
export async function bundle(): Promise<void> {
  const results = await Promise.all([
    build({
      ...script,
      entryPoints: {
        cli: "packages/cli/src/command/main.ts",
        job: "packages/cli/src/job/main.ts",
        start: "packages/cli/src/job/start.ts",
      },
      define: { ...script.define, BUILD_ID: JSON.stringify(buildId()) },
    }),
    build({
      ...common,
      format: "esm",
      entryPoints: ["packages/cli/src/index.ts", "packages/*/src/**/*.worker.ts"],
      entryNames: "[name]",
    }),
  ]);
  writeNotices(results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {})));
}
