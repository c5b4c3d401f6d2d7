import type {
  DoctorOptions,
  EvalOptions,
  ExportOptions,
  Job,
  MappingsOptions,
  RunControl,
  VerifyOptions,
} from "./api/options.js";
import type { Report } from "./api/report.js";
import { Session } from "./api/session.js";

export type * from "./api/options.js";
export type * from "./api/report.js";
export { exitCodes } from "./api/outcome.js";
export { Session };

async function runAlone(job: Job, control?: RunControl): Promise<Report> {
  const session = new Session();
  try {
    return await session.run(job, control);
  } finally {
    await session.close();
  }
}

/** Proves or refutes every obligation. */
export function verify(options: VerifyOptions, control?: RunControl): Promise<Report> {
  return runAlone({ ...options, command: "verify" }, control);
}

/** Writes Isabelle theories, SMT-LIB scripts or the IR to a folder. */
export function exportProgram(options: ExportOptions, control?: RunControl): Promise<Report> {
  return runAlone({ ...options, command: "export" }, control);
}

/** Checks each mapping annotation. */
export function checkMappings(options: MappingsOptions, control?: RunControl): Promise<Report> {
  return runAlone({ ...options, command: "mappings" }, control);
}

/** Evaluates an expression or the functions without parameters, checking contracts. */
export function evaluate(options: EvalOptions, control?: RunControl): Promise<Report> {
  return runAlone({ ...options, command: "eval" }, control);
}

/** Says which provers were found. */
export function doctor(options: DoctorOptions = {}, control?: RunControl): Promise<Report> {
  return runAlone({ ...options, command: "doctor" }, control);
}
