import { formatPosition } from "@proofbridge/core";
import type { MappingReport, ObligationReport, Report, SuggestionReport } from "../api/report.js";
import { assumptionBlocks, explanation, tally } from "./obligations.js";
import type { Page } from "./page.js";
import { indent, plain, statusTones } from "./style.js";
import { type Cell, table } from "./table.js";

const words = { valid: "proved", invalid: "refuted", unknown: "unknown" };

export function mappingBlocks(report: Report, page: Page): string[] {
  const { mappings = [], suggestions, obligations } = report;
  const rows = mappings.map(({ kind, name, target, status }): Cell[] => [
    kind,
    name,
    target.replace(/\s+/g, " "),
    { text: words[status], tone: statusTones[status] },
  ]);
  return [
    ...mappings
      .filter(({ status }) => status !== "valid")
      .map((mapping) => failureBlock(mapping, obligations, page)),
    ...(rows.length > 0 ? [table(["Kind", "Scala", "HOL", "Status"], rows, page.paint)] : []),
    ...assumptionBlocks(obligations, page),
    ...(suggestions ? suggestionBlocks(suggestions, page) : []),
    rows.length > 0 ? tally(mappings, words, page) : "The program has no mapping annotations.",
  ];
}

function failureBlock(
  { name, target, position, status, reason, values }: MappingReport,
  obligations: readonly ObligationReport[],
  page: Page,
): string {
  const obligation = obligations.find(
    (candidate) => formatPosition(candidate.position) === formatPosition(position),
  );
  const lines = [
    `mapping of ${name} to ${target}`,
    ...(obligation ? explanation(obligation) : reason ? [reason] : []),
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
