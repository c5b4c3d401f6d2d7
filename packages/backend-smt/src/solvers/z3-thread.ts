import { Worker } from "node:worker_threads";
import { installationPath } from "@proofbridge/core";
import { SolverFault } from "../text/sexpr.js";
import { Evicted, Interrupted, type Session } from "./session.js";
import { CancelSlot, type Reply, type Request, type WorkerSetup } from "./z3-protocol.js";

/** Z3 clears its cancel flag as a check begins, so the flag is set again and again. */
const CANCEL_INTERVAL_MS = 4;
/** After this many attempts, Z3 is taken to hang. */
const CANCEL_ATTEMPTS = 150;
const STACK_MB = 64;

interface Job extends Request {
  resolve(output: string): void;
  reject(error: Error): void;
}

/** A worker with Z3 in it. Its sessions take turns, one request at a time. */
export class Z3Thread {
  /** The compiled WebAssembly, once the worker has loaded. */
  module?: object;
  sessions = 0;
  ended?: Promise<unknown>;
  /** Why the worker crashed before it had loaded, if it did. */
  loadFailure?: string;

  private readonly worker: Worker;
  private readonly slot = new CancelSlot();
  private memory?: Int32Array;
  private queue: Job[] = [];
  private running?: Job;
  private cancelling?: NodeJS.Timeout;
  private lastSession = 0;

  constructor(
    module: object | undefined,
    private readonly onChange: () => void,
  ) {
    const workerData: WorkerSetup = { module, slot: this.slot.buffer };
    this.worker = new Worker(installationPath("dist", "z3.worker.js"), {
      workerData,
      execArgv: [],
      resourceLimits: { stackSizeMb: STACK_MB },
    });
    this.worker.on("message", (reply: Reply) => this.receive(reply));
    this.worker.on("error", (error: unknown) => {
      if (!this.memory) this.loadFailure = describeCrash(error);
      this.end(describeCrash(error));
    });
    this.worker.on("exit", () => this.end("it stopped"));
    this.worker.unref();
  }

  /** Resolves once the worker has loaded or ended. */
  async loaded(): Promise<void> {
    if (this.memory) return;
    const session = this.open(new AbortController().signal);
    // A failure is reported to the problems that meet it.
    await session.send("").catch(() => {});
    session.close();
  }

  open(signal: AbortSignal): Session {
    const session = ++this.lastSession;
    let closed = false;
    const close = (): void => {
      if (closed) return;
      closed = true;
      signal.removeEventListener("abort", close);
      this.release(session);
    };
    signal.addEventListener("abort", close);
    if (this.sessions++ === 0) this.worker.ref();
    const send = (commands: string): Promise<string> =>
      new Promise((resolve, reject) => {
        if (closed || signal.aborted) return reject(new Interrupted());
        if (this.ended) return reject(new Evicted());
        this.queue.push({ session, commands, resolve, reject });
        this.advance();
      });
    return { send, close };
  }

  /** The running request is to blame, and those that wait may try another worker. */
  end(cause: string): void {
    if (this.ended) return;
    this.ended = this.worker.terminate();
    clearInterval(this.cancelling);
    this.running?.reject(new SolverFault(cause));
    for (const job of this.queue) job.reject(new Evicted());
    this.onChange();
  }

  private release(session: number): void {
    for (const job of this.queue) if (job.session === session) job.reject(new Interrupted());
    this.queue = this.queue.filter((job) => job.session !== session);
    if (!this.ended) {
      if (this.running?.session === session) this.cancel(this.running);
      this.worker.postMessage({ session } satisfies Request);
    }
    if (--this.sessions === 0) this.worker.unref();
    this.onChange();
  }

  private cancel(job: Job): void {
    job.reject(new Interrupted());
    let attempts = 0;
    const attempt = (): void => {
      if (attempts++ === CANCEL_ATTEMPTS) this.end("it hangs");
      else this.slot.cancel(this.memory as Int32Array);
    };
    this.cancelling = setInterval(attempt, CANCEL_INTERVAL_MS).unref();
    attempt();
  }

  private receive(reply: Reply): void {
    if (reply.kind === "loaded") {
      this.memory = new Int32Array(reply.memory);
      this.module = reply.module;
      this.onChange();
    } else {
      clearInterval(this.cancelling);
      this.running?.resolve(reply.text);
      this.running = undefined;
    }
    this.advance();
  }

  private advance(): void {
    if (this.running || !this.memory || this.ended) return;
    this.running = this.queue.shift();
    if (!this.running) return;
    const { session, commands } = this.running;
    this.worker.postMessage({ session, commands } satisfies Request);
  }
}

function describeCrash(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /OOM|out of memory/i.test(message) ? "it ran out of memory" : message.split("\n")[0];
}
