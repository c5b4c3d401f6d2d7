import type { Program } from "@proofbridge/core";
import { mappingsInEffect } from "./mappings/in-effect.js";
import type { VerifyOptions } from "./options.js";
import { verifyFunctions } from "./proving/verify-functions.js";
import type { Verification } from "./report.js";

/** Proves or refutes the obligations of a program. Throws a `Refusal` for one that it cannot take. */
export async function verify(source: Program, options: VerifyOptions): Promise<Verification> {
  const { mappings, warnings } = await mappingsInEffect(source, options, options);
  const found = await verifyFunctions(source, options, mappings);
  const verification = { ...found, mappings, diagnostics: [...warnings, ...found.diagnostics] };
  if (!options.dump || verification.dump) return verification;
  const { exportProgram } = await import("./export.js");
  const { files, diagnostics } = await exportProgram(source, {
    ...options,
    to: options.dump,
    verification,
  });
  return {
    ...verification,
    diagnostics: [...verification.diagnostics, ...diagnostics],
    dump: files,
  };
}
