import type { Position } from "@proofbridge/core";
import type { Erroneous } from "./tree.js";
import { errorType } from "./types.js";

/** For where the error has already been reported. */
export function erroneous(position: Position): Erroneous {
  return { kind: "erroneous", type: errorType, position };
}
