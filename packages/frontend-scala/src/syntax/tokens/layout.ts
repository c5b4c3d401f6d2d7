import type { Problems } from "../problems.js";
import { newRegion, observe, type Region } from "./region.js";
import {
  closers,
  type Dialect,
  indexAfter,
  isOperatorName,
  isWord,
  kinds,
  openers,
  operandEnds,
  operandStarts,
  startsLine,
  type Token,
  tokenAt,
} from "./token.js";

const statementEnds = new Set([...operandEnds, "return", "type", "given"]);
const continuations = kinds(`
  catch else extends finally forSome match with yield then do derives
  , . ; : = => ?=> =>> <- <: <% >: # [ ) ] } STRING_PART STRING_END EOF`);
const blockIntroducers = kinds(`
  = => ?=> <- catch do else finally for BARE_IF match return then throw try BARE_WHILE yield`);
const conditionKeywords = kinds("if while for");

/**
 * The token filter. It turns significant line breaks into terminators, ends each statement with
 * one, and in Scala 3 turns indentation into braces.
 */
export function layOut(tokens: readonly Token[], dialect: Dialect, problems: Problems): Token[] {
  return new Layout(tokens, dialect, problems).run();
}

class Layout {
  private readonly output: Token[] = [];
  private readonly regions: Region[] = [newRegion("braces", "")];
  private index = 0;
  private previous: Token;
  /** The bracket that closed the latest condition. */
  private conditionEnd: Token | undefined;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly dialect: Dialect,
    private readonly problems: Problems,
  ) {
    this.previous = { ...tokens[0], kind: ";" };
  }

  run(): Token[] {
    for (; this.index < this.tokens.length; this.index++) {
      const token = this.ahead(0);
      if (this.region.header !== "none" && isWord(token, "derives")) this.markDerives(token);
      if (startsLine(token)) this.breakLine(token);
      this.accept(token);
    }
    return this.output;
  }

  private get region(): Region {
    return this.regions[this.regions.length - 1];
  }

  private ahead(distance: number): Token {
    return tokenAt(this.tokens, this.index + distance);
  }

  private emit(token: Token): void {
    observe(this.region, token, this.previous);
    this.output.push(token);
    this.previous = token;
  }

  /** A virtual terminator stands at the end of the line that it ends. */
  private emitVirtual(kind: string): void {
    const { position, text, virtual } = this.previous;
    const endOfPrevious = { ...position, column: position.column + (virtual ? 0 : text.length) };
    this.emit({
      kind,
      text: "",
      position: kind === "{" ? this.ahead(0).position : endOfPrevious,
      gap: "space",
      indentation: "",
      virtual: true,
      after: this.previous.after ?? position,
    });
  }

  private get mayEndStatement(): boolean {
    return statementEnds.has(this.previous.kind) && this.previous !== this.conditionEnd;
  }

  private terminate(): void {
    if (this.mayEndStatement && this.region.kind !== "inline") this.emitVirtual(";");
  }

  private markDerives(token: Token): void {
    const { header } = this.region;
    if ((header === "class" || header === "parents") && this.mayEndStatement)
      token.kind = "derives";
  }

  private accept(token: Token): void {
    if (openers.has(token.kind)) return this.openBracket(token);
    if (closers.has(token.kind) || token.kind === "EOF") return this.closeBracket(token);
    switch (token.kind) {
      case "END":
        this.index++;
        return;
      case ";":
        if (this.ahead(1).kind === "else") return;
        break;
      case ",":
        if (startsLine(this.ahead(1)) && closers.has(this.ahead(1).kind)) return;
        if (this.isInsideInlineBracket()) this.closeIndentedWhile(() => true);
        break;
      case ":":
        if (this.dialect === "scala3" && this.acceptBlockColon()) return;
        break;
      case "case":
        this.prepareCase(token);
        break;
      case "else":
        this.closeIndentedWhile((region) => region.ifsWithoutElse <= 0);
        break;
      case "if":
      case "BARE_IF":
        if (this.isGuard()) token.kind = "GUARD";
        break;
      case "do":
        if (this.dialect === "scala2") this.region.dosWithoutWhile++;
        break;
      case "while":
        if (this.closesDoLoop(token)) {
          this.region.dosWithoutWhile--;
          token.kind = "CLOSING_WHILE";
        }
        break;
      case "NAME":
        if (this.region.header === "import" && isWord(token, "as") && this.mayEndStatement) {
          token.kind = "as";
        }
    }
    this.emit(token);
  }

  private isInsideInlineBracket(): boolean {
    if (this.region.kind !== "indented" || this.region.header !== "none") return false;
    return this.regions.findLast((region) => region.kind !== "indented")?.kind === "inline";
  }

  private isGuard(): boolean {
    const { kind } = this.previous;
    if (operandEnds.has(kind)) return this.mayEndStatement;
    return this.region.content === "enumerators" && (kind === ";" || kind === "NEWLINE");
  }

  private closesDoLoop(token: Token): boolean {
    return token.kind === "while" && this.region.dosWithoutWhile > 0 && this.mayEndStatement;
  }

  private prepareCase(token: Token): void {
    if (this.region.content === "enumCases") {
      token.kind = "ENUM_CASE";
    } else if (this.previous.kind !== "catch" && this.previous.kind !== "BARE_FOR") {
      this.closeIndentedWhile((region) => region.content === "statements");
      this.terminate();
    }
  }

  private contentFrom(first: Token): Region["content"] {
    if (this.previous.kind === "for") return "enumerators";
    if (this.region.awaitsEnumBody) return "enumCases";
    return first.kind === "case" ? "cases" : "statements";
  }

  private openBracket(token: Token): void {
    const { header, indentation } = this.region;
    const first = this.ahead(1);
    const holdsStatements = token.kind === "{" && header !== "import";
    const holdsTypes = token.kind === "[" || !["none", "parents"].includes(header);
    const region = newRegion(
      holdsStatements ? "braces" : "inline",
      startsLine(first) ? first.indentation : indentation,
      {
        content:
          token.kind === "{" || this.previous.kind === "for" ? this.contentFrom(first) : undefined,
        baseHeader:
          holdsStatements || !holdsTypes ? "none" : header === "import" ? header : "signature",
        isCondition: conditionKeywords.has(this.previous.kind),
      },
    );
    this.emit(token);
    this.regions.push(region);
  }

  private closeBracket(token: Token): void {
    this.closeIndentedWhile(() => true);
    this.terminate();
    if (token.kind !== "EOF" && this.regions.pop()?.isCondition) this.conditionEnd = token;
    this.emit(token);
  }

  private openIndented(first: Token, isFlush = false): void {
    const content = this.contentFrom(first);
    const isCondition = content === "enumerators";
    this.emitVirtual("{");
    this.regions.push(newRegion("indented", first.indentation, { content, isFlush, isCondition }));
  }

  private closeIndentedWhile(shouldClose: (region: Region) => boolean): void {
    while (this.region.kind === "indented" && shouldClose(this.region)) {
      this.terminate();
      const closed = this.regions.pop();
      this.emitVirtual("}");
      if (closed?.isCondition) this.conditionEnd = this.previous;
    }
  }

  /** Positive where the token's line starts further right than the region. */
  private depthOf(token: Token, region: Region = this.region): number {
    const [line, reference] = [token.indentation, region.indentation];
    if (!line.startsWith(reference) && !reference.startsWith(line)) {
      const message = "this line's tabs and spaces do not match those of the lines before it";
      this.problems.fatal(token.position, message);
    }
    return line.length - reference.length;
  }

  /** Handles the colon of `object A:`, `xs.map:` and `xs.map: x =>`, which opens a block. */
  private acceptBlockColon(): boolean {
    const { header, kind } = this.region;
    if (header === "signature" || header === "type" || header === "pattern") return false;
    const next = this.ahead(1);
    if (startsLine(next)) {
      const isParameter = kind === "inline" && ["(", ","].includes(this.ahead(-2).kind);
      if (isParameter) return false;
      if (next.kind === "EOF" || this.depthOf(next) <= 0) return header !== "none";
      this.openIndented(next);
      return true;
    }
    const arrow = indexAfter(this.tokens, this.index + 1);
    const body = tokenAt(this.tokens, arrow + 1);
    const beforeName = this.output.at(-2)?.kind ?? ";";
    const isAscription =
      kind === "inline" || ["{", ";", "NEWLINE", "IMPLICIT_LAMBDA"].includes(beforeName);
    if (isAscription || tokenAt(this.tokens, arrow).kind !== "=>" || !startsLine(body))
      return false;
    if (this.depthOf(body) <= 0) return false;
    this.openIndented(body);
    return true;
  }

  private breakLine(token: Token): void {
    const isClosing = closers.has(token.kind) || token.kind === "EOF";
    if (isClosing || this.region.header === "pattern") return;
    if (this.dialect === "scala3") {
      if (this.opensBlock(token)) return;
      if (!this.awaitsOperand()) this.closeIndentedWhile((region) => this.leaves(token, region));
    }
    if (this.region.kind === "inline") return;
    if (this.mayEndStatement && !this.continuesStatement(token)) {
      const beforeOperand = token.gap === "newline" && operandStarts.has(token.kind);
      this.emitVirtual(beforeOperand ? "NEWLINE" : ";");
    }
    const startsStatement = [";", "NEWLINE", "{"].includes(this.previous.kind);
    if (startsStatement && this.region.kind === "braces")
      this.region.indentation = token.indentation;
  }

  private opensBlock(token: Token): boolean {
    if (!this.introducesBlock(token)) return false;
    const depth = this.depthOf(token);
    const beforeCases = token.kind === "case" && ["match", "catch"].includes(this.previous.kind);
    const opens = depth > 0 || (depth === 0 && beforeCases);
    if (opens) this.openIndented(token, depth === 0);
    return opens;
  }

  private introducesBlock(token: Token): boolean {
    const { header, content } = this.region;
    const { kind } = this.previous;
    if (this.previous === this.conditionEnd) return !continuations.has(token.kind);
    if (header === "extension") return kind === ")" && token.kind !== "(" && token.kind !== "{";
    if (kind === "with") return token.kind !== "NAME" && token.kind !== "{";
    if (header === "signature" || header === "type") return kind === "match";
    const isEmptyCase = kind === "=>" && token.kind === "case" && content === "cases";
    return blockIntroducers.has(kind) && !isEmptyCase;
  }

  /** After `a &&` the expression goes on, however the next line is indented. */
  private awaitsOperand(): boolean {
    const { kind, text } = this.previous;
    if (kind !== "NAME" && kind !== "|")
      return !statementEnds.has(kind) && kind !== ";" && kind !== "=>" && kind !== "with";
    const operand = this.ahead(-2);
    const followsOperand = operandEnds.has(operand.kind) && operand !== this.conditionEnd;
    return followsOperand && isOperatorName(text) && text !== "???";
  }

  private leaves(token: Token, region: Region): boolean {
    const depth = this.depthOf(token, region);
    if (depth === 0) return region.isFlush && token.kind !== "case";
    if (depth > 0) return false;
    const outer = this.regions[this.regions.length - 2];
    return !this.isLeadingOperator(token) || this.depthOf(token, outer) <= 0;
  }

  private continuesStatement(token: Token): boolean {
    const { header } = this.region;
    if (token.kind === "do" && this.dialect === "scala2") return false;
    if (continuations.has(token.kind) || this.closesDoLoop(token)) return true;
    if (token.gap === "blankLine") return false;
    if (this.isLeadingOperator(token)) return true;
    if (token.kind !== "{" && token.kind !== "(") return false;
    if (header === "signature" || header === "class" || header === "extension") return true;
    if (token.kind === "{" && header === "parents") return true;
    if (this.dialect === "scala3") return this.depthOf(token) > 0;
    return token.kind === "{" && ["NAME", ")", "]"].includes(this.previous.kind);
  }

  /** An operator that starts a line, with a space and an operand after it, continues the last. */
  private isLeadingOperator(token: Token): boolean {
    const isName = token.kind === "NAME" || token.kind === "SIGN" || token.kind === "|";
    if (!isName || !(token.backquoted || isOperatorName(token.text))) return false;
    const operand = this.ahead(1);
    if (token.text === "???" || token.gap === "blankLine" || !operandStarts.has(operand.kind))
      return false;
    if (operand.kind === "NAME" && isOperatorName(operand.text) && operand.text !== "???")
      return false;
    return operand.gap === "space" || operand.gap === "newline";
  }
}
