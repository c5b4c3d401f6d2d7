import { InputMismatchException, type Parser } from "antlr4ng";
import type { Layout } from "./tokens/layout.js";
import {
  enclosesEnumerators,
  hasGivenSignature,
  isArrow,
  isEndMarker,
  isSoftModifier,
  mayStartBlock,
  precedesDefinition,
  reaches,
  startsColonLambda,
  startsSelfType,
} from "./tokens/lookahead.js";
import { type ImpliedKind, isInline } from "./tokens/region.js";
import {
  endsAsOperator,
  expressionStarts,
  indexAfter,
  isNumber,
  isSign,
  isWord,
  kinds,
  operandStarts,
  startsLine,
  statementStarts,
  type Token,
  tokenAt,
} from "./tokens/token.js";

const afterStatement = kinds("; NEWLINE END } OUTDENT case EOF");
const afterName = kinds(": ) , .");
const parameterStarts = kinds("NAME MODIFIER implicit val var");
const givenConditions = "givens with conditions before '=>'";

/** Thrown where a statement is complete, but the next token cannot follow one. */
export class StatementGoesOn extends InputMismatchException {}

/** What the grammar tells the layout of where the parser stands, and what follows from that. */
export class Cues {
  private readonly isScala3: boolean;

  constructor(
    private readonly layout: Layout,
    private readonly parser: Parser,
  ) {
    this.isScala3 = layout.dialect === "scala3";
  }

  private get token(): Token {
    return this.layout.token;
  }

  /** Asks a question about the scanned tokens from the next one on. */
  private holds(question: (tokens: readonly Token[], index: number) => boolean): boolean {
    return question(this.layout.tokens, this.layout.index);
  }

  private assignScala3Role(role: string): void {
    this.layout.assignRole(role);
    this.layout.clues.onlyScala3();
  }

  /** A single line break before a token of one of these kinds. */
  private isBreakBefore(following: ReadonlySet<string>): boolean {
    const { kind, gap } = this.token;
    return kind === "NEWLINE" && gap === "newline" && following.has(this.layout.ahead(0).kind);
  }

  refuse(kind: string, feature: string): void {
    if (this.token.kind === kind) this.layout.problems.decline(this.token.position, feature);
  }

  enter(kind: ImpliedKind): void {
    if (kind !== "pattern") this.layout.clues.onlyScala3();
    this.layout.enter(kind);
  }

  leave(): void {
    this.layout.leave();
  }

  word(keyword: string): void {
    if (isWord(this.token, keyword)) this.layout.assignRole(keyword);
  }

  joinLine(bracket: string): void {
    const { kind, gap } = this.token;
    if (kind === "NEWLINE" && gap === "newline" && this.layout.ahead(0).kind === bracket) {
      this.layout.advance();
    }
  }

  // Statements

  statement(): void {
    const { layout, parser } = this;
    layout.outdentAtKeyword();
    const block = parser.context;
    const isMember = parser.ruleNames[block?.parent?.ruleIndex ?? 0] === "body";
    const { kind } = this.token;
    if (kind === "case" && isMember) return layout.assignRole("ENUM_CASE");
    if (kind === "case" && layout.isIndented && this.isInCaseBody()) {
      layout.clues.notScala3(
        this.token.position,
        "this case is indented as part of the one before",
      );
      layout.outdent();
    } else if (kind === "END") layout.clues.onlyScala3();
    if (afterStatement.has(kind)) return;

    // Without indentation, only the block after the arrow of a case or a lambda has a second statement.
    const isLater = (block?.children.length ?? 0) > 0;
    if (isLater && layout.isIndented && layout.region.prefix !== "BLOCK_ARROW")
      layout.clues.doubt();
    if (kind === "implicit" && this.holds(precedesDefinition)) return;
    if (this.isScala3 && isWord(this.token, "extension") && "([".includes(layout.ahead(1).kind)) {
      this.assignScala3Role("extension");
    } else this.definition();
  }

  /** Whether the block being parsed is the indented body of a case. */
  private isInCaseBody(): boolean {
    const { context, ruleNames } = this.parser;
    return (
      this.layout.region.prefix === "BLOCK_ARROW" &&
      ruleNames[context?.parent?.ruleIndex ?? 0] === "braces"
    );
  }

