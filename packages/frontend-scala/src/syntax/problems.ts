import { type Diagnostic, errorAt, type Position, Refusal, warningAt } from "@proofbridge/core";
import { limits } from "./limits.js";

/** Collects the diagnostics of one reading of one file. */
export class Problems {
  readonly diagnostics: Diagnostic[] = [];
  /** Whether an error is about valid Scala that we do not support, and so says nothing of the version. */
  hasDeclined = false;
  private errorCount = 0;

  get hasErrors(): boolean {
    return this.errorCount > 0;
  }

  /** Records an error and carries on, unless there are too many to be of use. */
  error(position: Position, message: string): void {
    this.diagnostics.push(errorAt(position, message));
    if (++this.errorCount === limits.errorsPerFile) this.stop();
  }

  warning(position: Position, message: string): void {
    this.diagnostics.push(warningAt(position, message));
  }

  fatal(position: Position, message: string): never {
    this.error(position, message);
    this.stop();
  }

  /** `feature` is a plural noun: "macro quotes". */
  decline(position: Position, feature: string): never {
    this.hasDeclined = !this.hasErrors;
    this.fatal(position, `${feature} are not supported`);
  }

  stopOnErrors(): void {
    if (this.hasErrors) this.stop();
  }

  private stop(): never {
    throw new Refusal(this.diagnostics);
  }
}
