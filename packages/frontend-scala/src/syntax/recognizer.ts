import {
  BufferedTokenStream,
  ListTokenSource,
  NoViableAltException,
  ParserATNSimulator,
  type ParserRuleContext,
  Token as AntlrToken,
  type TokenStream,
} from "antlr4ng";
import { ScalaParser } from "./generated/ScalaParser.js";
import { limits, tooDeep } from "./limits.js";
import type { Problems } from "./problems.js";
import { StatementRecovery } from "./recovery.js";
import { ParserToken, tokenOf } from "./tokens/parser-token.js";
import type { Token } from "./tokens/token.js";

/** For each decision, the alternative that each token type chooses; 0 where there is none. */
const predictions: Map<number, number>[] = [];

/**
 * Decides on one token, taking the first alternative that can start with it. On this grammar that
 * is what SLL prediction finds too, but with no automaton to build at start-up and no lookahead
 * that could make parsing slower than linear.
 */
class GreedyPrediction extends ParserATNSimulator {
  override adaptivePredict(input: TokenStream, decision: number): number {
    const type = input.LA(1);
    const known = (predictions[decision] ??= new Map());
    let alternative = known.get(type);
    if (alternative === undefined) known.set(type, (alternative = this.predict(decision, type)));
    if (alternative === 0) throw new NoViableAltException(this.parser);
    return alternative;
  }

  private predict(decision: number, type: number): number {
    const { transitions } = this.atn.decisionToState[decision];
    const firstWith = (wanted: number): number =>
      transitions.findIndex(({ target }) => this.atn.nextTokens(target).contains(wanted)) + 1;
    return firstWith(type) || firstWith(AntlrToken.EPSILON);
  }
}

/** Every cycle in the grammar goes through one of these rules. */
const nestingRules = new Set([
  ScalaParser.RULE_expression,
  ScalaParser.RULE_braces,
  ScalaParser.RULE_matchClause,
  ScalaParser.RULE_anyType,
  ScalaParser.RULE_typeParameter,
  ScalaParser.RULE_infixPattern,
]);

export class Recognizer extends ScalaParser {
  private depth = 0;

  constructor(
    tokens: readonly Token[],
    private readonly problems: Problems,
  ) {
    const stream = tokens.map((token) => new ParserToken(token));
    super(new BufferedTokenStream(new ListTokenSource(stream)));
    this.interpreter = new GreedyPrediction(this, this.atn, []);
    this.errorHandler = new StatementRecovery(problems);
  }

  override enterRule(context: ParserRuleContext, state: number, rule: number): void {
    if (nestingRules.has(rule) && ++this.depth > limits.nesting) {
      this.problems.fatal(tokenOf(this.getCurrentToken()).position, tooDeep);
    }
    super.enterRule(context, state, rule);
  }

  override exitRule(): void {
    if (this.context && nestingRules.has(this.context.ruleIndex)) this.depth--;
    super.exitRule();
  }
}
