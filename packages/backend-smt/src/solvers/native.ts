import { type ChildProcessWithoutNullStreams, execFile, spawn } from "node:child_process";
import { supervise } from "@proofbridge/core";
import { type Dialect, dialects } from "../encoding/dialects.js";
import { SolverFault } from "../text/sexpr.js";
import { type Engine, Interrupted, millisecondsLeft, type Session, z3Options } from "./session.js";

export type NativeKind = "smt-z3" | "smt-cvc5";

interface Program extends Pick<Engine, "dialect" | "options" | "limit"> {
  readonly command: string;
  readonly flags: readonly string[];
}

const MEMORY_MB = 4096;
const MAX_REPLY_LENGTH = 64 << 20;
const VERSION_TIMEOUT_MS = 5000;
const END_MARK = "end-of-reply";
const END_OF_REPLY = new RegExp(`"?${END_MARK}"?\\r?\\n$`);

/** Their own time limits end a check whose parent process was killed. */
const PROGRAMS: Readonly<Record<NativeKind, Program>> = {
  "smt-z3": {
    command: "z3",
    flags: ["-in", "-smt2", `-memory:${MEMORY_MB}`],
    dialect: dialects.z3,
    options: (budget, isLinear) =>
      `(set-option :timeout ${millisecondsLeft(budget) + 1})${z3Options(isLinear)}`,
    limit: (steps) => `(set-option :rlimit ${steps})`,
  },
  "smt-cvc5": {
    command: "cvc5",
    flags: ["--lang=smt2", "--incremental", "--strings-exp", "--arrays-exp", "--quiet"],
    dialect: dialects.cvc5,
    options: (budget) => `(set-option :tlimit-per ${millisecondsLeft(budget) + 1})`,
    // Once cvc5 has hit a resource limit, its later answers are all `unknown`.
    limit: () => "",
  },
};

export interface NativeSolver {
  readonly kind: NativeKind;
  readonly command: string;
  /** Absent if the command is not on PATH. */
  readonly version?: string;
}

export function findNativeSolvers(): Promise<NativeSolver[]> {
  const find = (kind: NativeKind): Promise<NativeSolver> =>
    new Promise((resolve) => {
      const { command } = PROGRAMS[kind];
      const options = { timeout: VERSION_TIMEOUT_MS, killSignal: "SIGKILL" } as const;
      execFile(command, ["--version"], options, (error, output) => {
        const version = error ? undefined : /\d+(\.\d+)+/.exec(output)?.[0];
        resolve({ kind, command, ...(version && { version }) });
      });
    });
  return Promise.all([find("smt-z3"), find("smt-cvc5")]);
}

/** A solver on PATH, with one process for each problem. */
export class NativeEngine implements Engine {
  readonly dialect: Dialect;
  readonly options: Engine["options"];
  readonly limit: Engine["limit"];
  private readonly live = new Set<SolverProcess>();

  constructor(private readonly kind: NativeKind) {
    ({ dialect: this.dialect, options: this.options, limit: this.limit } = PROGRAMS[kind]);
  }

  async ready(): Promise<void> {}

  async open(signal: AbortSignal): Promise<Session> {
    if (signal.aborted) throw new Interrupted();
    const solver = new SolverProcess(PROGRAMS[this.kind], signal);
    this.live.add(solver);
    void solver.exited.then(() => this.live.delete(solver));
    return solver;
  }

  async close(): Promise<void> {
    for (const solver of this.live) solver.close();
    await Promise.all([...this.live].map((solver) => solver.exited));
  }
}

class SolverProcess implements Session {
  readonly exited: Promise<void>;
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly kill: () => void;
  private output = "";
  private complaint = "";
  private failure?: Error;
  private waiting?: { resolve(output: string): void; reject(error: Error): void };

  constructor({ command, flags }: Program, interruption: AbortSignal) {
    const child = (this.child = spawn(command, flags));
    this.kill = supervise(child);
    const interrupt = (): void => this.close();
    interruption.addEventListener("abort", interrupt);
    child.stdout.setEncoding("latin1").on("data", (chunk: string) => this.receive(chunk));
    child.stderr.setEncoding("latin1").on("data", (chunk: string) => (this.complaint ||= chunk));
    // A closed pipe means that the process has ended, which is reported below.
    child.stdin.on("error", () => {});
    child.on("error", (error) => this.fail(new SolverFault(`it cannot be run (${error.message})`)));
    this.exited = new Promise((resolve) => {
      child.on("close", (code, signal) => {
        interruption.removeEventListener("abort", interrupt);
        const lastWords = (/\(error[^]*/.exec(this.output)?.[0] ?? this.complaint).trim();
        const how = signal ?? `exit code ${code}`;
        this.fail(new SolverFault(`it stopped with ${how}${lastWords && `: ${lastWords}`}`));
        resolve();
      });
    });
  }

  send(commands: string): Promise<string> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting = { resolve, reject };
      this.child.stdin.write(`${commands}\n(echo "${END_MARK}")\n`);
    });
  }

  close(): void {
    this.fail(new Interrupted());
  }

  private receive(chunk: string): void {
    this.output += chunk;
    if (this.output.length > MAX_REPLY_LENGTH) {
      return this.fail(new SolverFault("its reply does not end"));
    }
    const tail = chunk.length > 2 * END_MARK.length ? chunk : this.output;
    const end = END_OF_REPLY.exec(tail.slice(-2 * END_MARK.length));
    if (!end) return;
    this.waiting?.resolve(this.output.slice(0, -end[0].length));
    this.waiting = undefined;
    this.output = "";
  }

  private fail(error: Error): void {
    this.failure ??= error;
    this.waiting?.reject(this.failure);
    this.kill();
  }
}
