import type { Dice } from "./dice.js";

/** A case's pattern with its guard, and its statements. */
export type Case = readonly [pattern: string, body: readonly string[]];

/** An expression without the parentheses around it, where it can stand without them. */
export function bare(expression: string): string {
  if (!expression.startsWith("(") || expression === "()") return expression;
  let depth = 0;
  for (let index = 0; index < expression.length - 1; index++) {
    const character = expression[index];
    depth += Number("([{".includes(character)) - Number(")]}".includes(character));
    if (depth === 0 || (depth === 1 && ",:\n".includes(character))) return expression;
  }
  return expression.slice(1, -1);
}

export function list(expressions: readonly string[]): string {
  return `(${expressions.map(bare).join(", ")})`;
}

/** Writes the constructs that have a form with braces and one with indentation. */
export class Layout {
  private readonly bracesPercent: number;
  private readonly step: string;

  constructor(private readonly dice: Dice) {
    this.bracesPercent = dice.pick([0, 50, 100]);
    this.step = dice.pick(["  ", "  ", "  ", "    ", "   "]);
  }

  usesBraces(): boolean {
    return this.dice.chance(this.bracesPercent);
  }

  /** A brace at the start of a line would be an argument to the line before. */
  lines(statements: readonly string[]): string {
    return statements
      .map((statement, index) => statement + (statements[index + 1]?.startsWith("{") ? ";" : ""))
      .join("\n");
  }

  /** Starts on a new line. */
  indented(statements: readonly string[]): string {
    return `\n${this.lines(statements)}`.replace(/\n(?!\n)/g, `\n${this.step}`);
  }

  block(statements: readonly string[]): string {
    const line = statements.join("; ");
    const fits = line.length < 70 && !/\n|\/\/|extension|(if|while|=>) .*;/.test(line);
    return fits ? `{ ${line} }` : `{${this.indented(statements)}\n}`;
  }

  /** A class, trait, object or enum. */
  template(header: string, members: readonly string[]): string {
    if (members.length === 0) return header;
    if (this.usesBraces()) return `${header} ${this.block(members)}`;
    return `${header}:${this.indented(members)}`;
  }

  /** A method or value. */
  define(header: string, statements: readonly string[]): string {
    const body = [...statements.slice(0, -1), bare(statements.at(-1)!)];
    if (body.length === 1 && this.dice.chance(90)) return `${header} = ${body[0]}`;
    return `${header} =${this.body(body)}`;
  }

  conditional(condition: string, yes: readonly string[], no: readonly string[] = []): string {
    if (this.usesBraces()) {
      const otherwise = no.length > 0 ? ` else ${this.block(no)}` : "";
      return `if (${bare(condition)}) ${this.block(yes)}${otherwise}`;
    }
    const head = this.dice.chance(70) ? `if ${bare(condition)} then` : `if (${bare(condition)})`;
    return head + this.indented(yes) + (no.length > 0 ? `\nelse${this.indented(no)}` : "");
  }

  loop(condition: string, body: readonly string[]): string {
    if (this.usesBraces()) return `while (${condition}) ${this.block(body)}`;
    const head = this.dice.chance(70) ? `while ${condition} do` : `while (${condition})`;
    return head + this.indented(body) + this.dice.maybe(15, "\nend while");
  }

  cases(cases: readonly Case[]): string[] {
    return cases.map(([pattern, body]) => {
      const isShort = body.length === 1 && !body[0].includes("\n");
      return `case ${pattern} =>${isShort ? ` ${bare(body[0])}` : this.indented(body)}`;
    });
  }

  match(scrutinee: string, cases: readonly Case[]): string {
    const lines = this.cases(cases);
    if (this.usesBraces()) return `${scrutinee} match {${this.indented(lines)}\n}`;
    return `${scrutinee} match${this.indented(lines)}`;
  }

  private body(statements: readonly string[]): string {
    return this.usesBraces() ? ` ${this.block(statements)}` : this.indented(statements);
  }
}
