import { setFlagsFromString } from "node:v8";
import type { Budget } from "@proofbridge/core";
import { dialects } from "../encoding/dialects.js";
import { type Engine, Interrupted, type Session, z3Options } from "./session.js";
import { Z3Thread } from "./z3-thread.js";

/** Most problems are over sooner than a worker starts, so one waits this long before asking. */
const PATIENCE_MS = 60;

/** Z3 as WebAssembly, in up to `jobs` worker threads. */
export class EmbeddedZ3 implements Engine {
  readonly dialect = dialects.z3;
  private threads: Z3Thread[] = [];
  private module?: object;
  private readonly waiting = new Set<(thread: Z3Thread) => void>();
  private growth?: NodeJS.Timeout;

  constructor(private readonly jobs: number) {
    // Checking all of Z3's code before any of it runs would take most of the start-up time.
    setFlagsFromString("--wasm-lazy-validation");
    this.start();
  }

  async ready(): Promise<void> {
    await this.threads[0]?.loaded();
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
    this.threads = this.threads.filter((thread) => !thread.ended);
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
