import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Job, Session } from "@proofbridge/cli";
import { findSources, parseArguments } from "@proofbridge/cli/tooling";
import { Command, Option } from "commander";
import { commandFor, type Expectation, expectationOf, expectations } from "./expectation.js";
import { type Result, scoreProgram } from "./run.js";
import { describeResult, summarise } from "./summary.js";

interface Settings {
  readonly expect?: Expectation;
  readonly save?: string;
  readonly rerun?: string;
  readonly fileTimeout?: number;
  readonly export?: string;
  readonly kind?: string;
  readonly crossCheck?: boolean;
  readonly verbose?: boolean;
}

const command: Command = new Command("conformance")
  .description("Scores each Scala file, as a program of its own, against its folder's verdict.")
  .argument("[words...]", "files, folders, and flags of proofbridge written as --name=value")
  .addOption(new Option("--expect <verdict>", "in place of the folder's").choices(expectations))
  .option("--save <file>", "write the results as JSON, after each program")
  .option("--rerun <file>", "run only what was not right in these saved results")
  .option("--file-timeout <seconds>", "a program that takes longer is undecided", Number)
  .option("--export <folder>", "export each program below this folder instead; needs --to")
  .option("--kind <kind>", "score a program by its obligations of this kind alone")
  .option("--cross-check", "also run the SMT-LIB export on z3 and cvc5, against our verdicts")
  .option("--verbose", "list the programs that are right too")
  .allowUnknownOption()
  .parse();
const settings = command.opts<Settings>();
const flags = command.args.filter((word) => word.startsWith("-"));
const paths = command.args.filter((word) => !word.startsWith("-"));

function jobFor(file: string): Job {
  const name = join(basename(dirname(file)), basename(file, ".scala"));
  const words = settings.export
    ? ["export", `--out=${join(settings.export, name)}`]
    : [commandFor(file), "--no-cache", `--fail-fast=${!settings.crossCheck && !settings.kind}`];
  const invocation = parseArguments([...words, ...flags, "--", file]);
  if (invocation.kind === "job") return invocation.job;
  command.error(invocation.kind === "text" ? invocation.text : invocation.message, { exitCode: 2 });
}

function expectationFor(file: string): Expectation {
  return (
    settings.expect ??
    (settings.export ? "accepted" : expectationOf(file)) ??
    command.error(`no folder gives a verdict for ${file}; use --expect`, { exitCode: 2 })
  );
}

function filesToRun(earlier: readonly Result[]): readonly string[] {
  const open = earlier.filter(({ score }) => score !== "right").map(({ file }) => file);
  if (settings.rerun && paths.length === 0) return open;
  const { files, problems } = findSources(paths);
  if (problems.length > 0) command.error(problems[0].message, { exitCode: 2 });
  return files.filter((file) => open.includes(file) || !earlier.some((r) => r.file === file));
}

const earlier: Result[] = settings.rerun ? JSON.parse(readFileSync(settings.rerun, "utf8")) : [];
const results = new Map(earlier.map((result) => [result.file, result]));
const programs = filesToRun(earlier).map((file) => ({ file, expectation: expectationFor(file) }));

process.env.PROOFBRIDGE_DEBUG = "1";
const session = new Session();
for (const program of programs) {
  const job = jobFor(program.file);
  const timeout = ("timeout" in job && job.timeout) || 10;
  const result = await scoreProgram(session, job, program, {
    kind: settings.kind,
    crossCheck: settings.crossCheck,
    fileSeconds: settings.fileTimeout,
    silentSeconds: flags.some((flag) => flag.includes("isabelle")) ? 3600 : 60 + 3 * timeout,
  });
  results.set(result.file, result);
  if (settings.verbose || result.score !== "right") console.log(describeResult(result));
  if (settings.save) writeFileSync(settings.save, JSON.stringify([...results.values()], null, 2));
}
await session.close();

console.log(await summarise([...results.values()]));
const failed = [...results.values()].some(({ score }) => score === "wrong" || score === "crashed");
process.exitCode = failed ? 1 : 0;