  statementEnd(): void {
    this.layout.outdentAtKeyword();
    if (!afterStatement.has(this.token.kind)) throw new StatementGoesOn(this.parser);
  }

  blockArrow(): void {
    this.layout.layOutAs("BLOCK_ARROW");
  }

  // Definitions

  private definition(): void {
    const { token } = this;
    if (token.kind === "given") {
      if (this.holds(hasGivenSignature)) this.layout.assignRole("SIGNED_GIVEN");
    } else if (this.isScala3 && isSoftModifier(token) && this.holds(precedesDefinition)) {
      this.assignScala3Role("MODIFIER");
    } else this.expression();
  }

  afterModifier(): void {
    if (this.token.kind === "NEWLINE") this.layout.advance();
    if (this.token.kind === "case") this.layout.assignRole("ENUM_CASE");
    else if (this.token.kind !== "implicit") this.definition();
  }

  /** After the parentheses of a class, the colon that ends a line, or a brace on the next. */
  template(): void {
    const { layout } = this;
    if (!this.isScala3 || this.token.kind !== ":" || !startsLine(layout.ahead(1))) {
      return this.joinLine("{");
    }
    layout.clues.onlyScala3();
    const isEmpty = isEndMarker(layout.tokens, layout.index + 1);
    layout.layOutAs("BLOCK_COLON");
    const { position } = this.token;
    layout.advance();
    if (isEmpty || ["INDENT", "{"].includes(this.token.kind)) return;
    layout.problems.error(position, "expected indented definitions after this ':'");
  }

  selfType(): void {
    const { tokens, index, dialect } = this.layout;
    if (!this.token.virtual && startsSelfType(tokens, index, dialect))
      this.layout.assignRole("SELF");
  }

  selfArrow(): void {
    this.layout.layOutAs("SELF_ARROW");
  }

  /** Scala 3 takes an indented line after `with` for a body, where Scala 2 expects a type. */
  with(): void {
    const { layout } = this;
    const next = layout.ahead(1);
    if (!startsLine(next) || next.kind !== "NAME") return;
    layout.layOutAs("TYPE_WITH");
  }

  derives(): void {
    const { layout } = this;
    if (!this.isScala3 || !isWord(layout.ahead(0), "derives")) return;
    if (this.token.kind === "NEWLINE") layout.advance();
    if (!this.token.virtual) this.assignScala3Role("derives");
  }

  extensionBody(): void {
    this.refuse("export", "exports in extensions");
    this.layout.indentIfDeeper();
    this.joinLine("{");
    if (this.token.kind !== "implicit") this.definition();
  }

  givenCondition(): void {
    const { tokens, index } = this.layout;
    if (tokenAt(tokens, indexAfter(tokens, index)).kind === "=>") this.refuse("(", givenConditions);
  }

  givenType(): void {
    this.refuse("=>", givenConditions);
    this.refuse("NAME", "givens of an infix type without parentheses");
  }

  using(): void {
    const { layout } = this;
    const next = layout.ahead(1);
    if (!this.isScala3 || !isWord(this.token, "using") || afterName.has(next.kind)) return;
    layout.assignRole("using");
    if (next.kind === "(" || endsAsOperator(next)) layout.clues.doubt();
    else layout.clues.onlyScala3();
  }

  parameter(): void {
    const { token, layout } = this;
    if (token.kind !== "NAME") return;
    const { kind } = layout.ahead(1);
    if (kind === ":") layout.assignRole("PARAMETER_NAME");
    else if (this.isScala3 && isSoftModifier(token) && parameterStarts.has(kind)) {
      this.assignScala3Role("MODIFIER");
    }
  }

  // Types and patterns

  simpleType(): void {
    if (isWord(this.token, "?")) this.layout.assignRole("_");
    else this.negativeLiteral();
  }

  negativeLiteral(): void {
    if (isWord(this.token, "-") && isNumber(this.layout.ahead(1))) this.layout.assignRole("SIGN");
  }

  refinement(): void {
    if (!this.isScala3) return this.joinLine("{");
    const { layout } = this;
    if (this.token.kind === ":" && layout.ahead(1).kind !== "NAME") this.blockColon();
  }

  afterTypeOperator(): void {
    if (this.isBreakBefore(operandStarts)) this.layout.advance();
  }

