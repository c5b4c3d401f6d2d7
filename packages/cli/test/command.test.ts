import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { oneProofOneBug, run, runJson, start } from "./support/command.js";
import { contentsOf, scratch } from "./support/scratch.js";

const project = (more = {}) => scratch({ "A.scala": oneProofOneBug, ...more });

describe("verify", () => {
  it("prints the documented JSON, and exits with 1 on a counterexample", async () => {
    expect(await runJson(project(), "A.scala")).toMatchObject({
      code: 1,
      format: 1,
      diagnostics: [],
      obligations: [
        { function: "A.good", kind: "postcondition", status: "valid", assumes: [] },
        {
          function: "A.bad",
          position: { file: "A.scala", line: 4 },
          status: "invalid",
          counterexample: { x: "BigInt(42)" },
        },
      ],
    });
  });

  it("exits with 0 on what is selected, and says that termination is off", async () => {
    const { code, stdout, stderr } = await run(project(), ". --functions=g_ --termination=off");
    expect([code, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/partial correctness[^]*1 valid, 0 invalid, 0 unknown/);
  });

  it("exits with 2 and a reason on what it cannot decide", async () => {
    const report = await runJson(project(), "A.scala --functions=good --solvers=ground");
    expect(report).toMatchObject({ code: 2, obligations: [{ reason: expect.any(String) }] });
  });

  it("exits with 3 and shows every error with its excerpt", async () => {
    const folder = scratch({
      "A.scala": "object A { def f: BigInt = true }",
      "B.scala": "object B {\n  def g: BigInt = missing\n}",
    });
    const { code, stdout, stderr } = await run(folder, "A.scala B.scala");
    expect([code, stdout]).toEqual([3, ""]);
    expect(stderr).toMatch(/^A.scala:1:28: error: [^]*B.scala:2:19: error: .*missing/);
    expect(stderr).toContain(`    2 |   def g: BigInt = missing\n      | ${" ".repeat(18)}^`);
  });

  it.each([
    ["Gone.scala", "no such file"],
    ["A.scala --timeout=0", "--timeout"],
    ["A.scala --jobs=1.5", "--jobs"],
    ["A.scala --frobnicate", "unknown option"],
    ["A.scala --functions=absent", "absent"],
    ["A.scala --solvers=smt-cvc5", "on PATH"],
    ["A.scala --solvers=isabelle", "Isabelle"],
  ])("refuses %s in JSON", async (line, cause) => {
    expect(await runJson(project(), line, { PATH: "" })).toMatchObject({
      code: 3,
      obligations: [],
      diagnostics: [{ severity: "error", message: expect.stringContaining(cause) }],
    });
  });

  it("exits with 4, in JSON and with no stack trace, when it runs out of memory", async () => {
    const folder = scratch({
      "A.scala": `import leon.collection._
        object A {
          def big(n: BigInt): List[List[BigInt]] = if (n == 0) Nil() else big(n - 1) ++ big(n - 1) :+ Nil()
          def f = big(40)
        }`,
    });
    const environment = { NODE_OPTIONS: "--max-old-space-size=40" };
    const { code, diagnostics } = await runJson(folder, "eval . --timeout=100", environment);
    expect(code).toBe(4);
    expect(diagnostics[0].message).toMatch(/^internal error: .*memory/);
    expect(diagnostics[0].message).not.toMatch(/\n\s+at /);
  });

  it("ends quietly when its reader has gone", async () => {
    const { child, ended } = start(project(), ["A.scala"]);
    child.stdout.destroy();
    expect((await ended).stderr).toBe("");
  });
});

describe("export", () => {
  it.each(["isabelle", "smtlib", "ir"])("to %s is the same on every run", async (format) => {
    const folder = project();
    const line = `export A.scala --to ${format} --out out`;
    expect((await run(folder, line)).code).toBe(0);
    const { files } = await runJson(folder, line);
    expect(new Set(files.map(({ change }) => change))).toEqual(new Set(["unchanged"]));
  });

  it("leaves an edited file alone until it is forced", async () => {
    const folder = project();
    const line = "export A.scala --to=isabelle --out=out";
    await run(folder, line);
    writeFileSync(join(folder, "out", "ROOT"), "mine");
    expect(await run(folder, line)).toMatchObject({
      code: 3,
      stderr: expect.stringMatching(/ROOT was edited/),
    });
    expect(contentsOf(folder)["out/ROOT"]).toBe("mine");
    expect((await run(folder, `${line} --force`)).code).toBe(0);
    expect(contentsOf(folder)["out/ROOT"]).toContain("session");
  });

  it.each(["isabelle", "smtlib"])("to %s keeps odd names inside its folder", async (format) => {
    const name = "my $(dir)/a 'b'.scala";
    const folder = scratch({
      [name]: "object `../..` { def `/x`(y: BigInt) = 1 / y; def `..`(y: BigInt) = 1 / y }",
    });
    const { code } = await run(folder, ["export", name, `--to=${format}`, "--out=x/y/z"]);
    expect(code).toBe(0);
    const elsewhere = Object.keys(contentsOf(folder)).filter((path) => !path.startsWith("x/y/z/"));
    expect(elsewhere).toEqual([name]);
  });

  it("writes nothing for a program that is refused", async () => {
    const folder = scratch({ "A.scala": "object {" });
    expect((await run(folder, "export A.scala --to=ir --out=out")).code).toBe(3);
    expect(readdirSync(folder)).toEqual(["A.scala"]);
  });
});

describe("eval", () => {
  const program = `import leon.collection._
object A {
  def half(n: BigInt): BigInt = { require(n % 2 == 0); n / 2 }
  def slow(n: BigInt): BigInt = if (n == 0) BigInt(1) else slow(n - 1) + slow(n - 1)
  def pair = (half(8), List(1, 2).size)
}`;
  const evaluate = (...words) => run(scratch({ "A.scala": program }), ["eval", ".", ...words]);

  it("shows the functions without parameters", async () => {
    expect(await evaluate()).toMatchObject({
      code: 0,
      stdout: "A.pair: (BigInt, BigInt) = (BigInt(4), BigInt(2))\n",
    });
  });

  it.each([
    ["half(6)", 0, "BigInt(3)"],
    ["A.half(3)", 1, "precondition of A.half"],
    ["slow(100)", 2, "--timeout"],
    ["half(true)", 3, "half(true)\n"],
  ])("of %s exits with %i", async (expression, expected, text) => {
    const { code, stdout, stderr } = await evaluate("--expr", expression, "--timeout=1");
    expect(stdout + stderr).toContain(text);
    expect(code).toBe(expected);
  });
});

it("doctor finds the built-in Z3 and says how to get the rest", async () => {
  const { code, provers } = await runJson(scratch(), "doctor", { PATH: "" });
  expect(code).toBe(0);
  expect(provers.map(({ name, found, advice }) => [name, found, Boolean(advice)])).toEqual([
    ["z3", true, false],
    ["smt-z3", false, true],
    ["smt-cvc5", false, true],
    ["isabelle", false, true],
  ]);
});
