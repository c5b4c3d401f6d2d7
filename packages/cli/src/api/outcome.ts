import type { DiagnosticReport, Outcome, Report, Status } from "./report.js";

export const exitCodes: Readonly<Record<Outcome, number>> = {
  success: 0,
  invalid: 1,
  unknown: 2,
  refused: 3,
  fault: 4,
};

export function outcomeOf(checks: readonly { readonly status: Status }[]): Outcome {
  if (checks.some(({ status }) => status === "invalid")) return "invalid";
  return checks.some(({ status }) => status === "unknown") ? "unknown" : "success";
}

export function reportOf(outcome: Outcome, parts: Partial<Report> = {}): Report {
  return { format: 1, outcome, obligations: [], diagnostics: [], ...parts };
}

export function refusedReport(diagnostics: readonly DiagnosticReport[]): Report {
  return reportOf("refused", { diagnostics });
}

/** The stack trace is for us, and appears only with `PROOFBRIDGE_DEBUG` set. */
export function faultReport(error: unknown): Report {
  const debugging = Boolean(process.env.PROOFBRIDGE_DEBUG);
  const cause = error instanceof Error ? (debugging ? error.stack : error.message) : error;
  const advice = "This is a fault of proofbridge. Set PROOFBRIDGE_DEBUG=1 to see where it arose.";
  const message = `internal error: ${cause}${debugging ? "" : `\n${advice}`}`;
  return reportOf("fault", { diagnostics: [{ severity: "error", message }] });
}
