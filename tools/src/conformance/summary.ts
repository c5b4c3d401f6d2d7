import { basename, dirname } from "node:path";
import { markdownTable } from "../markdown.js";
import { scores } from "./expectation.js";
import type { Result } from "./run.js";

const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(1)} s`;
const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

export function describeResult({ file, score, milliseconds, cause, details }: Result): string {
  const shown = score === "right" ? [] : details.length > 0 ? details.slice(0, 3) : [cause];
  const lines = shown.map((detail) => `    ${detail.slice(0, 600).replaceAll("\n", "\n    ")}`);
  return [`${score.padEnd(9)} ${seconds(milliseconds).padStart(7)}  ${file}`, ...lines].join("\n");
}

export async function summarise(results: readonly Result[]): Promise<string> {
  const causes = groupBy(
    results.filter(({ score }) => score !== "right"),
    ({ score, cause }) => `${score}: ${cause}`,
  )
    .sort(([, left], [, right]) => right.length - left.length)
    .map(([cause, group]) => {
      const names = group.map(({ file }) => basename(file, ".scala"));
      const more = names.length > 6 ? ", ..." : "";
      return `${String(group.length).padStart(4)}  ${cause} (${names.slice(0, 6).join(", ")}${more})`;
    });
  const folders = groupBy(results, ({ file }) => dirname(file).split("/").slice(-2).join("/"));
  const totals = [...(folders.length > 1 ? folders : []), ["total", results] as const];
  const table = await markdownTable([
    ["folder", "programs", ...scores, "time"],
    ...totals.map(([name, group]) => [name, ...totalsOf(group)]),
  ]);
  return [...causes, "", table, ...scriptTotals(results)].join("\n");
}

function scriptTotals(results: readonly Result[]): string[] {
  const checks = results.flatMap(({ scripts }) => scripts ?? []);
  if (checks.length === 0) return [];
  const runs = sum(checks.map(({ runs }) => runs));
  const agreements = sum(checks.map(({ agreements }) => agreements));
  const faults = sum(checks.map(({ faults }) => faults.length));
  return ["", `${runs} runs of scripts: ${agreements} gave our verdict, ${faults} failed`];
}

function totalsOf(results: readonly Result[]): string[] {
  const counts = scores.map((kind) => results.filter(({ score }) => score === kind).length);
  const time = sum(results.map(({ milliseconds }) => milliseconds));
  return [...[results.length, ...counts].map(String), seconds(time)];
}
