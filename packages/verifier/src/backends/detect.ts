import type { ProverStatus, Supervision } from "@proofbridge/core";
import { loadBackend } from "./load.js";
import { type BackendOptions, backends, solverNames } from "./registry.js";

/** Looks for the provers of every back end. */
export async function detectProvers(
  options: BackendOptions,
  supervision: Supervision,
): Promise<ProverStatus[]> {
  const found = backends.map(async ({ name }) =>
    (await loadBackend[name]()).detect(options, supervision),
  );
  const rank = ({ name }: ProverStatus): number => solverNames.findIndex((each) => each === name);
  return (await Promise.all(found)).flat().sort((a, b) => rank(a) - rank(b));
}
