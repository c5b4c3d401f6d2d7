import {
  NoViableAltException,
  ParserATNSimulator,
  type ParserRuleContext,
  Token as AntlrToken,
  type TokenStream,
} from "antlr4ng";
import { type DefinitionContext, ScalaParser } from "./generated/ScalaParser.js";
import { limits, tooDeep } from "./limits.js";
import type { Problems } from "./problems.js";
import { StatementRecovery } from "./recovery.js";
import { FilledTokenStream, tokenOf } from "./tokens/token-stream.js";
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
const nestingRules = [
  ScalaParser.RULE_expression,
  ScalaParser.RULE_braces,
  ScalaParser.RULE_matchClause,
  ScalaParser.RULE_anyType,
  ScalaParser.RULE_typeParameter,
  ScalaParser.RULE_infixPattern,
];

export class Recognizer extends ScalaParser {
  /** How deeply each of the rules now open is nested. */
  private readonly depths: number[] = [];

  constructor(
    tokens: readonly Token[],
    private readonly problems: Problems,
    private readonly onDefinition?: (context: DefinitionContext) => void,
  ) {
    super(new FilledTokenStream(tokens));
    this.interpreter = new GreedyPrediction(this, this.atn, []);
    this.errorHandler = new StatementRecovery(problems);
  }

  override definition(): DefinitionContext {
    const context = super.definition();
    this.onDefinition?.(context);
    return context;
  }

  // These leave out ANTLR's listeners and error nodes, of which we have none.

  override enterRule(context: ParserRuleContext, state: number, rule: number): void {
    const start = this.getCurrentToken();
    const depth = (this.depths.at(-1) ?? 0) + (nestingRules.includes(rule) ? 1 : 0);
    if (depth > limits.nesting) this.problems.fatal(tokenOf(start).position, tooDeep);
    this.depths.push(depth);
    this.state = state;
    this.context?.addChild(context);
    this.context = context;
    context.start = start;
  }

  override exitRule(): void {
    const { context } = this;
    if (!context) return;
    this.depths.pop();
    context.stop = this.inputStream.LT(-1);
    this.state = context.invokingState;
    this.context = context.parent;
  }

  override consume(): AntlrToken {
    const token = this.getCurrentToken();
    this.inputStream.consume();
    this.context?.addTokenNode(token);
    return token;
  }
}
