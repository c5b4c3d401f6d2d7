import { asciiSymbols } from "../syntax/text.js";
import { Malformed, Unreadable } from "./errors.js";

export interface Token {
  readonly kind: "name" | "typeVariable" | "number" | "symbol" | "end";
  /** A symbol is given in its ASCII spelling. */
  readonly text: string;
}

const spellings = new Map(
  Object.entries({
    lambda: "%",
    Rightarrow: "=>",
    rightharpoonup: "~=>",
    longrightarrow: "-->",
    longleftrightarrow: "<->",
    equiv: "==",
    mapsto: "|->",
    and: "&",
    or: "|",
    not: "~",
    forall: "ALL",
    exists: "EX",
    noteq: "~=",
    le: "<=",
    ge: ">=",
    in: ":",
    notin: "~:",
    subset: "(<)",
    subseteq: "(<=)",
    union: "Un",
    inter: "Int",
    times: "><",
    circ: "o",
    bar: "||",
    Colon: "::",
  }),
);

const words = new Set("if then else let in case of op div mod dvd o Un Int ALL EX".split(" "));
const greek = "alpha|beta|gamma|delta|sigma|tau|phi|psi";
const letter = String.raw`(?:[A-Za-z]|\\<(?:${greek})>)`;
const identifier = String.raw`${letter}(?:${letter}|[\d_']|\\<\^sub>)*`;
const pattern = new RegExp(
  [
    String.raw`(?<name>${identifier}(?:\.${identifier})*)`,
    String.raw`(?<typeVariable>'${identifier})`,
    String.raw`(?<number>\d+(?!\.?\d))`,
    String.raw`(?<symbol>-->|<->|\|->|\.\.<|~=>|\|\`|::|:=|==(?!>)|=>|<=|>=|~=|~:|\+\+|\.\.|[-+*/<>=@#!&|^~:%\`.,;_()[\]{}])`,
    String.raw`\\<(?<named>\^?\w+)>`,
    String.raw`\S`,
  ].join("|"),
  "g",
);

const longestTerm = 20_000;

/** The tokens of a term or a type, in any of Isabelle's spellings. */
export function tokenize(text: string): Token[] {
  if (text.length > longestTerm) throw new Malformed(`it is longer than ${longestTerm} characters`);
  const tokens = [...asciiSymbols(text).matchAll(pattern)].map(
    ({ 0: found, groups = {} }): Token => {
      const spelled = groups.named === undefined ? groups.symbol : spellings.get(groups.named);
      if (spelled !== undefined) return { kind: "symbol", text: spelled };
      if (groups.name) return { kind: words.has(found) ? "symbol" : "name", text: found };
      if (groups.typeVariable) return { kind: "typeVariable", text: found };
      if (groups.number) return { kind: "number", text: found };
      throw new Unreadable(`the notation ${found} is not in the catalogue`);
    },
  );
  return [...tokens, { kind: "end", text: "the end" }];
}

const deepestNesting = 200;

/** What the parsers of terms and of types share. */
export class TokenStream {
  private index = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    return this.tokens[Math.min(this.index++, this.tokens.length - 1)];
  }

  at(symbol: string, ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === "symbol" && text === symbol;
  }

  accept(symbol: string): boolean {
    const isThere = this.at(symbol);
    if (isThere) this.index++;
    return isThere;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.unexpected(`\`${symbol}\``);
  }

  expectEnd(): void {
    if (this.peek().kind !== "end") throw this.unexpected("the end");
  }

  unexpected(wanted: string): Malformed {
    const { kind, text } = this.peek();
    return new Malformed(`expected ${wanted}, but found ${kind === "end" ? text : `\`${text}\``}`);
  }

  separated<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  nested<T>(parse: () => T): T {
    if (++this.depth > deepestNesting) throw new Malformed("it is nested too deeply");
    const result = parse();
    this.depth--;
    return result;
  }
}
