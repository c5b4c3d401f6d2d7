import type { Diagnostic } from "@proofbridge/core";
import type { Session } from "../session.js";

/** A part of a symbol, worked out once when it is first read. */
export class Lazy<T> {
  private state: "waiting" | "running" | "done" = "waiting";
  private result: T | undefined;
  private readonly sink: Diagnostic[];

  /** `onCycle` answers for the part while it is being worked out. */
  constructor(
    private readonly session: Session,
    private readonly compute: () => T,
    private readonly onCycle: () => T,
  ) {
    this.sink = session.sink;
  }

  get isRunning(): boolean {
    return this.state === "running";
  }

  get value(): T {
    if (this.state === "running") return this.session.complete(this.sink, this.onCycle);
    if (this.state === "waiting") {
      this.state = "running";
      this.result = this.session.complete(this.sink, this.compute);
      this.state = "done";
    }
    return this.result as T;
  }
}
