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
