import type { Problems } from "../problems.js";
import type { VersionClues } from "../versions/clues.js";
import { isEndMarker, isLeadingOperator, isSplat } from "./lookahead.js";
import {
  differByOneSpace,
  type ImpliedKind,
  innerWidth,
  isDeeper,
  isImplied,
  isInline,
  isNewDepth,
  newRegion,
  type Region,
} from "./region.js";
import {
  closers,
  type Dialect,
  kinds,
  startsLine,
  statementEnds,
  statementStarts,
  type Token,
  tokenAt,
} from "./token.js";

/** After these a statement goes on, however the next line is indented. */
const continuers = kinds("then else do catch finally yield match");
const blockIntroducers = new Set([
  ...continuers,
  ...kinds("BLOCK_COLON BLOCK_ARROW with = => ?=> <- while try for if throw return"),
]);
const openingBrackets = kinds("( [ {");

/**
 * Makes the parser's tokens, one at a time, by the rules of Scala 3.3's scanner: line breaks become
 * `NEWLINE`, `INDENT` and `OUTDENT` according to the region that they lie in.
 */
export class Layout {
  /** What the parser sees next. */
  token: Token;
  /** The index of that token, or of the scanned one that it was put before. */
  index = 0;
  /** The kind that `token` has for the rules of layout, whatever role the parser sees it in. */
  private kind = "";
  private lastKind = "";
  private readonly regions: Region[];

  constructor(
    readonly tokens: readonly Token[],
    readonly dialect: Dialect,
    readonly problems: Problems,
    readonly clues: VersionClues,
  ) {
    this.regions = [newRegion("indented", 0, tokens[0].indentation)];
    this.token = tokens[0];
    this.offer();
  }

  get region(): Region {
    return this.regions[this.regions.length - 1];
  }

  /** Whether the innermost region is one that an `OUTDENT` can close. */
  get isIndented(): boolean {
    return this.region.kind === "indented" && this.regions.length > 1;
  }

  /** Among the scanned tokens. Where `token` is virtual, 0 is the one after it. */
  ahead(distance: number): Token {
    return tokenAt(this.tokens, this.index + distance);
  }

  advance(): void {
    if (this.kind === "EOF") return;
    this.lastKind = this.kind;
    this.adjustRegions();
    if (!this.token.virtual) this.index++;
    if (!startsLine(this.ahead(0)) || !this.breakLine(this.ahead(0))) this.offer();
  }

  /** Gives the next token another kind for the parser. */
  assignRole(role: string): void {
    this.token = { ...this.token, kind: role };
  }

  /** Gives it another kind for the layout of what follows it. */
  layOutAs(kind: string): void {
    this.kind = kind;
  }

  enter(kind: ImpliedKind): void {
    // An indented condition has its region already.
    const at = this.regions.length - (this.kind === "INDENT" ? 1 : 0);
    this.regions.splice(at, 0, newRegion(kind, this.index));
    if (this.kind === "INDENT") this.regions[at].width = this.regions[at - 1].width;
  }

  leave(): void {
    this.regions.splice(this.regions.findLastIndex(isImplied), 1);
  }

  /** Goes to the end of the statement that starts at this index, which the parser has given up. */
  skipStatement(start: number): void {
    const isInside = (region: Region): boolean =>
      region.start > start || (region.start === start && region.kind !== "indented");
    for (let at = this.regions.length - 1; isInside(this.regions[at]); at--) {
      if (isImplied(this.regions[at])) this.regions.splice(at, 1);
    }
    const isAtEnd = (): boolean => [";", "NEWLINE", "OUTDENT", ")", "]", "}"].includes(this.kind);
    while (this.kind !== "EOF" && (isInside(this.region) || !isAtEnd())) this.advance();
  }

  /** Where a block may start with no keyword before it, a deeper line opens one. */
  indentIfDeeper(): void {
    if (this.kind !== "NEWLINE" || this.dialect === "scala2") return;
    if (isDeeper(this.ahead(0).indentation, innerWidth(this.region))) this.indent("BLOCK_COLON");
  }

