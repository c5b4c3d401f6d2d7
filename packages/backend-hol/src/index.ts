export type * from "./api.js";
export { isabelleBackend } from "./backend.js";
export { exportIsabelle } from "./export.js";
export { findIsabelle } from "./isabelle/find.js";
export { proveAllWithIsabelle, proveWithIsabelle } from "./isabelle/prove.js";
