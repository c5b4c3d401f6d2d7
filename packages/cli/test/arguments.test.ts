import { describe, expect, it } from "vitest";
import { parseArguments } from "../src/command/arguments.js";

const parse = (line) => parseArguments(line.split(" "));

describe("switches", () => {
  it.each([
    ["--overflow", true],
    ["--overflow=true", true],
    ["--overflow=on", true],
    ["--overflow=yes", true],
    ["--overflow=false", false],
    ["--overflow=off", false],
    ["--overflow=no", false],
    ["--overflow off", false],
    ["--no-overflow", false],
    ["--no-overflow=off", true],
    ["--overflow --overflow=off", false],
  ])("reads %s", (spelling, overflow) => {
    expect(parse(`${spelling} A.scala`).job).toEqual({
      command: "verify",
      files: ["A.scala"],
      overflow,
    });
  });

  it.each(["verify A", "export --to=ir --out=o A", "mappings A", "eval A", "doctor"])(
    "%s accepts --json and --no-cache",
    (line) => {
      expect(parse(`${line} --json --no-cache`)).toMatchObject({
        json: true,
        job: { cache: false },
      });
    },
  );
});

describe("values", () => {
  it("takes them after a space or an equals sign", () => {
    const { job } = parse("A --timeout 2.5 --jobs=3 --functions f,List._ --functions=g B");
    expect(job).toEqual({
      command: "verify",
      files: ["A", "B"],
      timeout: 2.5,
      jobs: 3,
      functions: ["f", "List._", "g"],
    });
  });

  it("maps Leon's solvers to the nearest", () => {
    const { job } = parse("A --solvers=fairz3,unrollz3,smt-z3-q,smt-cvc4-proof,smt-cvc4,enum");
    expect(job.solvers).toEqual(["z3", "smt-z3", "smt-cvc5", "enum"]);
  });

  it("gathers the Isabelle flags", () => {
    const { job } = parse("A --isabelle:base /i --isabelle:strict=off --isabelle:dump=d");
    expect(job.isabelle).toEqual({ base: "/i", strict: false, dump: "d" });
  });

  it("leaves an expression as it is", () => {
    expect(parseArguments(["eval", "A", "--expr", "-f(1) == 2"]).job.expr).toBe("-f(1) == 2");
  });
});

describe("the command", () => {
  it.each([
    ["--json mappings A", "mappings", ["A"]],
    ["--eval A", "eval", ["A"]],
    ["A export", "verify", ["A", "export"]],
    ["--functions export A", "verify", ["A"]],
    ["verify -- --overflow=off", "verify", ["--overflow=off"]],
  ])("of %s is %s", (line, command, files) => {
    expect(parse(line).job).toMatchObject({ command, files });
  });

  it("has help that names its flags and hides the rest", () => {
    expect(parse("--help").text).toMatch(/verify[^]*export[^]*mappings[^]*eval[^]*doctor/);
    expect(parse("export --help").text).toContain("--dialect");
    expect(parse("help eval").text).not.toContain("--solvers");
  });

  it.each(["--version", "verify --version"])("tells its version on %s", (line) => {
    expect(parse(line).text).toMatch(/^\d+\.\d+\.\d+\n$/);
  });
});

describe("refusals", () => {
  it.each([
    ["A --overflow=maybe", "takes on or off"],
    ["A --overflw", "Did you mean --overflow"],
    ["A --timeout", "needs a value"],
    ["A --timeout --overflow", "needs a value"],
    ["A --timeout=soon", "positive number"],
    ["A --solvers=yices", "The solvers are"],
    ["A --functions=f,,g", "commas"],
    ["A --suggest", "unknown option"],
    ["export A --to=lean --out=o", "isabelle, smtlib, ir"],
    ["export A --to=ir", "--out"],
    ["doctor A", "too many arguments"],
    ["help prove", "no command prove"],
  ])("%s names the cause, and still honours --json", (line, cause) => {
    expect(parse(`${line} --json`)).toEqual({
      kind: "refused",
      message: expect.stringContaining(cause),
      json: true,
    });
  });
});
