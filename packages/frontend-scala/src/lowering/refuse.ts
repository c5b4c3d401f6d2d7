import { errorAt, type Position, Refusal } from "@proofbridge/core";

/** Gives up on the definition at hand. The others are still lowered, so that one run reports all. */
export function refuse(position: Position | undefined, message: string): never {
  throw new Refusal([errorAt(position, message)]);
}
