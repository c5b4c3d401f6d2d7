import { backendNames, solverNames } from "@proofbridge/verifier/registry";

/** The published types mention no package, so they repeat the registry's words. */
export type SolverName = "z3" | "smt-z3" | "smt-cvc5" | "enum" | "ground" | "isabelle";
export type ExportFormat = "isabelle" | "smtlib" | "ir";

export const solverChoices: readonly SolverName[] = solverNames;
export const formatChoices: readonly ExportFormat[] = backendNames;
