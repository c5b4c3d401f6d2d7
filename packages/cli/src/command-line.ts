// For tools that take the command's own flags and paths.
export { parseArguments } from "./command/arguments.js";
export { findSources } from "./disk/source-paths.js";
