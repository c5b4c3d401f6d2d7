import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { installationPath } from "@proofbridge/core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { hasMaven } from "../../src/jvm/scalac.js";

const artifact = "io.github.cvc5:cvc5:1.3.2-1";
const canRun = process.platform === "linux" && process.arch === "x64" && (await hasMaven());

const program = `import stainless.lang.*
object A {
  case class UnitTuple(piand: BigInt)
  def div_total(mod_total: UnitTuple): BigInt = mod_total.piand
  def names(u: UnitTuple): Boolean = (div_total(u) + 1 > u.piand).holds
  def maps(k: BigInt): Boolean = (Map(BigInt(1) -> k).contains(k) == (k == 1)).holds
}`;

describe.runIf(canRun)("cvc5 1.3", () => {
  let folder, env;
  const proofbridge = (...words) =>
    spawnSync(process.execPath, [installationPath("bin", "proofbridge.js"), ...words], {
      cwd: folder,
      env,
      encoding: "utf8",
    });

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "proofbridge-cvc5-"));
    env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
    for (const name of [artifact, `${artifact}:jar:linux-x86_64`]) {
      const goal = ["dependency:copy", `-Dartifact=${name}`, `-DoutputDirectory=${folder}`];
      execFileSync("mvn", ["--batch-mode", "--quiet", ...goal], { cwd: folder });
    }
    const source = join(import.meta.dirname, "Cvc5Command.java");
    execFileSync("javac", ["-cp", join(folder, "*"), "-d", folder, source]);
    const script =
      '#!/bin/sh\nhere=$(dirname "$0")\nexec java -cp "$here:$here/*" Cvc5Command "$@"\n';
    writeFileSync(join(folder, "cvc5"), script, { mode: 0o755 });
    writeFileSync(join(folder, "A.scala"), program);
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  it("proves claims about map literals", () => {
    expect(proofbridge("doctor").stdout).toMatch(/smt-cvc5 +found +1\.3/);
    const words = ["--solvers=smt-cvc5", "--timeout=60", "--no-cache", "--json"];
    const { obligations } = JSON.parse(proofbridge("A.scala", ...words).stdout);
    expect(obligations.map((o) => [o.status, o.solver])).toEqual(
      Array(2).fill(["valid", "smt-cvc5"]),
    );
  });

  it.each(["standard", "cvc5"])("reads the scripts of the %s dialect", (dialect) => {
    const out = join(folder, `${dialect}-scripts`);
    proofbridge("export", "A.scala", "--to=smtlib", `--dialect=${dialect}`, `--out=${out}`);
    const answers = readdirSync(out, { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".smt2"))
      .map((file) => readFileSync(join(out, file)))
      .map((input) => spawnSync(join(folder, "cvc5"), { input, encoding: "utf8" }).stdout.trim());
    expect(answers).toEqual(["unsat", "unsat"]);
  });
});
