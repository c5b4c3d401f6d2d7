import type { Backend, BatchProver, Missing, Supervision } from "@proofbridge/core";
import type { BackendName, BackendOptions } from "./registry.js";

/** Each is loaded only when it is used. */
export const loadBackend: Record<BackendName, () => Promise<Backend<BackendOptions>>> = {
  smtlib: async () => (await import("@proofbridge/backend-smt")).smtBackend,
  isabelle: async () => (await import("@proofbridge/backend-hol")).isabelleBackend,
  ir: async () => (await import("./ir.js")).irBackend,
};

export async function findBatchProver(
  name: BackendName,
  options: BackendOptions,
  supervision: Supervision,
): Promise<BatchProver | Missing> {
  const backend = await loadBackend[name]();
  if (!backend.findBatchProver) throw new Error(`the back end ${name} proves no batches`);
  return backend.findBatchProver(options, supervision);
}
