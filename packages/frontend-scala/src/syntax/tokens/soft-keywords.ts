import {
  closers,
  type Dialect,
  indexAfter,
  isWord,
  isOperatorName,
  kinds,
  operandEnds,
  operandStarts,
  startsLine,
  type Token,
  tokenAt,
} from "./token.js";

const softModifiers = kinds("erased infix inline opaque open transparent");
const definitionStarts = kinds(
  "MODIFIER implicit case class def enum given object trait type val var",
);
const scala2Roles = kinds("SIGN SPLAT MODIFIER IMPLICIT_LAMBDA using _");
const namesNext = kinds("class def enum given object package trait type val var .");
const endMarkerTags = kinds("if while for match try new this val given extension");
const conditionStops = kinds(
  "EOF ; , = => if while for else do yield case def val var class object import",
);

/**
 * Gives its own kind to each token whose role shows in its neighbours, which is what lets the
 * grammar decide everything on one token.
 */
export function markSoftKeywords(tokens: readonly Token[], dialect: Dialect): void {
  const defined = new Set<string>();
  tokens.forEach(({ text }, index) => {
    if (namesNext.has(tokenAt(tokens, index - 1).kind)) defined.add(text);
  });

  // From the right, so that the tokens ahead have their final kinds.
  for (let index = tokens.length - 2; index >= 0; index--) {
    const role = isEndMarker(tokens, index, defined) ? "END" : roleOf(tokens, index);
    if (role && (dialect === "scala3" || scala2Roles.has(role))) tokens[index].kind = role;
  }
}

function roleOf(tokens: readonly Token[], index: number): string | undefined {
  const next = tokens[index + 1];
  switch (tokens[index].kind) {
    case "NAME":
      return tokens[index].backquoted ? undefined : roleOfName(tokens, index);
    case "case":
      return next.kind === "class" || next.kind === "object" ? "MODIFIER" : undefined;
    case "implicit":
      return isImplicitLambda(tokens, index) ? "IMPLICIT_LAMBDA" : undefined;
    case "given":
      return hasGivenSignature(tokens, index) ? "SIGNED_GIVEN" : undefined;
    case "if":
      return hasBareCondition(tokens, index, "then") ? "BARE_IF" : undefined;
    case "while":
      return hasBareCondition(tokens, index, "do") ? "BARE_WHILE" : undefined;
    case "for":
      return hasBareEnumerators(tokens, index) ? "BARE_FOR" : undefined;
    default:
      return undefined;
  }
}

function roleOfName(tokens: readonly Token[], index: number): string | undefined {
  const token = tokens[index];
  const previous = tokenAt(tokens, index - 1);
  const next = tokens[index + 1];
  if ([".", "def", "@"].includes(previous.kind) && token.text !== "-") return undefined;
  switch (token.text) {
    case "+":
    case "-":
    case "!":
    case "~":
      return operandStarts.has(next.kind) && !startsLine(next) ? "SIGN" : undefined;
    case "*":
      return operandEnds.has(previous.kind) && (next.kind === ")" || next.kind === ",")
        ? "SPLAT"
        : undefined;
    case "?":
      return ["<:", ">:", "]", ","].includes(next.kind) && ["[", ","].includes(previous.kind)
        ? "_"
        : undefined;
    case "using":
      return previous.kind === "(" && startsArgument(next) ? "using" : undefined;
    case "extension":
      return isExtension(tokens, index) ? "extension" : undefined;
    default:
      return softModifiers.has(token.text) && isModifier(tokens, index) ? "MODIFIER" : undefined;
  }
}

function startsArgument(token: Token): boolean {
  if (token.kind === "NAME") return !isOperatorName(token.text);
  return token.kind === "@" || definitionStarts.has(token.kind) || operandStarts.has(token.kind);
}

function isModifier(tokens: readonly Token[], index: number): boolean {
  const next = tokens[index + 1];
  if (startsLine(next)) return false;
  const beforeParameter = next.kind === "NAME" && tokenAt(tokens, index + 2).kind === ":";
  return (
    (definitionStarts.has(next.kind) && next.kind !== "case") ||
    (beforeParameter && ["(", ","].includes(tokenAt(tokens, index - 1).kind))
  );
}

function isExtension(tokens: readonly Token[], index: number): boolean {
  const startsStatement = startsLine(tokens[index]) || ["{", ";"].includes(tokens[index - 1].kind);
  const receiver = tokens[index + 1].kind === "[" ? indexAfter(tokens, index + 1) : index + 1;
  if (!startsStatement || tokenAt(tokens, receiver).kind !== "(") return false;
  const first = tokenAt(tokens, receiver + 1).kind;
  return ["@", "using", "MODIFIER"].includes(first) || tokenAt(tokens, receiver + 2).kind === ":";
}

/** `end x` is a postfix call unless the file defines an `x` for it to end. */
function isEndMarker(
  tokens: readonly Token[],
  index: number,
  defined: ReadonlySet<string>,
): boolean {
  const [end, tag] = [tokens[index], tokens[index + 1]];
  if (!isWord(end, "end") || !startsLine(end) || startsLine(tag)) return false;
  return (
    (endMarkerTags.has(tag.text) || defined.has(tag.text)) && startsLine(tokenAt(tokens, index + 2))
  );
}

function isImplicitLambda(tokens: readonly Token[], index: number): boolean {
  const after = tokenAt(tokens, index + 2).kind;
  if (!["NAME", "_"].includes(tokens[index + 1].kind)) return false;
  return after === "=>" || (after === ":" && tokenAt(tokens, index - 1).kind !== "(");
}

function hasGivenSignature(tokens: readonly Token[], index: number): boolean {
  let at = tokens[index + 1].kind === "NAME" ? index + 2 : index + 1;
  while (["[", "("].includes(tokenAt(tokens, at).kind)) at = indexAfter(tokens, at);
  return tokenAt(tokens, at).kind === ":" && !startsLine(tokenAt(tokens, at + 1));
}

/** Tells `if (a) && b then` from `if (a) b`, by looking for the keyword that ends the condition. */
function hasBareCondition(tokens: readonly Token[], index: number, keyword: string): boolean {
  if (tokens[index + 1].kind !== "(") return true;
  const isOperator = ({ kind, text }: Token): boolean => kind === "." || isOperatorName(text);
  for (let at = indexAfter(tokens, index + 1); ; at = indexAfter(tokens, at)) {
    const token = tokenAt(tokens, at);
    if (token.kind === keyword) return true;
    if (closers.has(token.kind) || conditionStops.has(token.kind)) return false;
    if (token.kind.startsWith("BARE_")) return false;
    if (startsLine(token) && !isOperator(token) && !isOperator(tokens[at - 1])) return false;
  }
}

function hasBareEnumerators(tokens: readonly Token[], index: number): boolean {
  const next = tokens[index + 1];
  if (next.kind === "(") return tokenAt(tokens, indexAfter(tokens, index + 1)).kind === "<-";
  return next.kind !== "{" && !startsLine(next);
}
