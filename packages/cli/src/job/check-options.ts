import { errorAt, Refusal } from "@proofbridge/core";
import { backends } from "@proofbridge/verifier/registry";
import { formatChoices, solverChoices } from "../api/choices.js";
import type { ExportOptions, Job } from "../api/options.js";

/** Longer, and a timer's 32 bits of milliseconds would overflow. */
const longestTimeout = 1_000_000;
const mostJobs = 256;

function unknown(name: string, choices: readonly unknown[], value: unknown): string | false {
  return (
    value !== undefined &&
    !choices.includes(value) &&
    `--${name} takes ${choices.join(", ")}, not '${value}'`
  );
}

function problemsOf(job: Job): (string | false)[] {
  if (job.command === "doctor") return [];
  const { files, timeout = 1, jobs = 1, ...options }: Partial<ExportOptions> = job;
  const given: Readonly<Record<string, unknown>> = options;
  return [
    !Array.isArray(files) && "files must be a list of paths",
    !(timeout > 0 && timeout <= longestTimeout) &&
      `--timeout takes more than 0 and at most ${longestTimeout} seconds`,
    !(Number.isInteger(jobs) && jobs >= 1 && jobs <= mostJobs) &&
      `--jobs takes a whole number from 1 to ${mostJobs}`,
    ![undefined, 2, 3].includes(options.scala) && `--scala takes 2 or 3, not '${options.scala}'`,
    options.solvers?.length === 0 && "--solvers needs at least one solver",
    ...(options.solvers ?? []).map((solver) => unknown("solvers", solverChoices, solver)),
    job.command === "export" && !(job.to && job.out) && "export needs --to and --out",
    unknown("to", formatChoices, options.to),
    ...backends
      .flatMap(({ exportOptions }) => exportOptions)
      .map(({ name, choices }) => unknown(name, choices, given[name])),
  ];
}

/** Callers of the library may have no type checker, and types do not bound numbers. */
export function checkOptions(job: Job): void {
  const problems = problemsOf(job).filter((problem) => problem !== false);
  if (problems.length > 0) throw new Refusal(problems.map((text) => errorAt(undefined, text)));
}
