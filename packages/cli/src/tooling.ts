// For the project's tools, which take the command's own flags and paths. It is not published.
export { outcomeOf } from "./api/outcome.js";
export { parseArguments } from "./command/arguments.js";
export { findSources } from "./disk/source-paths.js";
