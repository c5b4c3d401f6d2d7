import js from "@eslint/js";
import nx from "@nx/eslint-plugin";
import globals from "globals";
import { createProjectGraphAsync } from "nx/src/devkit-exports.js";
import typescript from "typescript-eslint";

// The boundary rule reads the project graph from disk, and checks nothing where it finds none.
process.env.NX_ISOLATE_PLUGINS ??= "false";
await createProjectGraphAsync();

const mayImport = {
  core: [],
  frontend: ["core"],
  backend: ["core"],
  verifier: ["core", "frontend", "backend"],
  cli: ["core", "frontend", "backend", "verifier"],
  tools: ["core", "frontend", "backend", "verifier", "cli"],
};

const depConstraints = Object.entries(mayImport).map(([layer, allowed]) => ({
  sourceTag: `layer:${layer}`,
  onlyDependOnLibsWithTags: allowed.map((name) => `layer:${name}`),
}));

export default typescript.config(
  { ignores: ["dist", ".nx", "**/generated"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { "@nx": nx },
    rules: {
      "@nx/enforce-module-boundaries": [
        "error",
        { depConstraints, checkDynamicDependenciesExceptions: ["@proofbridge/**"] },
      ],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    // Node starts a CommonJS script sooner than a module.
    files: ["bin/*.js", "**/*.cjs"],
    languageOptions: { sourceType: "commonjs" },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["**/src/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
);
