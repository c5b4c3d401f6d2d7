import { markdownTable } from "../markdown.js";
import { disagreements, disagrees } from "./compare.js";
import type { Judgement } from "./judge.js";

export interface Tally {
  readonly programs: number;
  readonly rejected: number;
  readonly refused: number;
  readonly unrunnable: number;
  readonly agree: number;
  readonly onPurpose: number;
  readonly disagree: number;
}

export function tally(judgements: readonly Judgement[]): Tally {
  const count = (status: Judgement["status"]): number =>
    judgements.filter((one) => one.status === status).length;
  return {
    programs: judgements.length,
    rejected: count("rejected"),
    refused: count("refused"),
    unrunnable: count("unrunnable"),
    agree: count("agrees"),
    onPurpose: count("on purpose"),
    disagree: judgements.filter(disagrees).length,
  };
}

export function withFeature(judgements: readonly Judgement[], feature: string): Judgement[] {
  return judgements.filter(({ recorded }) => recorded.features.includes(feature));
}

export function describeJudgement({ recorded, status, detail }: Judgement): string {
  return `seed ${recorded.seed} (${recorded.features.join(", ")}): ${status}\n  ${detail}`;
}

function byFeature(judgements: readonly Judgement[]): Promise<string> {
  const features = [...new Set(judgements.flatMap(({ recorded }) => recorded.features))].sort();
  const row = (name: string, part: readonly Judgement[]): string[] => [
    name,
    ...Object.values(tally(part)).map(String),
  ];
  return markdownTable([
    [
      "feature",
      "programs",
      "scalac rejects",
      "we refuse",
      "unrunnable",
      "agree",
      "on purpose",
      "disagree",
    ],
    ...features.map((feature) => row(feature, withFeature(judgements, feature))),
    row("all", judgements),
  ]);
}

/** The commonest reasons, each with the seeds of its shortest programs. */
function reasons(
  judgements: readonly Judgement[],
  status: Judgement["status"],
  most: number,
): string[] {
  const groups = new Map<string, Judgement[]>();
  for (const one of judgements.filter((judgement) => judgement.status === status)) {
    const reason = one.detail
      .replace(/^line \d+: |\n[^]*/g, "")
      .replace(/`[^`]*`|\S*\d\S*/g, "_")
      .slice(0, 90);
    groups.set(reason, [...(groups.get(reason) ?? []), one]);
  }
  const largest = [...groups].sort(([, a], [, b]) => b.length - a.length).slice(0, most);
  return largest.map(([reason, group]) => {
    const shortest = group
      .map(({ recorded }) => recorded)
      .sort((a, b) => a.text.length - b.text.length);
    const seeds = shortest.slice(0, 3).map(({ seed }) => seed);
    return `${String(group.length).padStart(6)} ${status}: ${reason} (${seeds.join(" ")})`;
  });
}

export async function summarise(
  judgements: readonly Judgement[],
  mostReasons: number,
): Promise<string> {
  const count = (test: (judgement: Judgement) => boolean): number => judgements.filter(test).length;
  const failing = count(
    ({ status, recorded }) => status === "agrees" && recorded.jvm.status !== "returns",
  );
  const claims = ["invalid", "unknown", "valid"].map(
    (verdict) => `${count(({ claim }) => claim === verdict)} ${verdict}`,
  );
  const kinds = disagreements.map((kind) => `${count(({ status }) => status === kind)} ${kind}`);
  return [
    ...reasons(judgements, "rejected", mostReasons),
    ...reasons(judgements, "refused", mostReasons),
    ...reasons(judgements, "unrunnable", mostReasons),
    ...reasons(judgements, "on purpose", mostReasons),
    "",
    await byFeature(judgements),
    "",
    `Of those that agree, ${failing} throw or do not end.`,
    `Claims that fail on the JVM: ${claims.join(", ")}.`,
    `Disagreements: ${kinds.join(", ")}.`,
  ].join("\n");
}
