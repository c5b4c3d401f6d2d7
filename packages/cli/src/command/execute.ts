import { constants } from "node:os";
import { exitCodes, faultReport, refusedReport } from "../api/outcome.js";
import type { Report } from "../api/report.js";
import type { Session } from "../api/session.js";
import { parseArguments, type Presentation } from "./arguments.js";
import { presentProblems, runAndPresent } from "./present.js";

/** Aborts, with the conventional exit code as the reason, when the user or a reader has had enough. */
function interruption(): AbortSignal {
  const controller = new AbortController();
  const abort = (name: NodeJS.Signals): void => controller.abort(128 + constants.signals[name]);
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(name, () => abort(name));
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => abort("SIGPIPE"));
  return controller.signal;
}

function giveUp(report: Report, style: Presentation): number {
  presentProblems(report, style);
  return exitCodes[report.outcome];
}

async function exitCodeOf(words: readonly string[], session: Session): Promise<number> {
  const stop = interruption();
  const invocation = parseArguments(words.length === 0 ? ["--help"] : words);
  if (invocation.kind === "text") {
    const asked = words.length > 0;
    (asked ? process.stdout : process.stderr).write(invocation.text);
    return asked ? exitCodes.success : exitCodes.refused;
  }
  if (invocation.kind === "refused") {
    return giveUp(refusedReport([{ severity: "error", message: invocation.message }]), invocation);
  }
  const { job } = invocation;
  try {
    if (!invocation.watch || job.command === "doctor" || job.files.length === 0) {
      return exitCodes[(await runAndPresent(session, job, invocation, stop)).outcome];
    }
    const { runOnEveryChange } = await import("./watch.js");
    await runOnEveryChange(job.files, stop, async (outdated) => {
      if (!invocation.json) console.clear();
      await runAndPresent(session, job, invocation, outdated);
      process.stderr.write("\nWatching for changes. Press Ctrl-C to stop.\n");
    });
  } catch (error) {
    if (!stop.aborted) return giveUp(faultReport(error), invocation);
  }
  return stop.reason;
}

function flushed(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write("", resolve));
}

/** Runs the command that the words ask for, and ends the process. */
export async function execute(words: readonly string[], session: Session): Promise<never> {
  const code = await exitCodeOf(words, session);
  await Promise.all([session.close(), flushed(process.stdout), flushed(process.stderr)]);
  process.exit(code);
}
