import {
  DefaultErrorStrategy,
  InputMismatchException,
  type Parser,
  type RecognitionException,
} from "antlr4ng";
import { StatementContext } from "./generated/ScalaParser.js";
import type { Problems } from "./problems.js";
import { tokenKinds, tokenOf } from "./tokens/token-stream.js";
import { closers, openers, type Token } from "./tokens/token.js";

/** Reports the first error of a statement, then carries on with the next statement. */
export class StatementRecovery extends DefaultErrorStrategy {
  private reported: RecognitionException | undefined;

  constructor(private readonly problems: Problems) {
    super();
  }

  override sync(): void {}

  override recoverInline(parser: Parser): never {
    throw new InputMismatchException(parser);
  }

  override reportError(parser: Parser, error: RecognitionException): void {
    if (error === this.reported) return;
    this.reported = error;
    const found = tokenOf(parser.getCurrentToken());
    const before = parser.tokenStream.LT(-1);
    const position = found.kind === "EOF" && before ? tokenOf(before).position : found.position;
    this.problems.error(position, describeError(parser, found));
  }

  override recover(parser: Parser, error: RecognitionException): void {
    const { context, tokenStream } = parser;
    if (!context?.parent) this.problems.stopOnErrors();
    if (!(context instanceof StatementContext)) throw error;

    const failedAt = tokenStream.index;
    const start = context.start?.tokenIndex ?? failedAt;
    tokenStream.seek(start);
    for (let depth = 0; ; tokenStream.consume()) {
      const { kind } = tokenOf(tokenStream.LT(1));
      const isTerminator = (kind === ";" || kind === "NEWLINE") && tokenStream.index >= failedAt;
      if (kind === "EOF" || (depth === 0 && (isTerminator || closers.has(kind)))) return;
      if (openers.has(kind)) depth++;
      if (closers.has(kind)) depth--;
    }
  }
}

function describeError(parser: Parser, found: Token): string {
  const expected = describeExpected(parser);
  const shown = describeToken(found);
  return expected ? `expected ${expected}, but found ${shown}` : `unexpected ${shown}`;
}

function describeExpected(parser: Parser): string | undefined {
  const expected = new Set(
    parser
      .getExpectedTokens()
      .toArray()
      .map((type) => tokenKinds[type]),
  );
  if (expected.has("import")) return "a definition or an expression";
  if (expected.has("new")) return "an expression";
  if (expected.has("def")) return "a definition";
  if (expected.has("INTERPOLATOR")) return "a pattern";
  if (expected.has("LITERAL")) return isInParameterName(parser) ? "a parameter" : "a type";
  if (expected.has("NAME")) return "a name";
  if (expected.has(";")) return "the end of the statement";
  const choices = [...expected].filter((kind) => kind !== undefined && !/[A-Z]/.test(kind));
  return choices.map((kind) => `'${kind}'`).join(" or ");
}

function isInParameterName({ context, ruleNames }: Parser): boolean {
  return ruleNames[context?.parent?.ruleIndex ?? 0] === "parameter";
}

function describeToken({ kind, text, virtual }: Token): string {
  if (kind === "EOF") return "the end of the file";
  if (!virtual) return `'${text.length > 40 ? `${text.slice(0, 40)}...` : text}'`;
  if (kind === "{") return "an indented block";
  return kind === "}" ? "the end of the indented block" : "the end of the statement";
}
