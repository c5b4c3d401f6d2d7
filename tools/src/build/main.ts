// Runs one step of the build. nx knows their order, inputs and outputs: see the `nx` field of the
// package.json of frontend-scala and of cli.

// Each step is imported only when it runs: the library's needs the generated parser.
const steps: Readonly<Record<string, () => Promise<unknown>>> = {
  parser: async () => (await import("./parser.js")).generateParser(),
  library: async () => (await import("./library.js")).buildLibrary(),
  bundle: async () => (await import("./bundle.js")).bundle(),
  declarations: async () => (await import("./declarations.js")).writeDeclarations(),
  "code-cache": async () => (await import("./code-cache.js")).writeCodeCache(),
};

const [name] = process.argv.slice(2);
if (!Object.hasOwn(steps, name)) throw new Error(`name a step: ${Object.keys(steps).join(", ")}`);
await steps[name]();

export {};
