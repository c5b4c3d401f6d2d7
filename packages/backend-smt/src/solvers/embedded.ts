import { type Budget, errorAt, Refusal } from "@proofbridge/core";
import { dialects } from "../encoding/dialects.js";
import { type Engine, Interrupted, type Session, z3Options } from "./session.js";
import { Z3Thread } from "./z3-thread.js";

/** Most problems are over sooner than a worker starts, so one waits this long before asking. */
const PATIENCE_MS = 60;

function cannotStart(cause: string): Refusal {
  const advice = /memory|alloc/i.test(cause)
    ? "it reserves several GiB of address space, so raise `ulimit -v`"
    : "install proofbridge again";
  const message = `the built-in Z3 cannot start (${cause}); ${advice}, or pass --solvers=smt-z3,enum`;
  return new Refusal([errorAt(undefined, message)]);
}

/** Z3 as WebAssembly, in up to `jobs` worker threads. */
export class EmbeddedZ3 implements Engine {
  readonly dialect = dialects.z3;
  private threads: Z3Thread[] = [];
  private module?: object;
  private readonly waiting = new Set<(thread: Z3Thread) => void>();
  private growth?: NodeJS.Timeout;

  constructor(private jobs: number) {
    this.start();
  }

  async ready(): Promise<void> {
    if (this.module) return;
    if (this.threads.length === 0) this.start();
    const [first] = this.threads;
    await first.loaded();
    if (first.loadFailure !== undefined) throw cannotStart(first.loadFailure);
  }

  /** No `:timeout`: it needs a thread of Z3's own, and queries are cancelled from outside. */
  options(_budget: Budget, isLinear: boolean): string {
    return z3Options(isLinear);
  }

  limit(steps: number): string {
    return `(set-option :rlimit ${steps})`;
  }

  open(signal: AbortSignal): Promise<Session> {
    return new Promise((resolve, reject) => {
      if (signal.aborted) return reject(new Interrupted());
      const admit = (thread: Z3Thread): void => {
        signal.removeEventListener("abort", giveUp);
        resolve(thread.open(signal));
      };
      const giveUp = (): void => {
        this.waiting.delete(admit);
        reject(new Interrupted());
      };
      signal.addEventListener("abort", giveUp, { once: true });
      this.waiting.add(admit);
      this.assign();
    });
  }

  async close(): Promise<void> {
    clearTimeout(this.growth);
    const threads = this.threads;
    for (const thread of threads) thread.end("it was closed");
    await Promise.all(threads.map((thread) => thread.ended));
  }

  private start(): void {
    this.threads.push(new Z3Thread(this.module, () => this.assign()));
  }

  /** A problem gets an idle thread, or waits for one while there can be more, or else shares. */
  private assign(): void {
    this.module ??= this.threads.find((thread) => thread.module)?.module;
    const isOneTooMany = this.threads.some((thread) => thread.loadFailure !== undefined);
    this.threads = this.threads.filter((thread) => !thread.ended);
    if (isOneTooMany && this.module) this.jobs = Math.max(1, this.threads.length);
    for (const admit of this.waiting) {
      if (this.threads.length === 0) this.start();
      const idlest = this.threads.reduce((a, b) => (b.sessions < a.sessions ? b : a));
      if (idlest.sessions > 0 && this.threads.length < this.jobs) return this.growSoon();
      this.waiting.delete(admit);
      clearTimeout(this.growth);
      this.growth = undefined;
      admit(idlest);
    }
  }

  private growSoon(): void {
    if (!this.module) return;
    this.growth ??= setTimeout(() => {
      this.growth = undefined;
      if (this.waiting.size > 0) this.start();
      this.assign();
    }, PATIENCE_MS);
  }
}

/** Starts Z3 and asks it one question. Gives what went wrong, if anything did. */
export async function tryEmbeddedZ3(signal: AbortSignal): Promise<string | undefined> {
  const engine = new EmbeddedZ3(1);
  try {
    await engine.ready();
    const session = await engine.open(signal);
    const reply = await session.send("(declare-const x Int)(assert (< x x))(check-sat)");
    return reply.trim() === "unsat" ? undefined : `it gave the wrong answer ${reply.trim()}`;
  } catch (error) {
    return (error as Error).message;
  } finally {
    await engine.close();
  }
}
