import { availableParallelism, totalmem } from "node:os";
import { createSmtSolver, findNativeSolvers } from "@proofbridge/backend-smt";
import { smtDescription } from "@proofbridge/backend-smt/description";
import { errorAt, Refusal, type Solver } from "@proofbridge/core";
import { type SolverName, testerNames } from "./backends/registry.js";

export const defaultSolvers: readonly SolverName[] = ["z3", "enum"];

export interface Solvers {
  readonly names: readonly SolverName[];
  /** How many obligations are worked on at once. */
  readonly jobs: number;
  /** Those that reason symbolically. The first also serves induction and the search for measures. */
  readonly provers: readonly Solver[];
  /** Those that run the program. */
  testers(): Promise<readonly Solver[]>;
  /** Throws a `Refusal` if a solver that should be on PATH is missing. */
  check(): Promise<void>;
  close(): Promise<void>;
}

/** What one worker with Z3 in it may grow to. */
const bytesPerJob = 2 * 2 ** 30;

export function defaultJobs(
  cores: number = availableParallelism(),
  bytes: number = Math.min(totalmem(), process.constrainedMemory() || Infinity),
): number {
  return Math.max(1, Math.min(cores, Math.floor(bytes / bytesPerJob)));
}

/** Returns at once, while the solvers load. */
export function startSolvers(
  names: readonly SolverName[] = defaultSolvers,
  { jobs = defaultJobs() }: { readonly jobs?: number } = {},
): Solvers {
  const provers = names.flatMap((name) =>
    smtDescription.solvers
      .filter((kind) => kind === name)
      .map((kind) => createSmtSolver(kind, { jobs })),
  );
  return {
    names,
    jobs,
    provers,
    async testers() {
      const { enumSolver, groundSolver } = await import("./testing/index.js");
      const all = { enum: enumSolver, ground: groundSolver };
      return testerNames.filter((name) => names.includes(name)).map((name) => all[name]);
    },
    async check() {
      if (!names.some((name) => name.startsWith("smt-"))) return;
      const missing = (await findNativeSolvers())
        .filter(({ kind, version }) => names.includes(kind) && version === undefined)
        .map(({ kind, command }) =>
          errorAt(undefined, `the solver ${kind} needs \`${command}\` on PATH; \`z3\` is built in`),
        );
      if (missing.length > 0) throw new Refusal(missing);
    },
    async close() {
      await Promise.all(provers.map((prover) => prover.close()));
    },
  };
}
