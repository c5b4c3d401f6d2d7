import type { Position } from "@proofbridge/core";
import { type ParserRuleContext, type ParseTree, TerminalNode } from "antlr4ng";
import type { Expression, Extent, LambdaParameter, Name } from "../ast.js";
import { limits } from "../limits.js";
import type { Problems } from "../problems.js";
import { tokenOf } from "../tokens/token-stream.js";
import type { Dialect, Token } from "../tokens/token.js";
import type { VersionClues } from "../versions/clues.js";

/** The state of turning one parse tree into a syntax tree. */
export class Builder {
  /** The `_` placeholders that no enclosing expression has bound yet. */
  placeholders: LambdaParameter[] = [];
  /** The expressions that stood alone in parentheses. */
  readonly grouped = new Set<Expression>();
  /** Without this import, an operator with no operand is more likely a slip. */
  readonly importsPostfix: boolean;
  private madeUpNames = 0;

  /** Names of the kind that we make up, which the text itself uses. */
  private readonly taken: ReadonlySet<string>;

  constructor(
    public problems: Problems,
    readonly dialect: Dialect,
    readonly clues: VersionClues,
    text: string,
  ) {
    this.importsPostfix = text.includes("postfixOps");
    this.taken = new Set(text.match(/x\$\d+/g));
  }

  freshName(position: Position): Name {
    let name: string;
    do name = `x$${++this.madeUpNames}`;
    while (this.taken.has(name));
    return { name, position };
  }

  checkChain(links: readonly ParseTree[]): void {
    if (links.length <= limits.chain) return;
    const message = `this chain of operations is too long: the limit is ${limits.chain}`;
    this.problems.fatal(positionOf(links[0]), message);
  }
}

export function firstToken(tree: ParseTree): Token {
  return tokenOf((tree as ParserRuleContext).start ?? (tree as TerminalNode).symbol);
}

export function positionOf(tree: ParseTree): Position {
  return firstToken(tree).position;
}

export function extentOf(context: ParserRuleContext): Extent {
  const last = tokenOf(context.stop ?? context.start);
  return { first: positionOf(context), last: last.after ?? last.position };
}

export function nameOf(tree: ParseTree): Name {
  const { text, position } = firstToken(tree);
  return { name: text, position };
}

/** Whether a token of this kind is among the rule's own children. */
export function hasToken(context: ParserRuleContext, kind: string): boolean {
  return context.children.some(
    (child) => child instanceof TerminalNode && tokenOf(child.symbol).kind === kind,
  );
}

/** The children at 0, 2, 4, ...: the items of a list with separators or operators. */
export function everyOther<Item>(items: readonly Item[]): Item[] {
  return items.filter((_, index) => index % 2 === 0);
}

/** A part that the grammar guarantees, though the generated types cannot tell. */
export function required<Part>(part: Part | null | undefined): Part {
  if (part === null || part === undefined) throw new Error("the parse tree lacks a part");
  return part;
}

export function optional<Part, Built>(
  builder: Builder,
  part: Part | null | undefined,
  build: (builder: Builder, part: Part) => Built,
): Built | undefined {
  return part ? build(builder, part) : undefined;
}

export function each<Part, Built>(
  builder: Builder,
  parts: readonly Part[] | undefined,
  build: (builder: Builder, part: Part) => Built,
): Built[] {
  return parts?.map((part) => build(builder, part)) ?? [];
}
