import { build } from "esbuild";

/** Writes `dist/<name>.worker.js` for each `<name>.worker.ts` of a package. */
export async function bundle(_buildId: string): Promise<void> {
  await build({
    entryPoints: ["packages/*/src/**/*.worker.ts"],
    entryNames: "[name]",
    outdir: "dist",
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node20",
    external: ["z3-solver"],
  });
}
