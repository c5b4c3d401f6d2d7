export { smtBackend } from "./backend.js";
export type { DialectName } from "./encoding/dialects.js";
export { exportSmtLib, type SmtLibExport, type SmtLibOptions } from "./export/export.js";
export { createSmtSolver, type SmtSolverKind } from "./solver.js";
export { findNativeSolvers, type NativeSolver } from "./solvers/native.js";
