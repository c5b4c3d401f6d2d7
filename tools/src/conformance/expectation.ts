import { dirname, resolve, sep } from "node:path";
import type { Outcome } from "@proofbridge/cli";

export const scores = ["right", "wrong", "undecided", "refused", "crashed"] as const;
export type Score = (typeof scores)[number];

/** For each known verdict, what each outcome of a run scores. A fault always is a crash. */
const scoring = {
  valid: { success: "right", invalid: "wrong", unknown: "undecided", refused: "refused" },
  invalid: { success: "wrong", invalid: "right", unknown: "undecided", refused: "refused" },
  "never-valid": { success: "wrong", invalid: "right", unknown: "right", refused: "right" },
  rejected: { success: "wrong", invalid: "wrong", unknown: "wrong", refused: "right" },
  accepted: { success: "right", invalid: "right", unknown: "right", refused: "refused" },
} as const satisfies Record<string, Record<Exclude<Outcome, "fault">, Score>>;

export type Expectation = keyof typeof scoring;
export const expectations = Object.keys(scoring) as Expectation[];

const folderNames: Readonly<Record<Expectation, readonly string[]>> = {
  valid: ["valid", "unchecked-valid", "induction", "isaplanner", "proved"],
  invalid: ["invalid", "unchecked-invalid", "false", "refuted"],
  "never-valid": ["never-valid", "never-proved", "false-valid", "looping", "unknown"],
  rejected: ["rejected", "error"],
  accepted: ["accepted", "passing"],
};

/** Innermost first. */
function foldersAbove(file: string): string[] {
  return dirname(resolve(file)).split(sep).reverse();
}

/** The nearest folder with a telling name gives the verdict. */
export function expectationOf(file: string): Expectation | undefined {
  return foldersAbove(file)
    .flatMap((folder) => expectations.filter((kind) => folderNames[kind].includes(folder)))
    .at(0);
}

/** Programs in `mappings/proved`, `mappings/refuted` and so on are for that command. */
export function commandFor(file: string): "verify" | "mappings" {
  return foldersAbove(file)[1] === "mappings" ? "mappings" : "verify";
}

export function scoreOf(expectation: Expectation, outcome: Outcome): Score {
  return outcome === "fault" ? "crashed" : scoring[expectation][outcome];
}
