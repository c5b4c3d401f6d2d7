import { Parser } from "antlr4ng";
import type { Cues } from "./cues.js";

/** The generated parser's base class, through which the grammar's actions reach the cues. */
export abstract class CuedParser extends Parser {
  protected cue!: Cues;
}
