import { formatPosition } from "@proofbridge/core";
import type { ObligationReport, Report, SuggestionReport } from "../api/report.js";
import { assumptionBlocks, explanation, tally } from "./obligations.js";
import type { Page } from "./page.js";
import { indent, plain, statusTones } from "./style.js";
import { type Cell, table } from "./table.js";

const words = { valid: "proved", invalid: "refuted", unknown: "unknown" };

function targetOf({ mapping }: ObligationReport): string {
  return mapping?.target.trim().replace(/\s+/g, " ") ?? "";
}

export function mappingBlocks({ obligations, suggestions }: Report, page: Page): string[] {
  const proposed = suggestions ? suggestionBlocks(suggestions, page) : [];
  if (obligations.length === 0) return [...proposed, "The program has no mapping annotations."];
  const rows = obligations.map((obligation): Cell[] => [
    obligation.function,
    targetOf(obligation),
    { text: words[obligation.status], tone: statusTones[obligation.status] },
  ]);
  return [
    ...obligations.filter(({ status }) => status !== "valid").map((o) => failureBlock(o, page)),
    table(["Scala", "HOL", "Status"], rows, page.paint),
    ...assumptionBlocks(obligations, page),
    ...proposed,
    tally(obligations, words, page),
  ];
}

function failureBlock(obligation: ObligationReport, page: Page): string {
  const { position, status, mapping } = obligation;
  const values = mapping?.values;
  const lines = [
    `mapping of ${obligation.function} to ${targetOf(obligation)}`,
    ...explanation(obligation),
    ...(values ? [`Scala gives ${values.scala}`, `HOL gives   ${values.hol}`] : []),
  ];
  const label = words[status];
  return page.finding({ position, label, tone: statusTones[status], message: lines.join("\n") });
}

function suggestionBlocks(suggestions: readonly SuggestionReport[], page: Page): string[] {
  if (suggestions.length === 0) return ["No further mapping was found."];
  return suggestions.map(
    ({ name, position, annotation }) =>
      `${page.paint("bold", formatPosition(position))}: ${page.paint("cyan", "suggestion")}` +
      ` for ${plain(name)}\n${indent(plain(annotation))}`,
  );
}
