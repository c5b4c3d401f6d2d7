import type { Job } from "../api/options.js";
import type { Report } from "../api/report.js";
import type { Session } from "../api/session.js";
import { Page } from "../render/page.js";
import { ProgressLine } from "../render/progress.js";
import { renderDiagnostics, renderResults } from "../render/report.js";
import { painter, wantsColor } from "../render/style.js";
import type { Presentation } from "./arguments.js";

type Sources = ReadonlyMap<string, string>;

function pageFor(stream: NodeJS.WriteStream, { color }: Presentation, sources?: Sources): Page {
  return new Page(painter(wantsColor(stream, color)), sources);
}

/** Prints the whole report as JSON, or else its diagnostics. */
export function presentProblems(report: Report, style: Presentation, sources?: Sources): void {
  if (style.json) {
    const indentation = style.watch ? undefined : 2;
    process.stdout.write(`${JSON.stringify(report, undefined, indentation)}\n`);
  } else {
    process.stderr.write(renderDiagnostics(report, pageFor(process.stderr, style, sources)));
  }
}

/** Runs a job under a progress line and prints its report. */
export async function runAndPresent(
  session: Session,
  job: Job,
  style: Presentation,
  signal: AbortSignal,
): Promise<Report> {
  const started = performance.now();
  const line = new ProgressLine(process.stderr);
  let sources: Sources | undefined;
  const report = await session
    .run(job, {
      signal,
      onProgress: (progress) => line.update(progress),
      onSources: (read) => (sources = read),
    })
    .finally(() => line.erase());
  presentProblems(report, style, sources);
  if (!style.json) {
    const page = pageFor(process.stdout, style, sources);
    process.stdout.write(renderResults(job, report, page, performance.now() - started));
  }
  return report;
}
