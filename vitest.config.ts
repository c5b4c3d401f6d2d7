import { defineConfig } from "vitest/config";

/** Tests that need scalac run apart from the rest, under `--mode jvm`. */
const jvmTests = "test/**/*.jvm.test.ts";

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "jvm" ? jvmTests : "test/**/*.test.ts"],
    exclude: mode === "jvm" ? [] : [jvmTests],
    passWithNoTests: mode === "jvm",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
