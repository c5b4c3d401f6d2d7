import { errorAt, Refusal } from "@proofbridge/core";
import { choices } from "../api/choices.js";
import type { ExportOptions, Job } from "../api/options.js";

/** Longer, and a timer's 32 bits of milliseconds would overflow. */
const longestTimeout = 1_000_000;
const mostJobs = 256;

function problemsOf(job: Job): (string | false)[] {
  if (job.command === "doctor") return [];
  const { files, timeout = 1, jobs = 1, ...options }: Partial<ExportOptions> = job;
  const unknown = (name: keyof typeof choices, value: string | undefined): string | false =>
    value !== undefined &&
    !choices[name].some((choice) => choice === value) &&
    `--${name} takes ${choices[name].join(", ")}, not '${value}'`;
  return [
    !Array.isArray(files) && "files must be a list of paths",
    !(timeout > 0 && timeout <= longestTimeout) &&
      `--timeout takes more than 0 and at most ${longestTimeout} seconds`,
    !(Number.isInteger(jobs) && jobs >= 1 && jobs <= mostJobs) &&
      `--jobs takes a whole number from 1 to ${mostJobs}`,
    ![undefined, 2, 3].includes(options.scala) && `--scala takes 2 or 3, not '${options.scala}'`,
    options.solvers?.length === 0 && "--solvers needs at least one solver",
    ...(options.solvers ?? []).map((solver) => unknown("solvers", solver)),
    job.command === "export" && !(job.to && job.out) && "export needs --to and --out",
    unknown("to", options.to),
    unknown("proofs", options.proofs),
    unknown("dialect", options.dialect),
  ];
}

/** Callers of the library may have no type checker, and types do not bound numbers. */
export function checkOptions(job: Job): void {
  const problems = problemsOf(job).filter((problem) => problem !== false);
  if (problems.length > 0) throw new Refusal(problems.map((text) => errorAt(undefined, text)));
}
