import { readdirSync } from "node:fs";
import { filesIn, hashFiles, runIfStale, type Step } from "./freshness.js";

const frontend = "packages/frontend-scala";
const buildFile = (name: string): string => `tools/src/build/${name}.ts`;

function productFiles(...packages: readonly string[]): string[] {
  return filesIn(
    ...packages.flatMap((name) => [`packages/${name}/src`, `packages/${name}/assets`]),
  );
}

function wholeProduct(): string[] {
  return [...productFiles(...readdirSync("packages").sort()), "package.json", "package-lock.json"];
}

// Each step is imported only when it runs: the library's needs the generated parser.
const steps: readonly Step[] = [
  {
    name: "parser",
    inputs: () => [...filesIn(`${frontend}/grammar`), buildFile("parser")],
    outputs: () => filesIn(`${frontend}/src`).filter((file) => file.includes("generated")),
    run: async () => (await import("./parser.js")).generateParser(),
  },
  {
    name: "library",
    inputs: () => [...productFiles("core", "frontend-scala"), buildFile("library")],
    outputs: () => filesIn("dist/library"),
    run: async () => (await import("./library.js")).buildLibrary(),
  },
  {
    name: "bundle",
    inputs: () => [...wholeProduct(), buildFile("bundle"), buildFile("notices")],
    outputs: () => ["dist/cli.cjs", "dist/start.cjs", "dist/job.cjs", "dist/index.js"],
    run: async () => (await import("./bundle.js")).bundle(hashFiles(wholeProduct())),
  },
  {
    name: "declarations",
    inputs: () =>
      filesIn("packages/cli/src/index.ts", "packages/cli/src/api", buildFile("declarations")),
    outputs: () => filesIn("dist/types"),
    run: async () => (await import("./declarations.js")).writeDeclarations(),
  },
];

/** Takes seconds and only speeds up the start, so it is left out of the builds between edits. */
const codeCache: Step = {
  name: "code cache",
  inputs: () => ["dist/job.cjs", buildFile("code-cache")],
  outputs: () => filesIn("dist/code-cache"),
  run: async () => (await import("./code-cache.js")).writeCodeCache(),
};

for (const step of process.argv.includes("--code-cache") ? [...steps, codeCache] : steps) {
  const started = performance.now();
  if (await runIfStale(step, "dist/.stamps")) {
    console.error(`built the ${step.name} in ${Math.round(performance.now() - started)} ms`);
  }
}
