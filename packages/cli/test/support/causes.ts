import { basename, dirname } from "node:path";

/**
 * A report's outcome and all that keeps it from being a plain proof. It leaves out what depends on
 * which solver answered first.
 */
export function describeCauses({ outcome, obligations, diagnostics }, file) {
  const at = (position) => (position ? `${position.line}:${position.column} ` : "");
  const lines = [
    ...diagnostics.map((d) => `${at(d.position)}${d.severity}: ${d.message}`),
    ...obligations
      .filter(({ status }) => status !== "valid")
      .map((o) => {
        const detail = o.detail ? ` (${o.detail})` : "";
        const reason = o.status === "unknown" ? `: ${o.reason}` : "";
        return `${at(o.position)}${o.status}: ${o.kind}${detail} in ${o.function}${reason}`;
      }),
    ...new Set(obligations.flatMap(({ assumes }) => assumes.map((text) => `assumes ${text}`))),
  ];
  return `${[outcome, ...lines].join("\n")}\n`.replaceAll(dirname(file), basename(dirname(file)));
}
