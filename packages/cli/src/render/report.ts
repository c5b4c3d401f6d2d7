import type { Job } from "../api/options.js";
import type {
  EvaluationReport,
  FileReport,
  ProverReport,
  ReadingReport,
  Report,
} from "../api/report.js";
import { mappingBlocks } from "./mappings.js";
import { assumptionBlocks, findingBlocks, summaryTable, tally } from "./obligations.js";
import type { Page } from "./page.js";
import { counted, duration, plain, statusTones } from "./style.js";
import { type Cell, table } from "./table.js";

/** An export of more files than this is only counted. */
const longestFileList = 20;

function joined(blocks: readonly string[]): string {
  return blocks.length === 0 ? "" : `${blocks.join("\n\n")}\n`;
}

/** For standard error. */
export function renderDiagnostics({ diagnostics }: Report, page: Page): string {
  const blocks = diagnostics.map(({ severity, position, message }) =>
    page.finding({
      position,
      label: severity,
      tone: severity === "error" ? "red" : "yellow",
      message,
    }),
  );
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  return joined(errors > 1 ? [...blocks, counted(errors, "error")] : blocks);
}

/** For standard output. */
export function renderResults(job: Job, report: Report, page: Page, milliseconds: number): string {
  const stopped = report.outcome === "refused" || report.outcome === "fault";
  if (stopped && report.obligations.length === 0) return "";
  const reading = report.reading ? [readingBlock(report.reading)] : [];
  return joined([...reading, ...resultBlocks(job, report, page, milliseconds)]);
}

function readingBlock({ compiler, compared }: ReadingReport): string {
  const counts = (["definition", "expression", "symbol", "type"] as const).map((noun) =>
    counted(compared[`${noun}s`], noun),
  );
  return plain(`The reading is confirmed by ${compiler}: ${counts.join(", ")}.`);
}

function resultBlocks(job: Job, report: Report, page: Page, milliseconds: number): string[] {
  const files = report.files ? [fileBlock(report.files)] : [];
  switch (job.command) {
    case "verify":
      return [...verdictBlocks(report, page, milliseconds), ...files];
    case "export":
      return files;
    case "mappings":
      return mappingBlocks(report, page);
    case "eval":
      return [evaluationBlock(report.evaluations ?? [], page)];
    case "doctor":
      return proverBlocks(report.provers ?? [], page);
  }
}

function verdictBlocks(report: Report, page: Page, milliseconds: number): string[] {
  const { obligations, termination } = report;
  if (obligations.length === 0) return ["There is nothing to prove: no obligation arises."];
  const words = { valid: "valid", invalid: "invalid", unknown: "unknown" };
  return [
    ...findingBlocks(obligations, page),
    ...summaryTable(obligations, page),
    ...assumptionBlocks(obligations, page),
    ...(termination === "off" ? ["Termination was not checked: this is partial correctness."] : []),
    `${tally(obligations, words, page)} ${page.paint("dim", `in ${duration(milliseconds)}`)}`,
  ];
}

function fileBlock(files: readonly FileReport[]): string {
  const counts = (["written", "unchanged", "removed"] as const)
    .map((change) => ({ change, count: files.filter((file) => file.change === change).length }))
    .filter(({ change, count }) => count > 0 || change === "written")
    .map(({ change, count }) => `${counted(count, "file")} ${change}`);
  const listed = files.length <= longestFileList ? files : [];
  const lines = listed.map(({ path, change }) => `${change.padEnd(9)} ${plain(path)}`);
  return [...lines, counts.join(", ")].join("\n");
}

function evaluationBlock(evaluations: readonly EvaluationReport[], page: Page): string {
  if (evaluations.length === 0) return "No function is without parameters; try --expr.";
  const lines = evaluations.map(({ subject, status, value, type, reason, position }) =>
    status === "valid"
      ? plain(`${subject}: ${type} = ${value}`)
      : page.finding({
          position,
          label: status === "invalid" ? "failed" : "unknown",
          tone: statusTones[status],
          message: `${subject}: ${reason}`,
        }),
  );
  return lines.join("\n");
}

function proverBlocks(provers: readonly ProverReport[], page: Page): string[] {
  const rows = provers.map(({ name, found, version = "", location = "" }): Cell[] => [
    name,
    found ? { text: "found", tone: "green" } : { text: "missing", tone: "yellow" },
    version,
    location,
  ]);
  return [
    table(["Prover", "Status", "Version", "Location"], rows, page.paint),
    ...provers.flatMap(({ name, advice }) => (advice ? [plain(`${name}: ${advice}`)] : [])),
  ];
}
