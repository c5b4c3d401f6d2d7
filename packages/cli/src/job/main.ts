import type { ChildProcess } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import { parentPort } from "node:worker_threads";
import { Refusal } from "@proofbridge/core";
import type { Job } from "../api/options.js";
import { faultReport, refusedReport, reportOf } from "../api/outcome.js";
import type { FromThread, JobResult, ToThread } from "../api/protocol.js";
import { heartbeatMilliseconds } from "../api/watchdog.js";
import { checkOptions } from "./check-options.js";
import type { JobContext } from "./context.js";
import { Misreading } from "./misreading.js";
import { ProgressRelay } from "./progress.js";
import { WarmSolvers } from "./warm-solvers.js";

const solvers = new WarmSolvers();
let controller = new AbortController();

function send(message: FromThread): void {
  parentPort?.postMessage(message);
}

/** Each command loads its own code, and one that needs solvers starts them before that. */
async function dispatch(job: Job, context: JobContext): Promise<JobResult> {
  switch (job.command) {
    case "verify":
      await solvers.startFor(job);
      return (await import("./verify.js")).runVerify(job, context);
    case "mappings":
      await solvers.startFor(job);
      return (await import("./mappings.js")).runMappings(job, context);
    case "export":
      return (await import("./export.js")).runExport(job, context);
    case "eval":
      return (await import("./evaluate.js")).runEval(job, context);
    case "doctor":
      return (await import("./doctor.js")).runDoctor(job, context);
  }
}

async function run(job: Job): Promise<JobResult> {
  controller = new AbortController();
  const progress = new ProgressRelay((progress) => send({ kind: "progress", progress }));
  const heartbeat = setInterval(() => send({ kind: "alive" }), heartbeatMilliseconds);
  try {
    checkOptions(job);
    return await dispatch(job, {
      signal: controller.signal,
      solvers,
      progress,
      shareSources: (sources) => send({ kind: "sources", sources }),
    });
  } catch (error) {
    if (error instanceof Misreading)
      return { report: reportOf("fault", { diagnostics: error.diagnostics }) };
    return {
      report: error instanceof Refusal ? refusedReport(error.diagnostics) : faultReport(error),
    };
  } finally {
    progress.stop();
    clearInterval(heartbeat);
  }
}

// The session must know our processes, to end them if this thread is too busy to.
subscribe("child_process", (message) => {
  const child = (message as { process: ChildProcess }).process;
  const tell = (running: boolean): void => {
    if (child.pid !== undefined) send({ kind: "process", pid: child.pid, running });
  };
  process.nextTick(tell, true);
  child.once("exit", () => tell(false));
});

parentPort?.on("message", async (message: ToThread) => {
  if (message.kind === "run") {
    const { report, output } = await run(message.job);
    // Drops the undefined fields, so that the library gives what `--json` prints.
    return send({ kind: "result", result: { report: JSON.parse(JSON.stringify(report)), output } });
  }
  if (message.kind === "abort") {
    send({ kind: "aborting" });
    return controller.abort();
  }
  await solvers.close();
  send({ kind: "closed" });
});
