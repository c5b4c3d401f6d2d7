export { type Compilation, compileLibrary, type CompileOptions, compileScala } from "./compile.js";
export { preparedLibraryPath } from "./library.js";
export { prepareLibrary } from "./prepare-library.js";
export { showScalaType, showScalaValue } from "./show.js";
export { decodeSource } from "./syntax/decode.js";
export type * as Ast from "./syntax/ast.js";
export { parseScala } from "./syntax/parse.js";
