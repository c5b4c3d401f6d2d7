import { chmodSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { findCompiler } from "@proofbridge/frontend-scala/scalac";
import { describe, expect, it, vi } from "vitest";
import { runJson, sharedSession, start } from "./support/command.js";
import { scratch } from "./support/scratch.js";

const program = "object A { def one: Int = 1 }\n";
const command = "eval A.scala --check-reading";

/** A folder with a program, and a script in place of scalac. The real one is in the JVM tests. */
function withScalac(script) {
  const folder = scratch({ "A.scala": program, "bin/scalac": `#!/bin/sh\n${script}\n` });
  chmodSync(join(folder, "bin", "scalac"), 0o755);
  return { folder, PATH: [join(folder, "bin"), process.env.PATH].join(delimiter) };
}

const version = `[ "$1" = -version ] && echo "Scala compiler version 3.3.3 --" && exit 0`;
/** As scalac's own script does, it starts a further process. */
const hanging = `${version}\nsleep 600 & echo $! > "$0.part"; mv "$0.part" "$0.pid"; wait`;

async function sleeperIn(folder) {
  const path = join(folder, "bin", "scalac.pid");
  await vi.waitUntil(() => existsSync(path), { timeout: 60_000 });
  return Number(readFileSync(path, "utf8"));
}

function hasEnded(pid) {
  try {
    process.kill(pid, 0);
    // Where nothing reaps orphans, an ended process stays listed.
    return /\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch ({ code }) {
    return code === "ESRCH";
  }
}

describe.skipIf(process.platform === "win32")("--check-reading", () => {
  it("starts no compiler unless it is given", async () => {
    const { folder, PATH } = withScalac(`touch "$0.ran"`);
    const report = await runJson(folder, "eval A.scala", { PATH });
    expect(report.code).toBe(0);
    expect(report).not.toHaveProperty("reading");
    expect(readdirSync(join(folder, "bin"))).toEqual(["scalac"]);
  });

  it.each([
    [{}, /needs a Scala compiler: put Scala 3's scalac on PATH/],
    [{ PROOFBRIDGE_SCALAC: "compiler.jar" }, /needs java/],
  ])("says what is missing, given %o", async (environment, message) => {
    const folder = scratch({ "A.scala": program });
    const { code, diagnostics } = await runJson(folder, command, { PATH: folder, ...environment });
    expect([code, diagnostics[0].message]).toEqual([3, expect.stringMatching(message)]);
  });

  it.each([
    [`echo "Scala compiler version 2.13.15 --"`, /needs Scala 3.3 or later, and found 2.13.15/],
    [`echo "no such class" >&2; exit 1`, /cannot run scalac[^]*no such class/],
    [`${version}\necho "out of memory"; exit 1`, /cannot build its plugin[^]*out of memory/],
    // It claims success, and writes no trees.
    [`${version}\nexit 0`, /scalac failed/],
  ])("confirms nothing with the compiler `%s`", async (script, message) => {
    const { folder, PATH } = withScalac(script);
    const { code, diagnostics } = await runJson(folder, command, { PATH });
    expect([code, diagnostics[0].message]).toEqual([3, expect.stringMatching(message)]);
  });

  it("needs a cache that can be written", async () => {
    const { folder, PATH } = withScalac(version);
    const PROOFBRIDGE_CACHE = join(folder, "A.scala");
    const { code, diagnostics } = await runJson(folder, command, { PATH, PROOFBRIDGE_CACHE });
    expect([code, diagnostics[0].message]).toEqual([3, expect.stringMatching(/cannot write to/)]);
  });

  it("ends scalac, and what it started, on Ctrl-C", async () => {
    const { folder, PATH } = withScalac(hanging);
    const { child, ended } = start(folder, command.split(" "), { PATH });
    const sleeper = await sleeperIn(folder);
    child.kill("SIGINT");
    expect((await ended).code).toBe(130);
    await vi.waitUntil(() => hasEnded(sleeper), { timeout: 10_000 });
  });

  it("ends a scalac that runs out of time", async () => {
    const { folder, PATH } = withScalac("exec sleep 600");
    const compiler = findCompiler({ seconds: 0.2 }, { PATH });
    await expect(compiler([], folder)).rejects.toThrow(/stopped scalac after 0.2 s/);
  });
});

describe("--scala", () => {
  const verify = sharedSession();
  const loose = `object A {
  def f: Int = {
    var n = 0
    if (n > 0)
      n = 1
      n = 2
    n
  }
}
`;

  it("chooses what indentation means", async () => {
    const folder = scratch({ "A.scala": loose });
    const valueAs = async (version) =>
      (await runJson(folder, `eval A.scala --scala=${version}`)).evaluations[0].value;
    expect([await valueAs(2), await valueAs(3)]).toEqual(["2", "0"]);
  });

  it("takes only 2 or 3", async () => {
    const folder = scratch({ "A.scala": program });
    expect(await runJson(folder, "A.scala --scala=2.13")).toMatchObject({ code: 3 });
    const { diagnostics } = await verify(join(folder, "A.scala"), { scala: 4 });
    expect(diagnostics[0].message).toBe("--scala takes 2 or 3, not '4'");
  });
});
