import js from "@eslint/js";
import nx from "@nx/eslint-plugin";
import globals from "globals";
import { createProjectGraphAsync } from "nx/src/devkit-exports.js";
import typescript from "typescript-eslint";
import { importCycles } from "./tools/lint/import-cycles.js";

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

const frontend = (folder, ...names) =>
  names.map((name) => `packages/frontend-scala/src/${folder}/${name}`);

/** Where files may import each other, because what they work on is recursive. */
const recursions = {
  "the grammar": frontend("syntax", "tree/"),
  "definitions within definitions": frontend(
    "typer/names",
    "declared-",
    "enter.ts",
    "parameters.ts",
  ),
  "imports, whose paths are names": frontend(
    "typer/names",
    "lookup.ts",
    "precedence.ts",
    "platform-imports.ts",
  ),
  "expressions, with the implicit ones in them": frontend("typer", "expressions/", "resolution/"),
  "types, whose fields have types": frontend(
    "lowering",
    "types.ts",
    "classes/datatypes.ts",
    "classes/slots.ts",
    "functions/signature.ts",
  ),
  "coercions of instances, whose methods coerce": frontend(
    "lowering",
    "classes/coercion.ts",
    "classes/instances.ts",
    "functions/call.ts",
  ),
  "expressions, with the functions and classes in them": [
    ...frontend("lowering", "expressions/", "classes/invariants.ts", "classes/members.ts"),
    ...frontend(
      "lowering/functions",
      "cases",
      "contracts",
      "frame",
      "inner",
      "methods",
      "overriding",
      "receivers",
    ),
    ...frontend("lowering/order", "initialisers.ts", "parameters.ts"),
  ],
};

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
    plugins: { local: { rules: { "import-cycles": importCycles } } },
    rules: {
      "local/import-cycles": ["error", recursions],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
);
