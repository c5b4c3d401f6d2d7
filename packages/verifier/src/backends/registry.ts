// The command line reads this file, so it imports no back end's code: `load.ts` does.
import { isabelleDescription, type IsabelleOptions } from "@proofbridge/backend-hol/description";
import { smtDescription, type SmtOptions } from "@proofbridge/backend-smt/description";
import type { BackendDescription } from "@proofbridge/core";

const irDescription = {
  name: "ir",
  title: "IR",
  solvers: [],
  exportOptions: [],
  settings: [],
} as const satisfies BackendDescription;

const registered = [isabelleDescription, smtDescription, irDescription] as const;

export type BackendOptions = SmtOptions & IsabelleOptions;
export type BackendName = (typeof registered)[number]["name"];
export type RegisteredBackend = BackendDescription & { readonly name: BackendName };

export const backends: readonly RegisteredBackend[] = registered;
export const backendNames: readonly BackendName[] = backends.map(({ name }) => name);

/** The verifier's own solvers, which run the program. */
export const testerNames = ["enum", "ground"] as const;
export type SolverName =
  (typeof registered)[number]["solvers"][number] | (typeof testerNames)[number];

/** In the order in which an obligation meets them. */
export const solverNames: readonly SolverName[] = [
  ...registered.flatMap((backend) => ("provesBatches" in backend ? [] : backend.solvers)),
  ...testerNames,
  ...registered.flatMap((backend) => ("provesBatches" in backend ? backend.solvers : [])),
];

/** The back end among these solvers that proves a whole program at once. */
export function batchBackendIn(names: readonly string[]): RegisteredBackend | undefined {
  return backends.find(({ name, provesBatches }) => provesBatches && names.includes(name));
}

export function takesOption(backend: BackendName, option: string): boolean {
  const { exportOptions = [] } = backends.find(({ name }) => name === backend) ?? {};
  return exportOptions.some(({ name }) => name === option);
}
