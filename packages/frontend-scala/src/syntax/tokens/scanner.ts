import type { Position, SourceFile } from "@proofbridge/core";
import type { Literal } from "../ast.js";
import { limits, tooDeep } from "../limits.js";
import type { Problems } from "../problems.js";
import type { VersionClues } from "../versions/clues.js";
import {
  describeIllegalCharacter,
  docText,
  resolveEscapes,
  resolveUnicodeEscapes,
} from "./characters.js";
import { type Dialect, isOperatorName, kinds, type Token } from "./token.js";

const modifiers = kinds("abstract final lazy override private protected sealed");
const keywords = kinds(`
  case catch class def do else extends finally for forSome if implicit import match new object
  package return super this throw trait try type val var while with yield
  _ : = => <- <: <% >: # @`);
const scala3Keywords = kinds("enum export given then ?=> =>>");
const unicodeArrows = new Map([
  ["⇒", "=>"],
  ["←", "<-"],
]);
const wordLiterals = new Map<string, Literal>([
  ["true", { type: "boolean", value: true }],
  ["false", { type: "boolean", value: false }],
  ["null", { type: "null" }],
]);

// An operator ends where a comment starts.
const operator = String.raw`[⇒←]|(?:(?!/[/*])[!#%&*+\-/:<=>?@\\^|~\p{Sm}\p{So}])+`;
const letter = String.raw`\p{L}\p{ID_Start}_`;
const letterOrDigit = String.raw`\p{L}\p{ID_Continue}`;
const word = `[${letter}$](?:[${letterOrDigit}$]+(?:(?<=_)(?:${operator}))?)?`;
const digits = String.raw`\d(?:[\d_]*\d)?`;

