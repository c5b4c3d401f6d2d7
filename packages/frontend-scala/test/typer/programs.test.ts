import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { showDefinition } from "./show-tree.js";
import { scalaFiles, typeFile } from "./support.js";

const programsIn = (folder: string) =>
  scalaFiles(join(import.meta.dirname, folder)).map((path) => [basename(path), path]);

describe("accepted, with no type left open", () => {
  test.each(programsIn("accepted"))("%s", (_, path) => {
    const { definitions, diagnostics } = typeFile(path);
    expect(diagnostics).toEqual([]);
    expect(definitions.flatMap(showDefinition)).not.toEqual([]);
  });
});

describe("elaborated as the file beside it shows", () => {
  test.each(programsIn("elaborated"))("%s", async (_, path) => {
    const { definitions, diagnostics } = typeFile(path);
    expect(diagnostics).toEqual([]);
    const shown = definitions.flatMap(showDefinition).join("\n");
    await expect(`${shown}\n`).toMatchFileSnapshot(path.replace(/scala$/, "typed"));
  });
});

describe("refused with the errors beside it", () => {
  test.each(programsIn("refused"))("%s", async (_, path) => {
    const { diagnostics } = typeFile(path);
    expect(diagnostics.map(({ position }) => position?.file)).toEqual(diagnostics.map(() => path));
    const lines = diagnostics.map(
      (d) => `${d.position?.line}:${d.position?.column} ${d.message}\n`,
    );
    await expect(lines.join("")).toMatchFileSnapshot(path.replace(/scala$/, "errors"));
  });
});
