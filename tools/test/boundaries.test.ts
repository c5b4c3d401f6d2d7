import { installationPath } from "@proofbridge/core";
import { ESLint } from "eslint";
import { describe, expect, it } from "vitest";

const eslint = new ESLint({ cwd: installationPath() });

async function brokenRules(importer, imported) {
  const filePath = installationPath("packages", importer, "src", "index.ts");
  const [result] = await eslint.lintText(`import "${imported}";\n`, { filePath });
  return result.messages.map((message) => message.ruleId);
}

describe("package boundaries", () => {
  it.each([
    ["core", "@proofbridge/backend-smt"],
    ["frontend-scala", "@proofbridge/backend-hol"],
    ["backend-smt", "@proofbridge/backend-hol"],
    ["backend-hol", "@proofbridge/frontend-scala"],
    ["verifier", "@proofbridge/cli"],
    ["backend-smt", "../../backend-hol/src/index.js"],
  ])("%s may not import %s", async (importer, imported) => {
    expect(await brokenRules(importer, imported)).toEqual(["@nx/enforce-module-boundaries"]);
  });

  it.each([
    ["backend-smt", "@proofbridge/core"],
    ["verifier", "@proofbridge/backend-hol"],
    ["cli", "@proofbridge/verifier"],
  ])("%s may import %s", async (importer, imported) => {
    expect(await brokenRules(importer, imported)).toEqual([]);
  });
});

describe("import cycles", () => {
  async function messages(file, statement) {
    const filePath = installationPath("packages", "frontend-scala", "src", "typer", file);
    const [result] = await eslint.lintText(`${statement}\n`, { filePath });
    return result.messages.map(({ message }) => message);
  }

  it("are refused between layers, with the files on them", async () => {
    expect(await messages("names/lookup.ts", 'import "../expressions/references.js";')).toEqual([
      expect.stringMatching(/closes a cycle.*references.ts > .*lookup.ts$/),
    ]);
  });

  it.each([
    ["names/lookup.ts", 'export type * from "../expressions/references.js";'],
    ["expressions/blocks.ts", 'import "./expressions.js";'],
  ])("do not count for %s with %s", async (file, statement) => {
    expect(await messages(file, statement)).toEqual([]);
  });
});