const patterns = {
  name: new RegExp(`${word}|${operator}`, "uy"),
  /** A quick way past the Unicode classes for most names. */
  asciiName: /[a-zA-Z][a-zA-Z0-9]*(?![\w$\u0080-\uFFFF])/y,
  splicedName: new RegExp(`[${letter}][${letterOrDigit}]*`, "uy"),
  backquoted: /`[^`\n]+`/y,
  radixNumber: /0(?:[xX][\da-fA-F_]*[\da-fA-F]|[bB][01](?:[01_]*[01])?)[lL]?/y,
  decimalNumber: new RegExp(`(?:${digits})?(?:\\.${digits})?(?:[eE][+-]?${digits})?[fFdDlL]?`, "y"),
  character: /'(?:\\[uU]+[\da-fA-F]{4}|\\.|[^'\\\n])'/uy,
  lineRest: /[^\r\n]*/y,
  lineBreak: /[\n\f]/,
  blankLine: /[\n\f][^\n\f!-\uFFFF]*[\n\f]/,
  indentation: /[ \t]*/y,
};

/** Splits a file into tokens, of which the last is `EOF`. */
export function scan(
  source: SourceFile,
  dialect: Dialect,
  problems: Problems,
  clues: VersionClues,
): Token[] {
  return new Scanner(source, dialect, problems, clues).scanFile();
}

class Scanner {
  private readonly text: string;
  private readonly tokens: Token[] = [];
  private offset = 0;
  private gap: Token["gap"] = "newline";
  private doc: string | undefined;
  private spliceDepth = 0;
  /** Lines and columns have been counted up to this offset. */
  private counted = 0;
  private line = 1;
  private column = 1;
  private indentation: string;

  constructor(
    private readonly source: SourceFile,
    private readonly dialect: Dialect,
    private readonly problems: Problems,
    private readonly clues: VersionClues,
  ) {
    this.text = source.text;
    this.indentation = this.peek(patterns.indentation, 0);
  }

  scanFile(): Token[] {
    while (this.skipTrivia()) this.scanToken();
    this.gap = "blankLine";
    this.take("EOF", "", 0);
    return this.tokens;
  }

  private peek(pattern: RegExp, offset = this.offset): string {
    pattern.lastIndex = offset;
    return pattern.test(this.text) ? this.text.slice(offset, pattern.lastIndex) : "";
  }

  private position(): Position {
    while (this.counted < this.offset) {
      const code = this.text.charCodeAt(this.counted++);
      const isLowSurrogate = code >= 0xdc00 && code <= 0xdfff;
      if (code === 10) {
        this.line++;
        this.column = 1;
        this.indentation = this.peek(patterns.indentation, this.counted);
      } else if (!isLowSurrogate) this.column++;
    }
    return { file: this.source.path, line: this.line, column: this.column };
  }

  private take(kind: string, text: string, length = text.length): Token {
    const position = this.position();
    const { gap, indentation, doc } = this;
    this.offset += length;
    const beforeSpace = this.text.charCodeAt(this.offset) <= 32;
    const token: Token = { kind, text, position, gap, indentation, beforeSpace, doc };
    this.tokens.push(token);
    this.gap = "none";
    this.doc = undefined;
    return token;
  }

  private reject(message: string, length: number): void {
    this.problems.error(this.position(), message);
    this.offset += length;
  }

  /** Skips white space and comments, and tells whether a token follows. */
  private skipTrivia(): boolean {
    const start = this.offset;
    for (;;) {
      const character = this.text[this.offset];
      const next = this.text[this.offset + 1];
      if (character === " " || "\n\t\r\f".includes(character)) this.offset++;
      else if (character !== "/") break;
      else if (next === "/") this.offset += this.restOfLine();
      else if (next === "*") this.skipBlockComment();
      else break;
    }
    if (this.offset > start) this.measureGap(this.text.slice(start, this.offset));
    return this.offset < this.text.length;
  }

  /** Line breaks and blank lines count inside comments too. */
  private measureGap(trivia: string): void {
    if (trivia !== " " && patterns.lineBreak.test(trivia)) {
      this.gap = patterns.blankLine.test(trivia) ? "blankLine" : "newline";
      if (this.dialect === "scala2" && /\\u+00(?:0[acd]|2[af])/i.test(trivia)) {
        this.problems.decline(this.position(), "\\u escapes that could end a comment in Scala 2");
      }
    } else if (this.gap === "none") this.gap = "space";
  }

  private skipBlockComment(): void {
    const delimiter = /\/\*|\*\//g;
    delimiter.lastIndex = this.offset + 2;
    for (let depth = 1; depth > 0;) {
      const found = delimiter.exec(this.text);
      if (!found) this.problems.fatal(this.position(), "this comment is never closed with '*/'");
      depth += found[0] === "/*" ? 1 : -1;
    }
    const comment = this.text.slice(this.offset, delimiter.lastIndex);
    if (comment.startsWith("/**")) this.doc = docText(comment) || undefined;
    this.offset += comment.length;
  }

  private scanToken(): void {
    const character = this.text[this.offset];
    const isDigit = (text: string): boolean => text >= "0" && text <= "9";
    if (isDigit(character) || (character === "." && isDigit(this.text[this.offset + 1]))) {
      this.scanNumber();
    } else if ("()[]{},;.".includes(character)) this.take(character, character);
    else if (character === '"') this.scanString();
    else if (character === "'") this.scanCharacter();
    else if (character === "`") this.scanBackquoted();
    else this.scanName();
  }

  private scanName(): void {
    const name = this.peek(patterns.asciiName) || this.peek(patterns.name);
    // U+2212 is a legal operator, but nearly always a pasted minus sign.
    if (name === "" || name === "\u2212") {
      const character = String.fromCodePoint(this.text.codePointAt(this.offset) ?? 0);
      return this.reject(describeIllegalCharacter(character), character.length);
    }
    if (name === "<" && this.startsXml()) {
      this.problems.decline(this.position(), "XML literals");
    }
    const spelling = unicodeArrows.get(name) ?? name;
    const literal = wordLiterals.get(name);
    if (keywords.has(spelling)) {
      this.take(name === "do" && this.dialect === "scala2" ? "DO_LOOP" : spelling, name);
    } else if (this.dialect === "scala3" && scala3Keywords.has(name)) {
      this.clues.onlyScala3();
      this.take(name, name);
    } else if (literal) this.take("LITERAL", name).literal = literal;
    else if (modifiers.has(name)) this.take("MODIFIER", name);
    else if (this.text[this.offset + name.length] === '"' && !isOperatorName(name)) {
      this.scanInterpolation(this.take("INTERPOLATOR", name));
    } else this.take("NAME", name);
  }

  private startsXml(): boolean {
    const needsOperand = ["=", "=>", "(", "{", ","].includes(this.tokens.at(-1)?.kind ?? "");
    return needsOperand && this.peek(patterns.splicedName, this.offset + 1) !== "";
  }

  private scanBackquoted(): void {
    const quoted = this.peek(patterns.backquoted);
    if (quoted)
      this.take("NAME", this.unescape(quoted.slice(1, -1)), quoted.length).backquoted = true;
    else this.reject("this name in backquotes is empty or never closed", this.restOfLine());
  }

  private restOfLine(): number {
    return this.peek(patterns.lineRest).length;
  }

  private scanNumber(): void {
    const radixText = this.peek(patterns.radixNumber);
    const text = radixText || this.peek(patterns.decimalNumber);
    const plain = text.replaceAll("_", "");
    const isInteger = radixText !== "" || /^\d+[lL]?$/.test(plain);
    if (isInteger && /^0\d/.test(plain)) {
      return this.reject(
        `numbers with a leading zero, such as ${text}, are not supported`,
        text.length,
      );
    }
    this.take("LITERAL", text).literal = isInteger
      ? { type: /[lL]$/.test(plain) ? "long" : "int", value: plain.replace(/[lL]$/, "") }
      : { type: /[fF]$/.test(plain) ? "float" : "double", value: plain };
  }

  private unescape(text: string): string {
    return resolveEscapes(text, (message) => this.problems.error(this.position(), message));
  }

  private scanCharacter(): void {
    const text = this.peek(patterns.character);
    if (text) {
      const value = this.unescape(text.slice(1, -1));
      if (value.length > 1 && text[1] !== "\\") {
        return this.reject(`${text} does not fit in a Char: use a String`, text.length);
      }
      this.take("LITERAL", text).literal = { type: "char", value: value.charCodeAt(0) };
      return;
    }
    const name = this.peek(patterns.name, this.offset + 1);
    if (name && this.text[this.offset + name.length + 1] !== "'") {
      this.take("LITERAL", `'${name}`).literal = { type: "symbol", value: name };
    } else if (/[{[]/.test(this.text.charAt(this.offset + 1))) {
      this.problems.decline(this.position(), "macro quotes");
    } else {
      const advice = "a character literal holds one character; a string takes double quotes";
      this.reject(advice, this.restOfLine());
    }
  }

  private openingQuotes(): string {
    return this.text.startsWith('"""', this.offset) ? '"""' : '"';
  }

  /** Where a string's text ends: at its closing quotes or, if it has them, at the next splice. */
  private endOfText(from: number, quotes: string, hasSplices: boolean): number | undefined {
    for (let end = from; end < this.text.length; end++) {
      const character = this.text[end];
      const next = this.text[end + 1];
      if (hasSplices && character === "$") {
        if (next !== "$" && next !== '"') return end;
        end++;
      } else if (quotes === '"') {
        if (character === '"') return end;
        if (character === "\n" || character === "\r") break;
        if (character === "\\" && (next === '"' || next === "\\")) end++;
      } else if (this.text.startsWith(quotes, end) && this.text[end + 3] !== '"') return end;
    }
    return undefined;
  }

  private scanString(): void {
    const quotes = this.openingQuotes();
    const start = this.offset + quotes.length;
    const end = this.endOfText(start, quotes, false);
    if (end === undefined) {
      const line = this.peek(patterns.lineRest);
      const curly = /[\u201C\u201D]/.exec(line)?.[0];
      const hint = curly ? `; it holds a ${describeIllegalCharacter(curly)}` : "";
      const length = quotes === '"' ? line.length : this.text.length - this.offset;
      return this.reject(`this string is never closed${hint}`, length);
    }
    const body = this.text.slice(start, end);
    const value = quotes === '"' ? this.unescape(body) : this.verbatim(body);
    this.take("LITERAL", quotes + body + quotes).literal = { type: "string", value };
  }

  /** Scala 2 resolves `\u0041` even where no other escape counts. */
  private verbatim(text: string): string {
    if (!/\\u/.test(text)) return text;
    this.clues.doubt();
    return this.dialect === "scala2" ? resolveUnicodeEscapes(text) : text;
  }

  private scanInterpolation(interpolator: Token): void {
    const quotes = this.openingQuotes();
    this.offset += quotes.length;
    for (;;) {
      const end = this.endOfText(this.offset, quotes, true);
      if (end === undefined) {
        this.problems.fatal(interpolator.position, "this string is never closed");
      }
      const written = this.text.slice(this.offset, end).replace(/\$([$"])/g, "$1");
      const part = ["s", "f"].includes(interpolator.text)
        ? this.unescape(written)
        : this.verbatim(written);
      if (this.text[end] === '"') {
        this.take("STRING_END", part, end - this.offset + quotes.length);
        return;
      }
      this.take("STRING_PART", part, end - this.offset + 1);
      this.scanSplice();
    }
  }

  private scanSplice(): void {
    const name = this.peek(patterns.splicedName);
    if (name) {
      this.take(name === "this" || name === "_" ? name : "NAME", name);
      return;
    }
    if (this.text[this.offset] !== "{") {
      return this.reject("a '$' in this string needs a name, a block or a second '$' after it", 0);
    }
    const opening = this.take("{", "{");
    if (++this.spliceDepth > limits.nesting) this.problems.fatal(opening.position, tooDeep);
    for (let depth = 1; depth > 0;) {
      if (!this.skipTrivia()) this.problems.fatal(opening.position, "this '{' is never closed");
      if (this.text[this.offset] === "{") depth++;
      if (this.text[this.offset] === "}") depth--;
      this.scanToken();
    }
    this.spliceDepth--;
  }
}
