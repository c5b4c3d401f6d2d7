import type { SourceFile } from "@proofbridge/core";
import type { Problems } from "../problems.js";
import { warnOfAmbiguousIndentation } from "./ambiguity.js";
import { pairBrackets } from "./brackets.js";
import { layOut } from "./layout.js";
import { scan } from "./scanner.js";
import { markSoftKeywords } from "./soft-keywords.js";
import type { Dialect, Token } from "./token.js";

/** The tokens that the grammar reads. */
export function tokenize(source: SourceFile, dialect: Dialect, problems: Problems): Token[] {
  const tokens = scan(source, dialect, problems);
  problems.stopOnErrors();
  pairBrackets(tokens, problems);
  markSoftKeywords(tokens, dialect);
  const laidOut = layOut(tokens, dialect, problems);
  warnOfAmbiguousIndentation(tokens, laidOut, problems);
  return laidOut;
}
