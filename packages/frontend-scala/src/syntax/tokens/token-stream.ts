import { BufferedTokenStream, ListTokenSource, Token as AntlrToken } from "antlr4ng";
import { ScalaParser } from "../generated/ScalaParser.js";
import type { Layout } from "./layout.js";
import type { Token } from "./token.js";

/** The kind of each of the grammar's token types. */
export const tokenKinds: readonly string[] = ScalaParser.symbolicNames.map(
  (name, type) => name ?? ScalaParser.literalNames[type]?.slice(1, -1) ?? "",
);

const typeOfKind = new Map(tokenKinds.map((kind, type) => [kind, type])).set("EOF", AntlrToken.EOF);

/** The part of ANTLR's token that its parser reads, and our own token. */
interface ParserToken extends Pick<AntlrToken, "type" | "tokenIndex"> {
  token: Token;
}

export function tokenOf(token: AntlrToken | null | undefined): Token {
  if (!token) throw new Error("the parse tree lacks a token");
  return (token as AntlrToken & ParserToken).token;
}

/** Shows the parser the layout's next token, and the one before it. There is no looking further. */
export class LayoutStream extends BufferedTokenStream {
  private next: (AntlrToken & ParserToken) | undefined;
  private previous: AntlrToken | null = null;

  constructor(readonly layout: Layout) {
    super(new ListTokenSource([]));
  }

  /** One object until it is consumed, so that the rules that start with it see what cues make of it. */
  private get current(): AntlrToken {
    const { token, index } = this.layout;
    if (this.next?.token === token) return this.next;
    const type = typeOfKind.get(token.kind) ?? AntlrToken.INVALID_TYPE;
    const wrapped: ParserToken = { type, tokenIndex: index, token };
    this.next = (this.next ? Object.assign(this.next, wrapped) : wrapped) as AntlrToken &
      ParserToken;
    return this.next;
  }

  override LA(distance: number): number {
    return this.LT(distance)?.type ?? AntlrToken.EOF;
  }

  /** 1 is the next token, and -1 the one before it. */
  override LT(distance: number): AntlrToken | null {
    return distance > 0 ? this.current : this.previous;
  }

  override consume(): void {
    this.previous = this.current;
    this.next = undefined;
    this.layout.advance();
  }
}
