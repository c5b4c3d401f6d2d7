import { limits, tooDeep } from "../limits.js";
import type { Problems } from "../problems.js";
import { closers, openers, startsLine, type Token } from "./token.js";

const closerOf: Readonly<Record<string, string>> = {
  "(": ")",
  "[": "]",
  "{": "}",
  INTERPOLATOR: "STRING_END",
};

/** Sets the `partner` of each opening bracket. Later stages rely on balanced brackets. */
export function pairBrackets(tokens: readonly Token[], problems: Problems): void {
  const open: Token[] = [];
  tokens.forEach((token, index) => {
    if (openers.has(token.kind)) {
      if (open.push(token) > limits.nesting) problems.fatal(token.position, tooDeep);
    } else if (closers.has(token.kind) || token.kind === "EOF") {
      const opening = open.pop();
      if (opening && closerOf[opening.kind] === token.kind) opening.partner = index;
      else if (opening && (token.kind === "EOF" || isClosedLater(opening, token, open))) {
        const culprit = opening.kind === "{" ? likelyUnclosed(opening, tokens) : opening;
        problems.fatal(culprit.position, `this '${culprit.text}' is never closed`);
      } else if (token.kind !== "EOF") problems.fatal(token.position, strayMessage(token, opening));
    }
  });
}

/** Whether a mismatched closing bracket belongs to one further out, rather than to none. */
function isClosedLater(opening: Token, closing: Token, outer: readonly Token[]): boolean {
  return (
    opening.kind !== "INTERPOLATOR" && outer.some(({ kind }) => closerOf[kind] === closing.kind)
  );
}

function strayMessage(closing: Token, opening: Token | undefined): string {
  if (!opening) return `this '${closing.text}' closes nothing`;
  const { line, column } = opening.position;
  return `this '${closing.text}' does not match the '${opening.text}' at line ${line}, column ${column}`;
}

/**
 * The brace left over is the outermost, but the one that lacks its partner is most likely the
 * first to be closed by a brace that stands further left than its own line.
 */
function likelyUnclosed(leftOver: Token, tokens: readonly Token[]): Token {
  let culprit = leftOver;
  for (const token of tokens.slice(tokens.indexOf(leftOver) + 1)) {
    if (token.kind !== "{" || token.partner === undefined) continue;
    const closing = tokens[token.partner];
    const isOutdented =
      startsLine(closing) && closing.indentation.length < token.indentation.length;
    if (isOutdented && token.partner < (culprit.partner ?? Infinity)) culprit = token;
  }
  return culprit;
}
