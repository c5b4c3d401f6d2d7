export type * from "./api.js";
export { exportIsabelle } from "./export.js";
export { findIsabelle, isabelleAdvice, type SearchOptions } from "./isabelle/find.js";
export { proveAllWithIsabelle, proveWithIsabelle } from "./isabelle/prove.js";
