import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { sharedSession } from "./support/command.js";

const run = sharedSession();
const root = join(import.meta.dirname, "cases");

/** Checks every program of a folder. One that has no expectation fails. */
function folder(name, check, options = {}) {
  describe(name, () => {
    it.each(readdirSync(join(root, name)))("%s", async (file) => {
      check(await run(join(root, name, file), options), file.replace(".scala", ""));
    });
  });
}

const shortName = (obligation) => obligation.function.split(".").at(-1);

function expectProved({ outcome, obligations, diagnostics }) {
  expect(diagnostics).toEqual([]);
  expect(obligations.filter(({ status, assumes }) => status !== "valid" || assumes.length)).toEqual(
    [],
  );
  expect(obligations).not.toEqual([]);
  expect(outcome).toBe("success");
}

function expectRefused({ outcome, diagnostics }, [line, cause]) {
  expect(outcome).toBe("refused");
  expect(diagnostics[0]).toMatchObject({
    position: { line },
    message: expect.stringMatching(cause),
  });
}

folder("valid", expectProved, { timeout: 60 });

folder(
  "induction",
  (report) => {
    expectProved(report);
    expect(report.obligations.flatMap(({ proof = [] }) => proof).join()).toContain("induction");
  },
  { timeout: 60 },
);

const negative = expect.stringMatching(/^BigInt\(-\d+\)$/);
const empty = expect.stringMatching(/^(Nil|List)(\[BigInt])?\(\)$/);
const failures = {
  CounterexampleKeepsInvariant: [["notFull", "postcondition", { p: "Percent(BigInt(100))" }]],
  InheritedInvariant: [["open", "class invariant", { deposit: expect.any(String) }]],
  ShiftIsNotZero: [["cleared", "postcondition", { x: expect.stringMatching(/[1-9]/) }]],
  UnusedArgumentStillRuns: [
    ["viaArgument", "precondition", { xs: empty }],
    ["viaVal", "precondition", { xs: empty }],
  ],
  VariableNamedLikeConstant: [["claim", "postcondition", { id: expect.stringContaining("=>") }]],
  ZeroDivisors: [
    ["a", "division by zero", { y: "0" }],
    ["b", "remainder by zero", { y: "0" }],
    ["c", "remainder by zero", { y: "BigInt(0)" }],
    ["d", "modulo by zero", { y: negative }],
  ],
};

folder("invalid", ({ outcome, obligations }, name) => {
  const invalid = obligations.filter(({ status, confirmed }) => status === "invalid" && confirmed);
  expect(invalid.map((o) => [shortName(o), o.kind, o.counterexample])).toMatchObject(
    failures[name],
  );
  expect(outcome).toBe("invalid");
});

/** The claim that must not be proved, and the cause that must be named. */
const traps = {
  ChoiceFromEmptyType: ["absurd", /choose witness/],
  ContractCycle: ["lemma", /termination/],
  FunctionEquality: ["same", /function.*reference|compar.*function/],
  InconsistentEquation: ["absurd", /termination/],
  LoopProvesAnything: ["absurd", /termination/],
  NegativeDatatype: ["absurd", /positive/],
};

folder(
  "never-valid",
  ({ outcome, obligations, diagnostics }, name) => {
    const [claim, cause] = traps[name];
    const open = obligations.filter(({ status }) => status !== "valid");
    const causes = [
      ...open.map((o) => `${o.kind} ${o.reason}`),
      ...diagnostics.map((d) => d.message),
    ];
    expect(["invalid", "unknown", "refused"]).toContain(outcome);
    expect(causes.join("\n")).toMatch(cause);
    if (outcome !== "refused") {
      expect(open.filter((o) => o.kind === "postcondition").map(shortName)).toContain(claim);
    }
  },
  { timeout: 2 },
);

const refusals = {
  OverriddenEquals: [5, /equals/],
  TypeError: [4, /Boolean.*BigInt|BigInt.*Boolean/s],
  UnclosedBrace: [expect.any(Number), /[{}]/],
};

folder("rejected", (report, name) => expectRefused(report, refusals[name]));

const mappings = { command: "mappings", timeout: 60 };

folder("mappings/proved", expectProved, mappings);

folder(
  "mappings/refuted",
  ({ outcome, obligations: [{ kind, counterexample, mapping }] }) => {
    expect([outcome, kind]).toEqual(["invalid", "mapping"]);
    expect(Object.keys(counterexample)).not.toEqual([]);
    expect(mapping.values.scala).not.toBe(mapping.values.hol);
  },
  mappings,
);

const malformed = {
  ConstructorMissing: [expect.any(Number), /Nought/],
  FieldsSwapped: [expect.any(Number), /Push.*Cons|Cons.*Push/s],
};

folder("mappings/rejected", (report, name) => expectRefused(report, malformed[name]), mappings);

const doubts = {
  MappingAtOpenType: /type in it is left open/,
  MappingBreaksPromise: /may throw or loop, as the postcondition of .*same/,
  MappingOfLooping: /termination of .*spin/,
  MappingOfThrowing: /may throw or loop, as the division by zero of .*same/,
  MappingOfThrowingCallee: /may throw or loop, as the body assertion of .*checked/,
};

folder(
  "mappings/never-proved",
  ({ outcome, obligations }, name) => {
    expect(outcome).toBe("unknown");
    expect(obligations).toMatchObject([{ reason: expect.stringMatching(doubts[name]) }]);
  },
  { ...mappings, timeout: 5 },
);
