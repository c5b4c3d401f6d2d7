export { checkMappings, type MappingCheck } from "./check.js";
export { type Suggestion, suggestMappings } from "./suggest.js";
export type { MappingVerdict } from "./survey.js";
