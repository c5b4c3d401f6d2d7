export type { InductionProblem } from "./problem.js";
export { proveByInduction } from "./strategy.js";
