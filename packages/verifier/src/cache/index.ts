export { Fingerprints } from "./fingerprints.js";
export { DiskStore, type Store } from "./store.js";
