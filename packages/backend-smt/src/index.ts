export type { DialectName } from "./encoding/dialects.js";
export { createSmtSolver, type SmtSolverKind } from "./solver.js";
export { findNativeSolvers, type NativeSolver } from "./solvers/native.js";
