import { createRequire } from "node:module";
import type { Backend, ProverStatus } from "@proofbridge/core";
import type { SmtOptions } from "./description.js";
import { exportSmtLib } from "./export/export.js";
import { tryEmbeddedZ3 } from "./solvers/embedded.js";
import { findNativeSolvers, type NativeKind, type NativeSolver } from "./solvers/native.js";

/** The oldest releases that the tests have run. */
const oldest: Readonly<Record<NativeKind, string>> = { "smt-z3": "4.8.12", "smt-cvc5": "1.0.3" };

async function embeddedStatus(signal = new AbortController().signal): Promise<ProverStatus> {
  const { version } = createRequire(import.meta.url)("z3-solver/package.json");
  const advice = await tryEmbeddedZ3(signal);
  return advice === undefined
    ? { name: "z3", found: true, version, location: "built in", supported: version }
    : { name: "z3", found: false, advice, supported: version };
}

export function nativeStatus({ kind: name, command, version }: NativeSolver): ProverStatus {
  const supported = `${oldest[name]} or later`;
  if (version === undefined) {
    const advice = `put \`${command}\` on PATH; on Debian or Ubuntu, \`apt install ${command}\``;
    return { name, found: false, advice, supported };
  }
  const status = { name, found: true, version, location: `${command} on PATH`, supported };
  return version.localeCompare(oldest[name], "en", { numeric: true }) < 0
    ? { ...status, advice: `${version} has not been tested; install ${supported}` }
    : status;
}

export const smtBackend: Backend<SmtOptions> = {
  async detect(_options, { signal }) {
    const [embedded, native] = await Promise.all([embeddedStatus(signal), findNativeSolvers()]);
    return [embedded, ...native.map(nativeStatus)];
  },

  export: ({ prepared, obligations, termination }, { dialect = "standard" }) =>
    exportSmtLib(prepared, obligations, { dialect, termination }),
};
