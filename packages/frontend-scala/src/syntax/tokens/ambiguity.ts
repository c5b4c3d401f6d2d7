import type { Problems } from "../problems.js";
import { closers, kinds, openers, operandEnds, startsLine, type Token } from "./token.js";

const scala3Only = kinds("then enum given SIGNED_GIVEN extension using END");

const blockMessage =
  "this indented code is read as one block, as in Scala 3; Scala 2 reads it otherwise, so add braces";
const signMessage =
  "this line is read as continuing the last, as in Scala 3; in Scala 2 it starts a new statement, so move the operator up or add parentheses";

interface Block {
  readonly opening: Token;
  /** Indented, and the body of `if (...)`, `while (...)`, `for (...)` or `else`. */
  readonly isBareBody: boolean;
  statements: number;
  ifsWithoutElse: number;
}

/**
 * After `if (c)`, Scala 3 takes all the indented lines as the branch, and Scala 2 only the first.
 * Likewise a line that starts with `- x` continues the last one in Scala 3 only.
 * Both may compile, so a file that could be either is told which reading it got.
 */
export function warnOfAmbiguousIndentation(
  scanned: readonly Token[],
  laidOut: readonly Token[],
  problems: Problems,
): void {
  if (scanned.some(({ kind }) => scala3Only.has(kind))) return;
  const open: Block[] = [];
  laidOut.forEach((token, index) => {
    const block = open.at(-1);
    const separatesLines = (block?.opening.kind ?? "{") === "{";
    if (separatesLines && isLeadingSign(laidOut, index))
      problems.warning(token.position, signMessage);
    if (openers.has(token.kind)) {
      const isBareBody = token.virtual === true && [")", "else"].includes(laidOut[index - 1].kind);
      open.push({ opening: token, isBareBody, statements: 0, ifsWithoutElse: 0 });
    } else if (!block?.isBareBody) {
      if (closers.has(token.kind)) open.pop();
    } else if (closers.has(token.kind)) {
      open.pop();
      const losesElse = block.ifsWithoutElse > 0 && laidOut[index + 1].kind === "else";
      if (block.statements > 1 || losesElse) problems.warning(block.opening.position, blockMessage);
    } else if (token.kind === ";" || token.kind === "NEWLINE") {
      if (!followsOperator(laidOut, index)) block.statements++;
    } else if (token.kind === "if") block.ifsWithoutElse++;
    else if (token.kind === "else") block.ifsWithoutElse--;
  });
}

function isLeadingSign(tokens: readonly Token[], index: number): boolean {
  if (tokens[index].kind !== "SIGN" || !startsLine(tokens[index]) || index === 0) return false;
  return operandEnds.has(tokens[index - 1].kind) && tokens[index + 1].gap === "space";
}

/** The line break in `a &&` / `b` is a `NEWLINE` too, but ends no statement. */
function followsOperator(tokens: readonly Token[], index: number): boolean {
  const isName = ["NAME", "|"].includes(tokens[index - 1].kind);
  return tokens[index].kind === "NEWLINE" && isName && operandEnds.has(tokens[index - 2].kind);
}
