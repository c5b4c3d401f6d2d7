import { setFlagsFromString } from "node:v8";
import { workerData } from "node:worker_threads";
import type { Solvers } from "@proofbridge/verifier/solvers";
import type { VerifyOptions } from "../api/options.js";

/** The solvers of the last job, kept running for the next. */
export class WarmSolvers {
  private running?: { readonly key: string; readonly solvers: Solvers };

  async startFor({ solvers: names, jobs }: VerifyOptions): Promise<Solvers> {
    const key = JSON.stringify([names, jobs]);
    if (this.running?.key !== key) {
      await this.close();
      const { startSolvers } = await import("@proofbridge/verifier/solvers");
      // Checking all of Z3's code before any of it runs would take most of the start-up time. The
      // flag holds for the whole process, and set any sooner it would void the compiled code.
      if (workerData.ownsProcess) setFlagsFromString("--wasm-lazy-validation");
      this.running = { key, solvers: startSolvers(names, { jobs }) };
    }
    return this.running.solvers;
  }

  async close(): Promise<void> {
    await this.running?.solvers.close();
    this.running = undefined;
  }
}
