import { Token as AntlrToken } from "antlr4ng";
import { ScalaParser } from "../generated/ScalaParser.js";
import type { Token } from "./token.js";

/** The kind of each of the grammar's token types. */
export const tokenKinds: readonly string[] = ScalaParser.symbolicNames.map(
  (name, type) => name ?? ScalaParser.literalNames[type]?.slice(1, -1) ?? "",
);

const typeOfKind = new Map(tokenKinds.map((kind, type) => [kind, type])).set("EOF", AntlrToken.EOF);

/** One of our tokens, in the shape that ANTLR wants. */
export class ParserToken implements AntlrToken {
  readonly type: number;
  tokenIndex = -1;
  readonly line = 0;
  readonly column = 0;
  readonly start = 0;
  readonly stop = 0;
  readonly channel = AntlrToken.DEFAULT_CHANNEL;
  readonly tokenSource = null;
  readonly inputStream = null;

  constructor(readonly token: Token) {
    this.type = typeOfKind.get(token.kind) ?? AntlrToken.INVALID_TYPE;
  }

  setTokenIndex(index: number): void {
    this.tokenIndex = index;
  }
}

export function tokenOf(token: AntlrToken | null | undefined): Token {
  if (!(token instanceof ParserToken)) throw new Error("the parse tree lacks a token");
  return token.token;
}
