import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { sharedSession } from "./support/command.js";
import { scratch } from "./support/scratch.js";

const run = sharedSession();

const repeat = (count, item, separator) =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

function saved(members) {
  const text = `import leon.collection._\nimport leon.lang._\nobject A {\n${members}\n}`;
  return join(scratch({ "A.scala": text }), "A.scala");
}

describe.each([
  [
    "a list of 5,000 elements",
    `def all: List[BigInt] = List[BigInt](${repeat(5000, (i) => i, ", ")})
     def claim: Boolean = (all.size == 5000).holds`,
  ],
  [
    "a match of 2,000 cases",
    `def f(x: Int): Int = (x match {
       ${repeat(2000, (i) => `case ${i} => ${i + 1}`, "\n")}
       case _ => 1
     }) ensuring (_ > 0)
     def claim: Boolean = f(1999) == 2000`,
  ],
  [
    "a list built by 5,000 operators",
    `def all(x: BigInt): List[BigInt] = ${"x :: ".repeat(5000)}Nil[BigInt]()
     def first(x: BigInt): Boolean = (all(x).head == x).holds
     def claim: Boolean = first(1)`,
  ],
  [
    "a chain of 3,000 conjuncts",
    `def f(x: BigInt): Boolean = { require(x < 0); ${repeat(3000, (i) => `x < ${i}`, " && ")} }.holds
     def claim: Boolean = f(-1)`,
  ],
])("%s", (_, members) => {
  it("is verified", async () => {
    const { outcome, obligations } = await run(saved(members), { timeout: 60 });
    expect(obligations.map(({ kind }) => kind)).toContain("postcondition");
    expect(outcome).toBe("success");
  });

  it("is evaluated", async () => {
    const { evaluations } = await run(saved(members), { command: "eval", functions: ["claim"] });
    expect(evaluations).toMatchObject([{ value: "true" }]);
  });

  it.each(["isabelle", "smtlib", "ir"])("is exported to %s", async (to) => {
    const report = await run(saved(members), { command: "export", to, out: scratch() });
    expect(report).toMatchObject({ outcome: "success", diagnostics: [] });
  });
});

it.each([
  ["brackets", `def f = ${"(".repeat(100_000)}1${")".repeat(100_000)}`],
  ["operators", `def f(x: Int) = x${" + x".repeat(200_000)}`],
  ["bytes", `// ${"x".repeat(9 << 20)}`],
])("too many %s are refused, and the limit is named", async (_, members) => {
  const { outcome, diagnostics } = await run(saved(members));
  expect(outcome).toBe("refused");
  expect(diagnostics[0].message).toMatch(/limit/);
});
