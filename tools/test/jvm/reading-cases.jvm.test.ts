import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { installationPath } from "@proofbridge/core";
import { beforeAll, describe, expect, it } from "vitest";
import { BatchRunner } from "../../src/jvm/batch-runner.js";
import { hasMaven, scalaFilesIn } from "../../src/jvm/scalac.js";

/** The words of a comment, and the outcome that they promise. The first that is found counts. */
const promises = [
  [/assertion holds|nothing fails/, /^returns/],
  [/assertion fails/, /^throws AssertionError/],
  [/requirement fails/, /^throws IllegalArgumentException/],
  [/division throws/, /^throws ArithmeticException/],
  [/for ever|without end|never returns|none returns/, /^hangs|^throws StackOverflowError/],
];

function promiseOf(comment, folder) {
  const exception = /throws (\w+(?:Exception|Error))/.exec(comment)?.[1];
  if (exception) return new RegExp(`^throws ${exception}`);
  const promised = promises.find(([words]) => words.test(comment))?.[1];
  return promised ?? (folder === "valid" ? /^returns/ : /^throws|^hangs/);
}

/** Those that can be run as they are, by a `check` or `run` without parameters. */
const cases = scalaFilesIn(installationPath("packages", "cli", "test", "reading")).flatMap(
  (file) => {
    const text = readFileSync(file, "utf8");
    const comment = text.match(/^\/\/.*/gm)?.join(" ") ?? "";
    const folder = basename(dirname(file));
    const name = `${folder}/${basename(file)}`;
    const isRunnable = /def (check|run)(\(\))?\s*[:=]/.test(text);
    return isRunnable ? [{ name, text, promise: promiseOf(comment, folder) }] : [];
  },
);

describe.skipIf(!(await hasMaven()))(
  "the reading cases do on the JVM what their comments say",
  () => {
    let outcomes;
    beforeAll(async () => {
      const runner = await BatchRunner.start();
      try {
        outcomes = await runner.run(cases.map(({ text }) => text));
      } finally {
        runner.close();
      }
    }, 20 * 60_000);

    it.each(cases.map(({ name }, index) => [name, index]))("%s", (_, index) => {
      const { status, detail } = outcomes[index];
      expect(`${status} ${detail}`).toMatch(cases[index].promise);
    });
  },
);
