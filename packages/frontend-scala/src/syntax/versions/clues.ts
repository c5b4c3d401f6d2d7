import type { Position } from "@proofbridge/core";
import { isOperatorName, isSign, type Token } from "../tokens/token.js";

export interface Objection {
  readonly position: Position;
  readonly message: string;
}

/** What reading a text as Scala 3 shows about the version that it is written in. */
export class VersionClues {
  /** What Scala 3.3 rejects, though we can read on. */
  readonly objections: Objection[] = [];
  /** Whether the text has syntax that Scala 2 lacks. */
  needsScala3 = false;
  /** Whether Scala 2 might make another tree of it. If not, no second reading is needed. */
  isDoubtful = false;

  notScala3(position: Position, message: string): void {
    this.objections.push({ position, message });
  }

  onlyScala3(): void {
    this.needsScala3 = true;
  }

  doubt(): void {
    this.isDoubtful = true;
  }

  /** In Scala 2 it starts a statement, which `- x` and `???` can and `&& x` cannot. */
  leadingOperator(token: Token): void {
    if (isSign(token) || token.text === "???" || !isOperatorName(token.text)) this.doubt();
    else this.onlyScala3();
  }
}