  /** After a statement, a keyword such as `else` closes the indented block even within a line. */
  outdentAtKeyword(): void {
    if (this.isIndented && continuers.has(this.kind)) this.outdent();
  }

  outdent(): true {
    const next = this.ahead(0);
    const isUsual = closers.has(next.kind) || ["EOF", ",", "case"].includes(next.kind);
    // Without indentation the block's last expression would take what follows the block.
    const mayJoin =
      next.kind === "else" ? this.region.ifsWithoutElse > 0 : !statementStarts.has(next.kind);
    const endsCaseEarly = this.region.prefix === "BLOCK_ARROW";
    if (!isUsual && (mayJoin || endsCaseEarly || this.isLeadingOperator(this.index)))
      this.clues.doubt();
    return this.insert("OUTDENT");
  }

  /** Whether a `NEWLINE` comes before the token at this index, which starts a line. */
  separates(lastKind: string, index: number, width = this.region.width): boolean {
    const token = tokenAt(this.tokens, index);
    if (!statementEnds.has(lastKind) || !statementStarts.has(token.kind)) return false;
    if (isInline(this.region) || this.region.kind === "pattern") return false;
    if (this.dialect === "scala2") return token.kind !== "[";
    if (this.isIndented && !token.indentation.startsWith(width ?? "")) return false;
    if (this.isLeadingOperator(index)) {
      this.clues.leadingOperator(token);
      return false;
    }
    const mayContinue = openingBrackets.has(token.kind) || lastKind === "return";
    const isDeep = isDeeper(token.indentation, width ?? token.indentation);
    return !(mayContinue && isDeep && token.gap !== "blankLine");
  }

  private adjustRegions(): void {
    const { kind, regions } = this;
    if (kind === "(" || kind === "[") regions.push(newRegion("parentheses", this.index));
    else if (kind === "{") regions.push(newRegion("braces", this.index));
    else if (kind === ")" || kind === "]" || kind === "}") {
      regions.length = regions.findLastIndex(
        (open) => open.kind !== "indented" && !isImplied(open),
      );
    } else if (kind === "OUTDENT" && this.isIndented) regions.pop();
    else if (kind === "if") this.region.ifsWithoutElse++;
    else if (kind === "else") this.region.ifsWithoutElse--;
  }

  /** Tells whether it put a token before the line's first. It is asked again after each. */
  private breakLine(token: Token): boolean {
    const { region, lastKind } = this;
    const width = (region.width ??= this.firstWidth(token));
    if (this.separates(lastKind, this.index)) {
      this.recordDepth(token);
      return this.insert("NEWLINE");
    }
    if (this.dialect === "scala2" || token.kind === "EOF") return false;

    const isLevel = token.indentation === width;
    const isCase = token.kind === "case";
    if (isDeeper(width, token.indentation) || (isLevel && holdsCases(region.prefix) && !isCase)) {
      if (this.regions.length === 1) this.regions[0] = newRegion("indented", 0, token.indentation);
      else if (this.leavesBlock()) return this.closeBlock(token);
    } else if (isDeeper(token.indentation, width) || (isLevel && holdsCases(lastKind) && isCase)) {
      if (blockIntroducers.has(lastKind)) return this.indent(lastKind);
      if (lastKind === "SELF_ARROW") {
        region[region.kind === "braces" ? "width" : "memberWidth"] = token.indentation;
      }
    } else if (!isLevel) {
      const message = "this line's tabs and spaces do not match those of the lines before it";
      this.problems.fatal(token.position, message);
    }
    this.recordDepth(token);
    return false;
  }

  /** Brackets take the depth of what encloses them, unless a line ends with their `(`. */
  private firstWidth(token: Token): string {
    if (!isInline(this.region) || this.lastKind === "(") return token.indentation;
    const known = this.regions.findLastIndex(({ width }) => width !== undefined);
    const width = innerWidth(this.regions[known]);
    for (let at = known + 1; at < this.regions.length; at++) this.regions[at].width = width;
    return width;
  }

