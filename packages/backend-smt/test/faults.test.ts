import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import * as ir from "@proofbridge/core";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { createSmtSolver } from "../src/index.js";
import { Evicted, Interrupted } from "../src/solvers/session.js";
import { Z3Thread } from "../src/solvers/z3-thread.js";
import { SolverFault } from "../src/text/sexpr.js";
import { m, n } from "./programs.js";
import { budget, kinds, problemOf, solverFor } from "./support.js";

const { equals, operation, predicate, not } = ir;
const easy = problemOf(equals(operation("add", n, m), operation("add", m, n)));

/** More pigeons than holes: far too hard for a solver. */
const pigeons = Array.from({ length: 24 }, () => ir.freshVariable("p", ir.int8Type));
const hard = problemOf(
  not(
    ir.and(
      pigeons.flatMap((pigeon, index) => [
        predicate("lessOrEqual", ir.numberLiteral(0, ir.int8Type), pigeon),
        predicate("less", pigeon, ir.numberLiteral(pigeons.length - 1, ir.int8Type)),
        ...pigeons.slice(0, index).map((other) => not(equals(pigeon, other))),
      ]),
    ),
  ),
);

describe.for(kinds)("$kind", ({ kind, missing }) => {
  const solve = solverFor(kind);

  test.skipIf(missing)(
    "answers short problems beside a long one, which an abort ends",
    async () => {
      const controller = new AbortController();
      const long = solve(hard, { signal: controller.signal });
      const short = await Promise.all(Array.from({ length: 12 }, () => solve(easy)));
      expect(short).toEqual(Array(12).fill({ status: "valid" }));
      controller.abort();
      expect(await long).toMatchObject({ status: "unknown" });
      expect(await solve(hard, { deadline: performance.now() + 200 })).toMatchObject({
        status: "unknown",
      });
      expect(await solve(easy)).toEqual({ status: "valid" });
    },
  );
});

describe("an embedded Z3", () => {
  const signal = new AbortController().signal;
  const names = Array.from({ length: 24 }, (_, index) => `p${index}`);
  const endless =
    names.map((p) => `(declare-const ${p} (_ BitVec 8))(assert (bvult ${p} #x17))`).join("") +
    `(assert (distinct ${names.join(" ")}))(push 1)(check-sat)`;
  const started = async () => {
    const thread = new Z3Thread(undefined, () => {});
    const [first, second] = [thread.open(signal), thread.open(signal)];
    await first.send("");
    return { thread, first, second };
  };

  test("is cancelled without being loaded again", async () => {
    const { thread, first, second } = await started();
    const running = first.send(endless);
    await new Promise((resolve) => setTimeout(resolve, 200));
    first.close();
    await expect(running).rejects.toThrow(Interrupted);
    expect(await second.send("(check-sat)")).toBe("sat\n");
    expect(thread.ended).toBeUndefined();
    thread.end("done");
  });

  test("that is lost fails the running problem, and lets the others start again", async () => {
    const { thread, first, second } = await started();
    const [running, waiting] = [first.send(endless), second.send("(check-sat)")];
    thread.end("it ran out of memory");
    await expect(running).rejects.toThrow(SolverFault);
    await expect(waiting).rejects.toThrow(Evicted);
  });
});

describe.skipIf(process.platform === "win32")("a native solver", () => {
  const folder = mkdtempSync(join(tmpdir(), "proofbridge-"));
  afterEach(() => vi.unstubAllEnvs());
  afterAll(() => rmSync(folder, { recursive: true }));
  const replying = (text) => `read line; printf '${text}\\nend-of-reply\\n'; exec sleep 60`;

  test.for([
    ["crashes", "kill -SEGV $$", "SIGSEGV"],
    ["runs out of memory", `echo '(error "out of memory")'; exit 101`, "out of memory"],
    ["hangs", "exec sleep 60", "time ran out"],
    ["prints rubbish", replying("\\001)("), "stray bracket"],
    ["prints without end", "exec yes", "does not end"],
    ["answers twice", replying("sat unsat"), "it printed"],
    ["answers after an error", replying('(error "bad command")\\nunsat'), "bad command"],
  ])("that %s gives unknown and leaves no process", async ([, script, reason]) => {
    const pidFile = join(folder, "pid");
    writeFileSync(join(folder, "z3"), `#!/bin/sh\necho $$ > '${pidFile}'\n${script}\n`, {
      mode: 0o755,
    });
    vi.stubEnv("PATH", folder + delimiter + process.env.PATH);
    const solver = createSmtSolver("smt-z3", { jobs: 1 });
    const limit = reason === "time ran out" ? { deadline: performance.now() + 1000 } : {};
    expect(await solver.solve(easy, budget(limit))).toEqual({
      status: "unknown",
      reason: expect.stringContaining(reason),
    });
    await solver.close();
    expect(() => process.kill(Number(readFileSync(pidFile, "utf8")), 0)).toThrow("ESRCH");
  });

  test("that is missing gives unknown", async () => {
    vi.stubEnv("PATH", folder);
    const solver = createSmtSolver("smt-cvc5", { jobs: 1 });
    expect(await solver.solve(easy, budget())).toMatchObject({
      reason: expect.stringContaining("cannot be run"),
    });
    await solver.close();
  });
});
