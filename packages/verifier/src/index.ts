export * from "./cache/index.js";
export * from "./export.js";
export * from "./options.js";
export * from "./report.js";
export * from "./selection.js";
export * from "./solvers.js";
export * from "./verify.js";
