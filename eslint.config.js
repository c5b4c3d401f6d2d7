import js from "@eslint/js";
import nx from "@nx/eslint-plugin";
import globals from "globals";
import typescript from "typescript-eslint";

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
      "@nx/enforce-module-boundaries": ["error", { depConstraints }],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["**/src/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
);
