import type { Job, Report, Session } from "@proofbridge/cli";
import { outcomeOf } from "@proofbridge/cli/tooling";
import { type CrossCheck, crossCheck } from "./cross-check.js";
import { type Expectation, type Score, scoreOf } from "./expectation.js";

export interface Result {
  readonly file: string;
  readonly expectation: Expectation;
  readonly score: Score;
  readonly milliseconds: number;
  /** The same words for files that fail in the same way. */
  readonly cause: string;
  /** What was not valid, and where. */
  readonly details: readonly string[];
  readonly scripts?: CrossCheck;
}

type Finding = Pick<Result, "score" | "cause" | "details">;

export interface Rules {
  /** A file that takes longer is undecided. */
  readonly fileSeconds?: number;
  /** A file that shows no progress for so long has hung, which counts as a crash. */
  readonly silentSeconds: number;
  /** A file is wrong if z3 or cvc5 rejects one of its scripts, or contradicts a verdict. */
  readonly crossCheck?: boolean;
  /** Only obligations of this kind count. */
  readonly kind?: string;
}

export async function scoreProgram(
  session: Pick<Session, "run">,
  job: Job,
  program: Pick<Result, "file" | "expectation">,
  rules: Rules,
): Promise<Result> {
  const started = performance.now();
  const run = await runWithin(rules, session, job);
  const milliseconds = Math.round(performance.now() - started);
  if ("score" in run) return { ...program, ...run, milliseconds };
  const counted = narrowed(run, rules.kind);
  const score = scoreOf(program.expectation, counted.outcome);
  const result = { ...program, score, ...explain(counted), milliseconds };
  if (!rules.crossCheck || job.command !== "verify" || run.obligations.length === 0) return result;
  const scripts = await crossCheck(session, job, run);
  if (scripts.faults.length === 0) return { ...result, scripts };
  return { ...result, scripts, score: "wrong", cause: "a script fails", details: scripts.faults };
}

function narrowed(report: Report, kind: string | undefined): Report {
  if (kind === undefined || report.outcome === "refused" || report.outcome === "fault")
    return report;
  const obligations = report.obligations.filter((obligation) => obligation.kind === kind);
  return { ...report, obligations, outcome: outcomeOf(obligations) };
}

/** The job's report, or why it was stopped. */
async function runWithin(
  { fileSeconds, silentSeconds }: Rules,
  session: Pick<Session, "run">,
  job: Job,
): Promise<Report | Finding> {
  const controller = new AbortController();
  const giveUp = (seconds: number, score: Score, cause: string): NodeJS.Timeout =>
    setTimeout(() => controller.abort({ score, cause, details: [] }), seconds * 1000);
  const silence = giveUp(silentSeconds, "crashed", "hung");
  const overall = fileSeconds && giveUp(fileSeconds, "undecided", "out of time");
  try {
    return await session.run(job, {
      signal: controller.signal,
      onProgress: () => silence.refresh(),
    });
  } catch (error) {
    if (!controller.signal.aborted) throw error;
    return controller.signal.reason;
  } finally {
    clearTimeout(silence);
    clearTimeout(overall);
  }
}

function explain(report: Report): Pick<Result, "cause" | "details"> {
  const errors = report.diagnostics.filter(({ severity }) => severity === "error");
  const failures = report.obligations.filter(({ status }) => status === report.outcome);
  const details = [
    ...errors.map(({ position, message }) =>
      position ? `${position.line}:${position.column} ${message}` : message,
    ),
    ...failures.map(({ position, status, kind, reason, counterexample, function: name }) => {
      const evidence = reason ?? JSON.stringify(counterexample ?? {});
      return `${position.line}:${position.column} ${status} ${kind} in ${name}: ${evidence}`;
    }),
  ];
  const failure = failures.at(0);
  const cause =
    errors.at(0)?.message.split("\n")[0] ??
    (failure ? `${failure.status} ${failure.kind}` : report.outcome);
  return { cause: cause.replace(/`[^`]*`|'[^']*'/g, "_").slice(0, 100), details };
}
