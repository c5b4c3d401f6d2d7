import { defineConfig } from "vitest/config";

/** Tests that need scalac or the npm registry run apart from the rest, under `--mode`. */
const apart: Readonly<Record<string, string>> = {
  jvm: "test/**/*.jvm.test.ts",
  install: "test/**/*.install.test.ts",
};

export default defineConfig(({ mode }) => ({
  test: {
    include: [apart[mode] ?? "test/**/*.test.ts"],
    exclude: mode in apart ? [] : Object.values(apart),
    passWithNoTests: mode in apart,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
