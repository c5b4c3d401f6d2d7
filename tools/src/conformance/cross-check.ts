import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import type { ObligationReport, Report, Session, VerifyOptions } from "@proofbridge/cli";

export interface CrossCheck {
  /** Runs of a script on a solver. */
  readonly runs: number;
  /** Those that gave our verdict. The rest are undecided, or faults. */
  readonly agreements: number;
  /** Errors, and answers that contradict our verdict. */
  readonly faults: readonly string[];
}

const secondsPerScript = 1;

const solverFlags = {
  z3: [`-t:${secondsPerScript * 1000}`],
  // cvc5 1.0.3 aborts where its own limit interrupts its SAT solver, so it is stopped from outside.
  cvc5: ["--strings-exp"],
};

export function hasNativeSolvers(): boolean {
  return Object.keys(solverFlags).every((solver) => spawnSync(solver, ["--version"]).status === 0);
}

/** `sat`, `unsat`, `unknown`, or what went wrong. */
function answerOf(solver: string, flags: readonly string[], script: string): string {
  const { stdout, stderr, error } = spawnSync(solver, [...flags, script], {
    encoding: "utf8",
    timeout: 1500 * secondsPerScript,
    killSignal: "SIGKILL",
  });
  const output = stdout?.trim();
  if (!output && (error as NodeJS.ErrnoException)?.code === "ETIMEDOUT") return "unknown";
  return output || stderr?.trim() || `no answer (${error?.message})`;
}

/** Each script with our verdict, found through the index, which lists obligations in order. */
function scriptsIn(folder: string, { obligations }: Report): [string, ObligationReport?][] {
  const unmatched = [...obligations];
  const lines = readFileSync(join(folder, "index.txt"), "utf8").split("\n");
  return lines.flatMap((line): [string, ObligationReport?][] => {
    const index = unmatched.findIndex(({ position, kind, function: name }) =>
      line.startsWith(`${basename(position.file)}:${position.line}: ${name}: ${kind}: `),
    );
    const obligation = index < 0 ? undefined : unmatched.splice(index, 1)[0];
    const script = /\S+\.smt2$/.exec(line)?.[0];
    return script ? [[script, obligation]] : [];
  });
}

/** Runs a program's exported scripts on the z3 and cvc5 on PATH, against a report of ours. */
export async function crossCheck(
  session: Pick<Session, "run">,
  options: VerifyOptions,
  report: Report,
): Promise<CrossCheck> {
  const out = mkdtempSync(join(tmpdir(), "proofbridge-scripts-"));
  try {
    const exported = await session.run({ ...options, command: "export", to: "smtlib", out });
    if (exported.outcome !== "success") {
      return { runs: 0, agreements: 0, faults: exported.diagnostics.map(({ message }) => message) };
    }
    const runs = scriptsIn(out, report).flatMap(([script, ours]) =>
      Object.entries(solverFlags).map(([solver, flags]) => {
        const answer = answerOf(solver, flags, join(out, script));
        const expected = ours?.status === "valid" ? "unsat" : ours?.confirmed ? "sat" : undefined;
        const allowed = ["unknown", ...(expected ? [expected] : ["sat", "unsat"])];
        const fault = `${solver} on ${script}, which is ${ours?.status ?? "unlisted"}: ${answer}`;
        return { agrees: answer === expected, faults: allowed.includes(answer) ? [] : [fault] };
      }),
    );
    return {
      runs: runs.length,
      agreements: runs.filter(({ agrees }) => agrees).length,
      faults: runs.flatMap(({ faults }) => faults),
    };
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}
