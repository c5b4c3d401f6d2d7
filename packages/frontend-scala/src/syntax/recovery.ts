import {
  DefaultErrorStrategy,
  InputMismatchException,
  type Parser,
  type RecognitionException,
} from "antlr4ng";
import { StatementGoesOn } from "./cues.js";
import { StatementContext } from "./generated/ScalaParser.js";
import type { Layout } from "./tokens/layout.js";
import { tokenKinds, tokenOf } from "./tokens/token-stream.js";
import type { Token } from "./tokens/token.js";

/** Reports the first error of a statement, then carries on with the next statement. */
export class StatementRecovery extends DefaultErrorStrategy {
  private reported: RecognitionException | undefined;

  constructor(private readonly layout: Layout) {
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
    const expected =
      error instanceof StatementGoesOn ? "the end of the statement" : describeExpected(parser);
    const shown = describeToken(found);
    const message = expected ? `expected ${expected}, but found ${shown}` : `unexpected ${shown}`;
    this.layout.problems.error(position, message);
  }

  override recover(parser: Parser, error: RecognitionException): void {
    const { context } = parser;
    if (!context?.parent) this.layout.problems.stopOnErrors();
    if (!(context instanceof StatementContext)) throw error;
    this.layout.skipStatement(context.start?.tokenIndex ?? this.layout.index);
  }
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
  if (expected.has("PARAMETER_NAME")) return "a parameter";
  if (expected.has("LITERAL")) return "a type";
  if (expected.has("NAME")) return "a name";
  if (expected.has(";")) return "the end of the statement";
  const choices = [...expected].filter((kind) => kind !== undefined && !/[A-Z]/.test(kind));
  return choices.map((kind) => `'${kind}'`).join(" or ");
}

function describeToken({ kind, text, virtual }: Token): string {
  if (kind === "EOF") return "the end of the file";
  if (!virtual) return `'${text.length > 40 ? `${text.slice(0, 40)}...` : text}'`;
  if (kind === "INDENT") return "an indented block";
  return kind === "OUTDENT" ? "the end of the indented block" : "the end of the statement";
}
