import { ParserRuleContext, type ParseTree, TerminalNode, type Token } from "antlr4ng";

/**
 * The base class of the parse tree's nodes: a `ParserRuleContext` that skips that class's
 * constructor. V8 runs class field initializers very slowly once they have seen dozens of
 * subclasses, and they took a third of the parser's time.
 */
function LightContext(
  this: { -readonly [Field in keyof ParserRuleContext]: ParserRuleContext[Field] },
  parent: ParserRuleContext | null,
  invokingState = -1,
): void {
  this.start = null;
  this.stop = null;
  this.children = [];
  this.invokingState = invokingState;
  this.parent = parent;
}

/** Most nodes have one child, and the first `push` to an array makes room for seventeen. */
function append<Child extends ParseTree>(node: { children: ParseTree[] }, child: Child): Child {
  if (node.children.length === 0) node.children = [child];
  else node.children.push(child);
  return child;
}

LightContext.prototype = Object.assign(Object.create(ParserRuleContext.prototype), {
  addChild(this: ParserRuleContext, child: ParserRuleContext): ParserRuleContext {
    return append(this, child);
  },
  addTokenNode(this: ParserRuleContext, token: Token): TerminalNode {
    return append(this, new TerminalNode(token));
  },
});

export const RuleContext = LightContext as unknown as typeof ParserRuleContext;
