import { basename } from "node:path";
import type { ObligationReport, Status } from "../api/report.js";
import type { Page } from "./page.js";
import { duration, indent, plain, statusTones } from "./style.js";
import { type Cell, table } from "./table.js";

/** With more obligations than this, the table leaves out the valid ones. */
const longestTable = 200;

/** Proofs come first and counterexamples last, where the eye lands. */
export function findingBlocks(obligations: readonly ObligationReport[], page: Page): string[] {
  return (["valid", "unknown", "invalid"] as const).flatMap((status) =>
    obligations
      .filter((obligation) => obligation.status === status)
      .filter(({ proof }) => status !== "valid" || proof?.length)
      .map((obligation) =>
        page.finding({
          position: obligation.position,
          label: status,
          tone: statusTones[status],
          message: [title(obligation), ...explanation(obligation)].join("\n"),
        }),
      ),
  );
}

function title({ kind, detail, function: name }: ObligationReport): string {
  return `${kind}${detail ? ` (${detail})` : ""} in ${name}`;
}

export function explanation(obligation: ObligationReport): string[] {
  const { counterexample, confirmed, reason, proof } = obligation;
  return [
    ...(proof ?? []),
    ...(counterexample ? counterexampleLines(counterexample, confirmed !== false) : []),
    ...(reason ? [reason] : []),
  ];
}

function counterexampleLines(values: Readonly<Record<string, string>>, sure: boolean): string[] {
  const lines = Object.entries(values).map(([name, value]) => indent(`${name} = ${value}`));
  const caveat = sure ? "" : " (unconfirmed: the evaluator could not run it)";
  return lines.length === 0
    ? [`It fails whatever the input${caveat}.`]
    : [`Counterexample${caveat}:`, ...lines];
}

export function summaryTable(obligations: readonly ObligationReport[], page: Page): string[] {
  const complete = obligations.length <= longestTable;
  const listed = obligations.filter(({ status }) => complete || status !== "valid");
  const oneFile = listed.every(({ position }) => position.file === listed[0].position.file);
  const rows = listed.map(({ position, status, solver = "", ...rest }): Cell[] => [
    rest.function,
    rest.kind,
    `${oneFile ? "" : `${basename(position.file)}:`}${position.line}:${position.column}`,
    { text: status, tone: statusTones[status] },
    solver,
    { text: rest.cached ? "cached" : duration(rest.milliseconds), tone: "dim" },
  ]);
  const headings = ["Function", "Obligation", "At", "Status", "By", "Time"];
  return [
    ...(rows.length > 0 ? [table(headings, rows, page.paint)] : []),
    ...(complete ? [] : ["The valid obligations are too many to list; --json has them all."]),
  ];
}

export function assumptionBlocks(obligations: readonly ObligationReport[], page: Page): string[] {
  const valid = obligations.filter(({ status }) => status === "valid");
  const assumptions = [...new Set(valid.flatMap(({ assumes }) => assumes))];
  if (assumptions.length === 0) return [];
  const lines = assumptions.map((assumption) => indent(`- ${plain(assumption)}`));
  return [[page.paint("yellow", "The valid verdicts assume:"), ...lines].join("\n")];
}

export function tally(
  checks: readonly { readonly status: Status }[],
  words: Readonly<Record<Status, string>>,
  page: Page,
): string {
  const parts = (["valid", "invalid", "unknown"] as const).map((status) => {
    const count = checks.filter((check) => check.status === status).length;
    const text = `${count} ${words[status]}`;
    return count > 0 ? page.paint(statusTones[status], text) : text;
  });
  return parts.join(", ");
}
