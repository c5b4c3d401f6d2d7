import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Report } from "@proofbridge/cli";
import { installationPath } from "@proofbridge/core";
import { ScalaToolchain } from "../jvm/scala-toolchain.js";
import { hasMaven } from "../jvm/scalac.js";
import { commandPath, compare, type Cost, floor, medianBy, proofbridge } from "./measure.js";
import { chainProgram, largeProgram, lineCount } from "./programs.js";

export interface Bench {
  /** An empty folder. */
  readonly folder: string;
  readonly runs: number;
}

/** The first row holds the headings. */
export type Table = readonly (readonly string[])[];

const costHeadings = ["Time", "CPU time", "Memory"];

function costCells({ seconds, cpuSeconds, mebibytes }: Cost): string[] {
  return [
    `${seconds.toFixed(2)} s`,
    cpuSeconds === undefined ? "" : `${cpuSeconds.toFixed(2)} s`,
    mebibytes === undefined ? "" : `${Math.round(mebibytes)} MiB`,
  ];
}

function saved({ folder }: Bench, name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function start({ folder, runs }: Bench): Promise<Table> {
  const file = installationPath("packages/cli/test/cases/valid/GuardKnowsItsPattern.scala");
  const scalac = (await hasMaven()) ? await ScalaToolchain.create("2.13") : undefined;
  if (!scalac) console.error("scalac is left out, as there is no Maven to fetch it.");
  const commands = {
    "The floor": floor,
    "`verify`": proofbridge("verify", file),
    "`export --to isabelle`": proofbridge("export", "--to=isabelle", `--out=${folder}`, file),
    "`export --to smtlib`": proofbridge("export", "--to=smtlib", `--out=${folder}`, file),
    ...(scalac && { "scalac 2.13": scalac.typeCheckCommand(file) }),
  };
  const costs = compare(Object.values(commands), runs);
  scalac?.dispose();
  return [
    ["Command", ...costHeadings, "Times the floor"],
    ...Object.keys(commands).map((name, index) => [
      name,
      ...costCells(costs[index]),
      (costs[index].seconds / costs[0].seconds).toFixed(2),
    ]),
  ];
}

function size(bench: Bench): Table {
  const text = largeProgram(50_000);
  const file = saved(bench, "Large.scala", text);
  const [cost] = compare([proofbridge("eval", "--expr=0", file)], bench.runs);
  const lines = lineCount(text);
  return [
    ["Lines", ...costHeadings, "Lines a second"],
    [`${lines}`, ...costCells(cost), `${Math.round(lines / cost.seconds)}`],
  ];
}

function scaling(bench: Bench): Table {
  const counts = [150, 1500];
  const files = counts.map((count) => saved(bench, `Chain${count}.scala`, chainProgram(count)));
  const costs = compare(
    files.map((file) => proofbridge("verify", file)),
    bench.runs,
  );
  const ratio = (part: keyof Cost): string =>
    (Number(costs[1][part]) / Number(costs[0][part])).toFixed(1);
  return [
    ["Functions", ...costHeadings],
    ...counts.map((count, index) => [`${count}`, ...costCells(costs[index])]),
    ["Ratio", ratio("seconds"), ratio("cpuSeconds"), ratio("mebibytes")],
  ];
}

async function watch(bench: Bench): Promise<Table> {
  const text = chainProgram(150);
  const file = saved(bench, "Watched.scala", text);
  const child = spawn(process.execPath, [commandPath, "--watch", "--json", "--no-cache", file], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exit = once(child, "exit");
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const edits: { milliseconds: number; report: Report }[] = [];
  try {
    await lines.next();
    for (let edit = 1; edit <= bench.runs; edit++) {
      const started = performance.now();
      writeFileSync(file, text.replace("+ 150\n", `+ ${150 + edit}\n`));
      const report: Report = JSON.parse((await lines.next()).value);
      if (report.outcome !== "success") throw new Error("the edited program did not verify");
      edits.push({ milliseconds: performance.now() - started, report });
    }
  } finally {
    child.kill("SIGINT");
    await exit;
  }
  const { milliseconds, report } = medianBy(edits, (edit) => edit.milliseconds);
  const rechecked = report.obligations.filter(({ cached }) => !cached).length;
  return [
    ["Obligations", "Checked again", "From saving to the report"],
    [`${report.obligations.length}`, `${rechecked}`, `${Math.round(milliseconds)} ms`],
  ];
}

export const tables: Readonly<Record<string, (bench: Bench) => Table | Promise<Table>>> = {
  start,
  size,
  scaling,
  watch,
};
