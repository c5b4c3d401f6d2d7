import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { Command, InvalidArgumentError, Option } from "commander";
import { BatchRunner } from "../jvm/batch-runner.js";
import { Claims } from "./claims.js";
import { disagrees } from "./compare.js";
import { judge, type Judgement } from "./judge.js";
import { record, type Recorded } from "./record.js";
import { shrink } from "./shrink.js";
import { describeJudgement, summarise } from "./summary.js";
import { generateProgram } from "./writing/program.js";

interface Settings {
  readonly save?: string;
  readonly load?: string;
  readonly print?: boolean;
  readonly shrink?: boolean;
  readonly claims: boolean;
  readonly reasons: number;
}

type Range = readonly [first: number, last: number];

function addRange(word: string, ranges: readonly Range[] = []): Range[] {
  const [, first, last = first] = /^(\d{1,9})(?:-(\d{1,9}))?$/.exec(word) ?? [];
  if (first === undefined || Number(last) < Number(first))
    throw new InvalidArgumentError("Write a seed or a range, such as 7 or 1-500.");
  return [...ranges, [Number(first), Number(last)]];
}

function parseCount(word: string): number {
  if (!/^\d+$/.test(word)) throw new InvalidArgumentError("Write a whole number.");
  return Number(word);
}

const command: Command = new Command("generate")
  .description("Compares the evaluator and the verifier with the JVM on random programs.")
  .argument("<seeds...>", "seeds and ranges of them, such as 7 or 1-500", addRange)
  .addOption(
    new Option(
      "--save <file>",
      "only run the JVM, and write each program with its outcome",
    ).conflicts(["load", "print", "shrink"]),
  )
  .option("--load <file>", "take programs and outcomes from a saved file, so that no JVM is needed")
  .addOption(new Option("--print", "only print the programs").conflicts("shrink"))
  .option("--shrink", "only print a smaller program for each that disagrees or is refused")
  .option("--no-claims", "leave out the verifier")
  .option(
    "--reasons <count>",
    "how many reasons for rejections and refusals to list",
    parseCount,
    5,
  )
  .parse();
const settings = command.opts<Settings>();
const ranges: readonly Range[] = command.processedArgs[0];
const seeds = ranges.flatMap(([first, last]) =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index),
);

let started: Promise<BatchRunner> | undefined;
const runner = (): Promise<BatchRunner> =>
  (started ??= BatchRunner.start({ optimise: seeds.length > 3000 }));

function load(file: string): Recorded[] {
  let saved: Map<number, Recorded>;
  try {
    const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
    saved = new Map(lines.map((line): Recorded => JSON.parse(line)).map((one) => [one.seed, one]));
  } catch (error) {
    command.error(`cannot read ${file}: ${(error as Error).message}`, { exitCode: 2 });
  }
  return seeds.map(
    (seed) => saved.get(seed) ?? command.error(`${file} lacks seed ${seed}`, { exitCode: 2 }),
  );
}

async function* recordings(): AsyncGenerator<Recorded> {
  if (settings.load) yield* load(settings.load);
  else for (const [first, last] of ranges) yield* record(await runner(), first, last);
}

async function save(file: string): Promise<void> {
  writeFileSync(file, "");
  for await (const recorded of recordings()) appendFileSync(file, `${JSON.stringify(recorded)}\n`);
}

async function print(): Promise<void> {
  for (const { seed, text } of settings.load ? load(settings.load) : seeds.map(generateProgram)) {
    const shrunk = settings.shrink ? await shrink(await runner(), text) : undefined;
    const note = shrunk ? `: ${shrunk.status}; ${shrunk.detail.replaceAll("\n", "\n// ")}` : "";
    console.log(`// seed ${seed}${note}\n${shrunk?.text ?? text}`);
  }
}

async function compare(): Promise<void> {
  const claims = settings.claims ? new Claims() : undefined;
  const judgements: Judgement[] = [];
  try {
    for await (const recorded of recordings()) {
      const judgement = await judge(recorded, claims);
      judgements.push(judgement);
      if (disagrees(judgement)) console.log(describeJudgement(judgement));
    }
  } finally {
    await claims?.close();
  }
  console.log(await summarise(judgements, settings.reasons));
  process.exitCode = judgements.some(disagrees) ? 1 : 0;
}

try {
  if (settings.save) await save(settings.save);
  else await (settings.print || settings.shrink ? print() : compare());
} finally {
  (await started)?.close();
}
