export * from "./definitions.js";
export * from "./generator.js";
