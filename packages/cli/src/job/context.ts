import type { FromThread } from "../api/protocol.js";
import type { WarmSolvers } from "./warm-solvers.js";

export interface JobContext {
  readonly signal: AbortSignal;
  readonly solvers: WarmSolvers;
  send(message: FromThread): void;
}