  afterPatternOperator(): void {
    if (this.isBreakBefore(operandStarts)) this.layout.advance();
  }

  bar(): void {
    this.word("|");
  }

  // Expressions

  expression(): void {
    const { token, layout } = this;
    if (token.kind === "implicit") layout.assignRole("IMPLICIT_LAMBDA");
    else if (
      token.kind === "case" &&
      this.isScala3 &&
      ["=", "(", ","].includes(layout.ahead(-1).kind)
    ) {
      if (!startsLine(token)) this.refuse("case", "case lambdas without braces");
    } else if (
      this.isScala3 &&
      isWord(token, "inline") &&
      expressionStarts.has(layout.ahead(1).kind)
    ) {
      layout.assignRole("inline");
    }
  }

  sign(): void {
    if (isSign(this.token) && operandStarts.has(this.layout.ahead(1).kind)) {
      this.layout.assignRole("SIGN");
    }
  }

  /** Tells `if (a) b` from `if (a) && b then`. */
  condition(keyword: string): void {
    const { layout } = this;
    if (this.token.kind !== "(") return;
    const after = indexAfter(layout.tokens, layout.index);
    const next = layout.tokens[after];
    const goesOn =
      this.isScala3 &&
      !(startsLine(next) && layout.separates(")", after)) &&
      (!statementStarts.has(next.kind) || reaches(layout.tokens, after, keyword));
    if (!goesOn) layout.assignRole("CLAUSE_OPEN");
  }

  enumerators(): void {
    const { kind } = this.token;
    if (kind === "{" || (kind === "(" && this.holds(enclosesEnumerators))) {
      this.layout.assignRole("CLAUSE_OPEN");
    } else this.layout.clues.onlyScala3();
  }

  clauseEnd(): void {
    this.layout.indentIfDeeper();
  }

  afterOperator(): void {
    const { layout } = this;
    if (this.token.kind === ":") this.colon();
    else if (this.token.kind === "OUTDENT" && operandStarts.has(layout.ahead(0).kind))
      layout.clues.doubt();
    else if (
      this.isBreakBefore(operandStarts) &&
      !(this.isScala3 && isWord(layout.ahead(0), "end"))
    ) {
      layout.advance();
    }
  }

  /** After something that can be applied. */
  suffix(): void {
    const { layout } = this;
    const { kind } = this.token;
    if (kind === ":") this.colon();
    else if (kind === "NEWLINE" && layout.ahead(0).kind === "{" && layout.ahead(-1).kind !== "_") {
      if (this.isScala3) layout.clues.doubt();
      else this.joinLine("{");
    }
  }

  /** In Scala 2 a parenthesis at the start of a line starts a statement. */
  arguments(): void {
    if (startsLine(this.token) && !isInline(this.layout.region)) this.layout.clues.doubt();
  }

  private colon(): void {
    const { layout } = this;
    if (!this.isScala3 || !this.holds(mayStartBlock) || this.blockColon()) return;
    if (!this.holds(startsColonLambda) || this.isInLambdaParameters()) return;
    this.weighColon();
    layout.assignRole("LAMBDA_COLON");
  }

  /** Drops a colon that ends its line, which leaves the indented block as an argument. */
  private blockColon(): boolean {
    const { layout } = this;
    if (!startsLine(layout.ahead(1)) || !this.holds(mayStartBlock)) return false;
    const { position } = this.token;
    this.weighColon();
    layout.layOutAs("BLOCK_COLON");
    layout.advance();
    if (this.token.kind !== "INDENT") {
      layout.problems.error(position, "expected an indented block after this ':'");
    }
    return true;
  }

  /** Scala 2 reads a type after the colon, which is unlikely unless the name is like a type's. */
  private weighColon(): void {
    const { layout } = this;
    const first = layout.ahead(layout.ahead(1).kind === "(" ? 2 : 1);
    if (first.kind === "NAME" && /^\p{Lu}/u.test(first.text)) layout.clues.doubt();
    else layout.clues.onlyScala3();
  }

  private isInLambdaParameters(): boolean {
    const { region, tokens } = this.layout;
    return (
      region.kind === "parentheses" && isArrow(tokenAt(tokens, indexAfter(tokens, region.start)))
    );
  }
}