  private recordDepth(token: Token): void {
    const { region } = this;
    if (isNewDepth(region, token)) (region.otherWidths ??= new Set()).add(token.indentation);
  }

  private leavesBlock(): boolean {
    if (!this.isIndented || continuers.has(this.lastKind) || this.lastKind === "INDENT")
      return false;
    if (!this.isLeadingOperator(this.index)) return true;
    this.clues.leadingOperator(this.ahead(0));
    return false;
  }

  private closeBlock(token: Token): true {
    const { indentation, position } = token;
    const outer = this.regions[this.regions.length - 2];
    if (isNewDepth(outer, token) && indentation !== this.region.width) {
      const isNear = [this.region, outer].some(({ width }) =>
        differByOneSpace(width ?? "", indentation),
      );
      if (token.kind !== "." || isNear) {
        this.clues.notScala3(
          position,
          "this line starts between two earlier levels of indentation",
        );
      }
      (outer.otherWidths ??= new Set()).add(indentation);
    }
    return this.outdent();
  }

  /** It continues the line before, unless it stands as far left as a line outside the block. */
  private isLeadingOperator(index: number): boolean {
    if (!isLeadingOperator(this.tokens, index)) return false;
    const token = tokenAt(this.tokens, index);
    if (!this.isIndented || token.indentation.startsWith(this.region.width ?? "")) return true;
    const outer = this.regions[this.regions.length - 2];
    return (
      isDeeper(token.indentation, outer.width ?? "") && !outer.otherWidths?.has(token.indentation)
    );
  }

  private indent(prefix: string): true {
    if (prefix === "return") this.clues.doubt();
    if (prefix === "match") this.clues.onlyScala3();
    this.regions.push(newRegion("indented", this.index, this.ahead(0).indentation, prefix));
    return this.insert("INDENT");
  }

  /** A virtual token stands at the end of the line before it, or for `INDENT` at the block's start. */
  private insert(kind: string): true {
    const { position, text } = this.ahead(-1);
    const next = this.ahead(0);
    this.kind = kind;
    this.token = {
      kind,
      text: "",
      position:
        kind === "INDENT" ? next.position : { ...position, column: position.column + text.length },
      gap: next.gap,
      indentation: next.indentation,
      virtual: true,
      after: position,
    };
    return true;
  }

  /** Makes the scanned token the next one, unless it closes a block first or means nothing. */
  private offer(): void {
    const token = this.ahead(0);
    const next = this.ahead(1);
    this.token = token;
    this.kind = token.kind;
    switch (token.kind) {
      case "NAME":
        if (token.text === "*" && isSplat(this.tokens, this.index)) this.assignRole("SPLAT");
        else if (this.dialect === "scala3" && isEndMarker(this.tokens, this.index)) {
          this.index++;
          this.token = { ...next, kind: "END" };
        }
        return;
      case "case":
        if (next.kind === "class" || next.kind === "object") this.assignRole("MODIFIER");
        return;
      case ";":
        if (next.kind === "else") this.skipToken();
        return;
      case ",":
        if (this.isIndented && this.isInInlineRegion()) this.outdent();
        else if (startsLine(next) && closers.has(next.kind)) this.skipToken();
        return;
      case ")":
      case "]":
      case "}":
      case "EOF":
        if (this.isIndented) this.outdent();
    }
  }

  /** The line break after a dropped `;` or `,` counts for nothing either. */
  private skipToken(): void {
    this.index++;
    this.offer();
  }

  private isInInlineRegion(): boolean {
    const enclosing = this.regions.findLast(({ kind }) => kind !== "indented");
    return enclosing !== undefined && isInline(enclosing);
  }
}

function holdsCases(keyword: string): boolean {
  return keyword === "match" || keyword === "catch";
}
