import type { Position } from "@proofbridge/core";
import type { Literal } from "../ast.js";

export type Dialect = "scala2" | "scala3";

export interface Token {
  /** As the grammar spells it: the text of a keyword or a delimiter, else a name such as `NAME`. */
  readonly kind: string;
  /** A name has no backquotes, and a string part has its escapes resolved. */
  readonly text: string;
  readonly position: Position;
  /** What separates it from the token before. */
  readonly gap: "none" | "space" | "newline" | "blankLine";
  /** The white space that starts its line. */
  readonly indentation: string;
  /** Whether white space follows it at once. */
  readonly beforeSpace?: boolean;
  readonly doc?: string;
  /** A number has no sign yet, and its range is unchecked. */
  literal?: Literal;
  backquoted?: boolean;
  /** For an opening bracket, the index of the closing one among the scanned tokens. */
  partner?: number;
  /** Inserted by the layout. */
  readonly virtual?: boolean;
  /** For a virtual token, where the last real one starts. */
  readonly after?: Position;
}

export function kinds(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

export const openers = kinds("( [ { INTERPOLATOR");
export const closers = kinds(") ] } STRING_END");
export const operandStarts = kinds("NAME LITERAL INTERPOLATOR this super new _ ( {");
export const operandEnds = kinds("NAME LITERAL STRING_END this _ ) ] }");
export const definitionStarts = kinds(
  "MODIFIER implicit class def enum given object trait type val var",
);
export const expressionStarts = new Set([
  ...operandStarts,
  ...kinds("[ if while for try throw return DO_LOOP"),
]);
export const statementStarts = new Set([
  ...expressionStarts,
  ...definitionStarts,
  ...kinds("import export package @ case"),
]);
export const statementEnds = new Set([...operandEnds, ...kinds("super return type given OUTDENT")]);

export function startsLine(token: Token): boolean {
  return token.gap === "newline" || token.gap === "blankLine";
}

/** Whether the token is this soft keyword. */
export function isWord(token: Token, word: string): boolean {
  return token.kind === "NAME" && token.text === word && !token.backquoted;
}

export function isOperatorName(name: string): boolean {
  return /^[!#%&*+\-/:<=>?@\\^|~\p{Sm}\p{So}]/u.test(name);
}

/** A name that can stand for an operator at the start of a line, as `+`, `a_+` and backquoted ones can. */
export function endsAsOperator({ kind, text, backquoted }: Token): boolean {
  return kind === "NAME" && (backquoted === true || isOperatorName(text.slice(-1)));
}

export function isSign({ kind, text, backquoted }: Token): boolean {
  return kind === "NAME" && text.length === 1 && "+-!~".includes(text) && !backquoted;
}

export function isNumber({ literal }: Token): boolean {
  return literal !== undefined && ["int", "long", "float", "double"].includes(literal.type);
}

/** Past either end there is only the last token, `EOF`. */
export function tokenAt(tokens: readonly Token[], index: number): Token {
  return tokens[index] ?? tokens[tokens.length - 1];
}

/** The index after a token, or after the whole group that it opens. */
export function indexAfter(tokens: readonly Token[], index: number): number {
  return (tokenAt(tokens, index).partner ?? index) + 1;
}
