import { readFileSync } from "node:fs";
import { build, type BuildOptions, type Plugin } from "esbuild";

/** Lets the command be built while a package does not export all that it is asked for. */
const openExports: Plugin = {
  name: "open exports",
  setup({ onLoad }) {
    onLoad({ filter: /(core|scala|hol|smt).src.index\.ts$/ }, ({ path }) => ({
      contents: `${readFileSync(path, "utf8")}export * from "data:text/javascript,module.exports={}";`,
      loader: "ts",
    }));
  },
};

const common: BuildOptions = {
  outdir: "dist",
  bundle: true,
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
 * `<name>.worker.js` for each `<name>.worker.ts`. The build id keys the verdict cache.
 */
export async function bundle(buildId: string): Promise<void> {
  await Promise.all([
    build({ ...script, entryPoints: { cli: "packages/cli/src/command/main.ts" } }),
    build({
      ...script,
      entryPoints: { job: "packages/cli/src/job/main.ts" },
      plugins: [openExports],
      define: { ...script.define, BUILD_ID: JSON.stringify(buildId) },
    }),
    build({
      ...common,
      format: "esm",
      entryPoints: ["packages/cli/src/index.ts", "packages/*/src/**/*.worker.ts"],
      entryNames: "[name]",
    }),
  ]);
}
