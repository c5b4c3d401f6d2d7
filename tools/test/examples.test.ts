import { readdirSync } from "node:fs";
import { Session } from "@proofbridge/cli";
import { installationPath } from "@proofbridge/core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { crossCheck, hasNativeSolvers } from "../src/conformance/cross-check.js";

const session = new Session();
afterAll(() => session.close());

/** The bugs that the examples are there to show. */
const bugs = {
  "Absolute.scala": ["Absolute.ofInt"],
  "BinarySearch.scala": ["BinarySearch.search"],
};

const examples = readdirSync(installationPath("examples")).filter((name) => /scala$/.test(name));

describe.each(examples)("%s", (name) => {
  const options = { files: [installationPath("examples", name)], cache: false, timeout: 30 };
  let report;
  beforeAll(async () => void (report = await session.run({ ...options, command: "verify" })));

  it("is valid but for its intended bugs", () => {
    const open = report.obligations.filter(({ status }) => status !== "valid");
    expect(open.map((obligation) => obligation.function)).toEqual(bugs[name] ?? []);
    expect(report).toMatchObject({ outcome: bugs[name] ? "invalid" : "success", diagnostics: [] });
  });

  describe.skipIf(!hasNativeSolvers())("on z3 and cvc5", () => {
    it("has scripts that run and never contradict us", async () => {
      const { runs, faults } = await crossCheck(session, options, report);
      expect(faults).toEqual([]);
      expect(runs).toBeGreaterThan(0);
    });

    if (name === "Absolute.scala") {
      it("would be caught out in a wrong verdict", async () => {
        const obligations = report.obligations.map((o) => ({ ...o, status: "valid" }));
        const { agreements, faults } = await crossCheck(session, options, { obligations });
        expect(faults).toEqual([
          expect.stringMatching(/^z3.*: sat/),
          expect.stringMatching(/^cvc5/),
        ]);
        expect(agreements).toBe(2);
      });
    }
  });
});
