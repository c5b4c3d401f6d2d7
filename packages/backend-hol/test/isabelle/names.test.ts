import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findIsabelle } from "../../src/index.js";
import { build } from "../../src/isabelle/build.js";
import { assetFiles, supportFiles } from "../../src/render.js";
import { assetPath } from "../../src/reserved.js";

const home = process.env.ISABELLE_HOME;

/** Isabelle does not list the words of its term syntax, but says of any word whether it is one. */
function wordsOfSources() {
  const hol = join(home, "src", "HOL");
  const sources = [
    join(home, "src", "Pure", "pure_thy.ML"),
    ...readdirSync(hol).flatMap((file) => (file.endsWith(".thy") ? [join(hol, file)] : [])),
    ...["Word", "Multiset", "Signed_Division", "Type_Length", "Numeral_Type", "Cardinality"].map(
      (name) => join(hol, "Library", `${name}.thy`),
    ),
  ];
  const words = sources.flatMap((path) => readFileSync(path, "utf8").match(/[A-Za-z]+(_[a-z]+)?/g));
  return [...new Set([...words, ...words.flatMap((word) => word.split("_"))])];
}

async function namesInScope() {
  const output = mkdtempSync(join(tmpdir(), "names-"));
  const files = [
    ...supportFiles(new Set(["division", "words"])),
    ...assetFiles(["Proofbridge_Driver.thy", "driver.ML"]),
    { path: "Names.thy", text: readFileSync(new URL("Names.thy", import.meta.url), "utf8") },
    { path: "words", text: wordsOfSources().join("\n") },
    { path: "output", text: output },
  ];
  const job = { files, theories: ["Names"], needsBase: true, patience: 600, onEvent() {} };
  expect(await build(await findIsabelle(), job, {})).toEqual([]);
  const entries = readdirSync(output).map((part) => {
    const names = readFileSync(join(output, part), "utf8").split("\n");
    return [part, [...new Set(names.filter((name) => /^[A-Za-z][\w']*$/.test(name)))].sort()];
  });
  rmSync(output, { recursive: true });
  return Object.fromEntries(entries);
}

// With PROOFBRIDGE_UPDATE set, the list gains what it lacks, so it serves each version it was run on.
test.skipIf(!home)(
  "the reserved names cover all that Isabelle has in scope",
  async () => {
    const lists = JSON.parse(readFileSync(assetPath("names.json"), "utf8"));
    const actual = await namesInScope();
    expect(actual.main).toContain("rev");
    const missing = [];
    for (const [part, names] of Object.entries(actual)) {
      const holder = part in lists.constants ? lists.constants : lists;
      const inMain = holder === lists.constants && part !== "main" ? actual.main : [];
      const listed = holder[part].split(" ").filter(Boolean);
      const covered = new Set([...listed, ...inMain]);
      const lacking = names.filter((name) => !covered.has(name));
      missing.push(...lacking);
      holder[part] = [...listed, ...lacking].sort().join(" ");
    }
    if (!process.env.PROOFBRIDGE_UPDATE) expect(missing).toEqual([]);
    else writeFileSync(assetPath("names.json"), `${JSON.stringify(lists, null, 2)}\n`);
  },
  3_600_000,
);
