import {
  NoViableAltException,
  ParserATNSimulator,
  type ParserRuleContext,
  Token as AntlrToken,
  type TokenStream,
} from "antlr4ng";
import { Cues } from "./cues.js";
import { type DefinitionContext, ScalaParser } from "./generated/ScalaParser.js";
import { limits, tooDeep } from "./limits.js";
import { StatementRecovery } from "./recovery.js";
import type { Layout } from "./tokens/layout.js";
import { LayoutStream, tokenOf } from "./tokens/token-stream.js";

/** For each decision, the alternative that each token type chooses; 0 where there is none. */
const predictions: Map<number, number>[] = [];

/**
 * Decides on one token, taking the first alternative that can start with it. No later token exists
 * yet, and there is no automaton to build at start-up.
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
  ScalaParser.RULE_block,
  ScalaParser.RULE_guard,
  ScalaParser.RULE_colonLambda,
  ScalaParser.RULE_selfType,
  ScalaParser.RULE_extension,
  ScalaParser.RULE_anyType,
  ScalaParser.RULE_typeParameter,
  ScalaParser.RULE_infixPattern,
];

export class Recognizer extends ScalaParser {
  /** How deeply each of the rules now open is nested. */
  private readonly depths: number[] = [];

  constructor(
    private readonly layout: Layout,
    private readonly onDefinition?: (context: DefinitionContext) => void,
  ) {
    super(new LayoutStream(layout));
    this.cue = new Cues(layout, this);
    this.interpreter = new GreedyPrediction(this, this.atn, []);
    this.errorHandler = new StatementRecovery(layout);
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
    if (depth > limits.nesting) this.layout.problems.fatal(tokenOf(start).position, tooDeep);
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
