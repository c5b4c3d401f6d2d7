export { shrinkModel } from "./shrink.js";
export { enumSolver, groundSolver } from "./solvers.js";
