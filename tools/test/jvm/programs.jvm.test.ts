import { beforeAll, describe, expect, it } from "vitest";
import { Claims } from "../../src/generator/claims.js";
import { disagrees } from "../../src/generator/compare.js";
import { judge } from "../../src/generator/judge.js";
import { record } from "../../src/generator/record.js";
import { describeJudgement, tally, withFeature } from "../../src/generator/summary.js";
import { featureNames } from "../../src/generator/writing/program.js";
import { BatchRunner } from "../../src/jvm/batch-runner.js";
import { hasMaven } from "../../src/jvm/scalac.js";

const count = 300;

describe.skipIf(!(await hasMaven()))("random programs", () => {
  const judgements = [];
  beforeAll(async () => {
    const runner = await BatchRunner.start();
    const claims = new Claims();
    try {
      for await (const recorded of record(runner, 1, count))
        judgements.push(await judge(recorded, claims));
    } finally {
      runner.close();
      await claims.close();
    }
  }, 20 * 60_000);

  it("run as on the JVM, and no claim that fails there is valid", () => {
    expect(judgements.filter(disagrees).map(describeJudgement)).toEqual([]);
  });

  it("are mostly compiled by scalac and accepted by us", () => {
    const { programs, rejected, agree } = tally(judgements);
    expect(programs).toBe(count);
    expect(rejected).toBeLessThan(0.12 * count);
    expect(agree).toBeGreaterThan(0.85 * (count - rejected));
  });

  it.each(featureNames)("are mostly compared where they have %s", (feature) => {
    const { programs, agree } = tally(withFeature(judgements, feature));
    expect(agree).toBeGreaterThan(programs / 2);
  });

  it("have claims that are refuted, both where they return and where they throw", () => {
    const refuted = judgements.filter(({ claim }) => claim === "invalid");
    for (const status of ["returns", "throws"])
      expect(
        refuted.filter(({ recorded }) => recorded.jvm.status === status).length,
      ).toBeGreaterThan(count / 20);
  });
});
