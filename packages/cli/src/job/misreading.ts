import type { Diagnostic } from "@proofbridge/core";

/** scalac reads the program otherwise than we did, which is a fault of ours. */
export class Misreading extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ message }) => message).join("\n"));
  }
}
