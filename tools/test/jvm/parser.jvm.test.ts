import { expect, it } from "vitest";
import { hasMaven } from "../../src/jvm/scalac.js";
import { ownShape, scalacShapes } from "../../src/parser-comparison/compare.js";
import { randomTexts } from "../../src/parser-comparison/texts.js";

it.skipIf(!(await hasMaven()))(
  "builds scalac's tree for each random text that scalac parses",
  async () => {
    const texts = randomTexts(1, 4000);
    const parsed = (await scalacShapes(texts)).flatMap((scalac, index) =>
      scalac === undefined ? [] : [{ text: texts[index], scalac, own: ownShape(texts[index]) }],
    );
    expect(parsed.length).toBeGreaterThan(texts.length / 2);
    expect(parsed.filter(({ scalac, own }) => scalac !== own).slice(0, 3)).toEqual([]);
  },
  600_000,
);
