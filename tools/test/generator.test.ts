import { afterAll, describe, expect, it } from "vitest";
import { Claims } from "../src/generator/claims.js";
import { judge } from "../src/generator/judge.js";
import { featureNames, generateProgram } from "../src/generator/writing/program.js";

describe("the generator", () => {
  const programs = Array.from({ length: 200 }, (_, index) => generateProgram(index + 1));

  it("gives each seed its own program, the same every time", () => {
    expect(new Set(programs.map(({ text }) => text)).size).toBe(programs.length);
    expect(generateProgram(7)).toEqual(programs[6]);
  });

  it("uses every feature and both layouts", () => {
    expect(new Set(programs.flatMap(({ features }) => features))).toEqual(new Set(featureNames));
    for (const header of ["object Main {", "object Main:"])
      expect(programs.filter(({ text }) => text.includes(header)).length).toBeGreaterThan(50);
  });
});

/** The JVM's outcomes are made up here, so that each kind of disagreement shows. */
describe("the judge", () => {
  const claims = new Claims();
  afterAll(() => claims.close());

  function recorded(body, outcome) {
    const [status, detail = ""] = outcome.split(" ");
    const text = `
      case class Key(n: Int) { override def hashCode: Int = { require(n > 0); n } }
      object Main { def loop(n: Int): Int = loop(n); def zero = 0; def run = (${body}, "a") }
    `;
    return { seed: 0, features: [], text, jvm: { status, detail } };
  }

  it.each([
    ["1 + 1", "returns (2,a)", "agrees"],
    ["1 / zero", "throws ArithmeticException", "agrees"],
    ["loop(1)", "hangs", "agrees"],
    ["Set(Key(0)).contains(Key(1))", "returns (false,a)", "on purpose"],
    ['{ assert(zero > 0, "" + 1 / zero); 1 }', "throws ArithmeticException", "on purpose"],
    ['{ assert(zero > 0, "" + 1 / zero); 1 }', "returns (1,a)", "only we fail"],
    ["{ assert(zero > (0, 1)._2); 1 }", "throws ArithmeticException", "another exception"],
    ["1 + 1", "returns (3,a)", "another value"],
    ["1 / zero", "throws MatchError", "another exception"],
    ["1 / zero", "hangs", "another exception"],
    ["1 + 1", "throws MatchError", "only the JVM fails"],
    ["1 / zero", "returns (2,a)", "only we fail"],
    ["1.5", "returns (1.5,a)", "refused"],
    ["1 + 1", "rejected", "rejected"],
  ])("%s, where the JVM %s: %s", async (body, outcome, status) => {
    expect(await judge(recorded(body, outcome))).toMatchObject({ status });
  });

  it.each([
    ["1 + 1", "returns (2,a)", "agrees", "invalid"],
    ["1 / zero", "throws ArithmeticException", "agrees", "invalid"],
    ["1 + 1", "returns (3,a)", "wrong valid", "valid"],
  ])("the claim about %s, where the JVM %s: %s", async (body, outcome, status, claim) => {
    expect(await judge(recorded(body, outcome), claims)).toMatchObject({ status, claim });
  });
});
