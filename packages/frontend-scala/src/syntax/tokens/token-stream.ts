import { BufferedTokenStream, ListTokenSource, Token as AntlrToken } from "antlr4ng";
import { ScalaParser } from "../generated/ScalaParser.js";
import type { Token } from "./token.js";

/** The kind of each of the grammar's token types. */
export const tokenKinds: readonly string[] = ScalaParser.symbolicNames.map(
  (name, type) => name ?? ScalaParser.literalNames[type]?.slice(1, -1) ?? "",
);

const typeOfKind = new Map(tokenKinds.map((kind, type) => [kind, type])).set("EOF", AntlrToken.EOF);

/** The part of ANTLR's token that its parser reads, and our own token. */
interface ParserToken extends Pick<AntlrToken, "type" | "tokenIndex"> {
  readonly token: Token;
}

export function tokenOf(token: AntlrToken | null | undefined): Token {
  if (!token) throw new Error("the parse tree lacks a token");
  return (token as AntlrToken & ParserToken).token;
}

/** A stream whose buffer is full from the start, so that looking at a token fetches nothing. */
export class FilledTokenStream extends BufferedTokenStream {
  constructor(tokens: readonly Token[]) {
    super(new ListTokenSource([]));
    const converted = tokens.map((token, tokenIndex): ParserToken => ({
      type: typeOfKind.get(token.kind) ?? AntlrToken.INVALID_TYPE,
      tokenIndex,
      token,
    }));
    this.tokens = converted as (AntlrToken & ParserToken)[];
    this.fetchedEOF = true;
    this.p = 0;
  }

  override LA(distance: number): number {
    return this.LT(distance)?.type ?? AntlrToken.EOF;
  }

  /** 1 is the next token, and -1 the one before it. */
  override LT(distance: number): AntlrToken | null {
    const index = distance > 0 ? this.p + distance - 1 : this.p + distance;
    return this.tokens[Math.min(index, this.tokens.length - 1)] ?? null;
  }

  override consume(): void {
    this.p++;
  }
}
