/** Questions about the scanned tokens from an index on, whose answers decide a token's role. */

import { isDeeper } from "./region.js";
import {
  definitionStarts,
  type Dialect,
  endsAsOperator,
  expressionStarts,
  indexAfter,
  isSign,
  isWord,
  kinds,
  operandEnds,
  startsLine,
  type Token,
  tokenAt,
} from "./token.js";

type Tokens = readonly Token[];

const softModifiers = kinds("infix inline opaque open transparent");
/** Scala 3.3 takes these as names, so they count only where a name makes no sense. */
const laterModifiers = kinds("erased into tracked update");
const endMarkerTags = kinds("NAME if while for match try new throw given val this");
const conditionStops = new Set([
  ...definitionStarts,
  ...kinds("import export package if else while do for yield new try catch finally throw return"),
  ...kinds("match ; } EOF"),
]);
const beforeBlockColon = kinds(") ] this super new");

export function isArrow({ kind }: Token): boolean {
  return kind === "=>" || kind === "?=>";
}

export function isSoftModifier({ kind, text, backquoted }: Token): boolean {
  return kind === "NAME" && !backquoted && (softModifiers.has(text) || laterModifiers.has(text));
}

/** Whether a definition follows, after any soft modifiers. Scala allows only a few of those. */
export function precedesDefinition(tokens: Tokens, index: number): boolean {
  let at = index + 1;
  if (laterModifiers.has(tokens[index].text) && startsLine(tokens[at])) return false;
  while (at < index + 8 && isSoftModifier(tokens[at])) at++;
  const { kind } = tokens[at];
  return (
    definitionStarts.has(kind) ||
    (kind === "case" && ["class", "object"].includes(tokens[at + 1].kind))
  );
}

export function isSplat(tokens: Tokens, index: number): boolean {
  const { kind } = tokens[index + 1];
  const followsOperand = operandEnds.has(tokenAt(tokens, index - 1).kind);
  return followsOperand && !tokens[index].backquoted && (kind === ")" || kind === ",");
}

/** `end` and one word, alone on a line. */
export function isEndMarker(tokens: Tokens, index: number): boolean {
  const [end, tag] = [tokens[index], tokens[index + 1]];
  if (!isWord(end, "end") || !startsLine(end) || startsLine(tag)) return false;
  return endMarkerTags.has(tag.kind) && startsLine(tokens[index + 2]);
}

/** An operator that starts a line, with white space and an operand after it. */
export function isLeadingOperator(tokens: Tokens, index: number): boolean {
  const operator = tokenAt(tokens, index);
  if (operator.gap !== "newline" || !operator.beforeSpace || !endsAsOperator(operator))
    return false;
  const operand = tokens[index + 1];
  if (!expressionStarts.has(operand.kind) || operand.gap === "blankLine") return false;
  if (endsAsOperator(operand) && !isSign(operand)) return false;
  if (!startsLine(operand)) return true;
  return operand.indentation.startsWith(operator.indentation) && !isWord(operand, "end");
}

/** Whether the keyword comes before anything that would start another statement. */
export function reaches(tokens: Tokens, from: number, keyword: string): boolean {
  for (let at = from; ; at = tokens[at].kind === "{" ? indexAfter(tokens, at) : at + 1) {
    if (tokens[at].kind === keyword) return true;
    if (conditionStops.has(tokens[at].kind)) return false;
  }
}

/** Tells `for (a <- b)` from `for (a, b) <- c`. */
export function enclosesEnumerators(tokens: Tokens, open: number): boolean {
  const close = indexAfter(tokens, open) - 1;
  for (let at = open + 1; at < close; at = indexAfter(tokens, at)) {
    if (tokens[at].kind === "<-") return true;
  }
  return false;
}

/** Only after a word or a closing bracket can a colon start a block of arguments. */
export function mayStartBlock(tokens: Tokens, colon: number): boolean {
  const { kind, text, backquoted } = tokens[colon - 1];
  return kind === "NAME"
    ? backquoted === true || /^[\p{L}\p{Nl}_$]/u.test(text)
    : beforeBlockColon.has(kind);
}

/** `: x =>` or `: (x, y) =>`, with the body indented on the next line. */
export function startsColonLambda(tokens: Tokens, colon: number): boolean {
  if (!["NAME", "_", "(", "["].includes(tokens[colon + 1].kind)) return false;
  const arrow = indexAfter(tokens, colon + 1);
  const body = tokenAt(tokens, arrow + 1);
  if (!isArrow(tokens[arrow]) || !startsLine(body)) return false;
  return [colon, arrow].some((at) => isDeeper(body.indentation, tokens[at].indentation));
}

/** A colon that ends the line may also open the body, as it does since Scala 3.6. */
export function hasGivenSignature(tokens: Tokens, index: number): boolean {
  let at = tokens[index + 1].kind === "NAME" ? index + 2 : index + 1;
  while (["[", "("].includes(tokens[at].kind)) at = indexAfter(tokens, at);
  if (tokens[at].kind !== ":") return false;
  const next = tokens[at + 1];
  if (!startsLine(next) || next.kind === "(") return true;
  const startsMember =
    isWord(next, "extension") ||
    isEndMarker(tokens, at + 1) ||
    (isSoftModifier(next) && precedesDefinition(tokens, at + 1));
  return next.kind === "NAME" && !startsMember;
}

/** `self =>` or `self: T =>`, at the start of a class's body. */
export function startsSelfType(tokens: Tokens, index: number, dialect: Dialect): boolean {
  if (!["NAME", "this", "_"].includes(tokens[index].kind)) return false;
  const { kind } = tokens[index + 1];
  if (kind !== ":") return kind === "=>";
  const startsBlock = isDeeper(tokens[index + 2].indentation, tokens[index].indentation);
  if (dialect === "scala3" && startsBlock) return false;
  for (let at = index + 2; tokens[at].kind !== "=>"; at = indexAfter(tokens, at)) {
    if (conditionStops.has(tokens[at].kind) && !endsSingletonType(tokens, at)) return false;
  }
  return true;
}

function endsSingletonType(tokens: Tokens, index: number): boolean {
  return tokens[index].kind === "type" && tokens[index - 1].kind === ".";
}
