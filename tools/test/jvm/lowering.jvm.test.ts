import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { installationPath } from "@proofbridge/core";
import { expect, it, onTestFinished } from "vitest";
import { ScalaToolchain } from "../../src/jvm/scala-toolchain.js";
import { hasMaven, scalaFilesIn } from "../../src/jvm/scalac.js";

const files = scalaFilesIn(
  installationPath("packages", "frontend-scala", "test", "lowering", "runs"),
);

it.skipIf(!(await hasMaven()))(
  "the checks that the lowered programs pass are true on the JVM",
  { timeout: 20 * 60_000 },
  async () => {
    const texts = files.map((file) => readFileSync(file, "utf8"));
    const checks = files.flatMap((file, index) =>
      [...texts[index].matchAll(/def (check\w+(?:\(\))?)/g)].map(
        ([, name]) => `${basename(file, ".scala")}.${name}`,
      ),
    );
    const prints = checks.map((check) => `println("${check} " + ${check})`);
    const toolchain = await ScalaToolchain.create("3");
    onTestFinished(() => toolchain.dispose());
    await toolchain.compile([...texts, `@main def runChecks(): Unit = { ${prints.join("; ")} }`]);
    const lines = (await toolchain.run("runChecks")).trim().split(/\r?\n/);
    expect(lines).toEqual(checks.map((check) => `${check} true`));
  },
);
