import type { Job, Report, Session } from "@proofbridge/cli";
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
}

export interface Limits {
  /** A file that takes longer is undecided. */
  readonly fileSeconds?: number;
  /** A file that shows no progress for so long has hung, which counts as a crash. */
  readonly silentSeconds: number;
}

export async function scoreProgram(
  session: Pick<Session, "run">,
  job: Job,
  program: Pick<Result, "file" | "expectation">,
  limits: Limits,
): Promise<Result> {
  const started = performance.now();
  const controller = new AbortController();
  const giveUp = (seconds: number, score: Score, cause: string): NodeJS.Timeout =>
    setTimeout(() => controller.abort({ score, cause, details: [] }), seconds * 1000);
  const silence = giveUp(limits.silentSeconds, "crashed", "hung");
  const overall = limits.fileSeconds && giveUp(limits.fileSeconds, "undecided", "out of time");
  const verdict: Pick<Result, "score" | "cause" | "details"> = await session
    .run(job, { signal: controller.signal, onProgress: () => silence.refresh() })
    .then(
      (report) => ({ score: scoreOf(program.expectation, report.outcome), ...explain(report) }),
      () => controller.signal.reason,
    );
  clearTimeout(silence);
  clearTimeout(overall);
  return { ...program, ...verdict, milliseconds: Math.round(performance.now() - started) };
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
