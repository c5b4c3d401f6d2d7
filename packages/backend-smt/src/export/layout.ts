import type { Doc } from "prettier";
import type { Term } from "../encoding/terms.js";
import type { SExpr } from "../text/sexpr.js";

/** Commands with the comment that explains them. */
export interface Paragraph {
  readonly comment?: readonly string[];
  readonly commands: readonly SExpr[];
}

const WIDTH = 100;
/** Deeper lists are not indented further, or a long list literal would be mostly spaces. */
const DEEPEST_INDENT = 24;

/** How many items after the head stay on its line. */
const HEADER_ITEMS: Readonly<Record<string, number>> = {
  "declare-datatype": 1,
  "declare-datatypes": 1,
  "declare-fun": 1,
  "define-fun": 3,
  "define-fun-rec": 3,
  forall: 1,
  exists: 1,
  let: 1,
  ite: 1,
};

export function sortedVariables(variables: readonly Term[]): SExpr {
  return variables.map(({ head, sort }) => [head, sort.text]);
}

export function toSExpr(term: Term): SExpr {
  const { head, operands, binders } = term;
  if (head === "let" && binders) return letsOf(term);
  if (binders) {
    const [body, trigger] = operands.map(toSExpr);
    return [head, sortedVariables(binders), trigger ? ["!", body, ":pattern", [trigger]] : body];
  }
  if (head === "and" || head === "or") {
    const parts: SExpr[] = [];
    const flatten = (part: Term): void =>
      part.head === head ? part.operands.forEach(flatten) : void parts.push(toSExpr(part));
    flatten(term);
    return [head, ...parts];
  }
  return operands.length === 0 ? head : [head, ...operands.map(toSExpr)];
}

/** Nested bindings that do not depend on each other become one `let`. */
function letsOf(term: Term): SExpr {
  const variables = new Set<Term>();
  const bindings: SExpr[] = [];
  while (term.head === "let" && term.binders) {
    const [value, body] = term.operands;
    if (value.free.some((variable) => variables.has(variable))) break;
    variables.add(term.binders[0]);
    bindings.push([term.binders[0].head, toSExpr(value)]);
    term = body;
  }
  return ["let", bindings, toSExpr(term)];
}

/** Printable ASCII on one line, so that nothing can end the comment. */
export function plainText(text: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(/[\t\r\n]+/g, " ").replace(/[^ -~]/g, escape);
}

export type Layout = (paragraphs: readonly Paragraph[]) => string;

/** Loads the layout library, which only an export needs. */
export async function loadLayout(): Promise<Layout> {
  const { builders, printer } = (await import("prettier/doc")).default;
  const { align, fill, group, hardline, indent, join, line } = builders;

  const list = (expr: SExpr, depth: number): Doc => {
    if (typeof expr === "string") return expr;
    const [head] = expr;
    const items = expr.map((item, index) =>
      list(item, index === 3 && isElseIf(expr) ? depth : depth + 1),
    );
    if (depth > DEEPEST_INDENT) return group(["(", join(line, items), ")"]);
    if (typeof head !== "string") return group(["(", align(1, join(line, items)), ")"]);
    const kept = 1 + (Object.hasOwn(HEADER_ITEMS, head) ? HEADER_ITEMS[head] : 0);
    const rest = items.slice(kept).map((item): Doc => [line, item]);
    const last = isElseIf(expr) ? rest.splice(-1) : [];
    return group(["(", indent([join(" ", items.slice(0, kept)), ...rest]), ...last, ")"]);
  };
  const comment = (text: string): Doc => {
    const words = fill(join(line, plainText(text).split(" ")));
    return ["; ", align(text.startsWith("- ") ? ";   " : "; ", words)];
  };
  const paragraph = ({ comment: lines = [], commands }: Paragraph): Doc =>
    join(hardline, [...lines.map(comment), ...commands.map((command) => list(command, 0))]);

  return (paragraphs) => {
    const filled = paragraphs.filter(({ comment, commands }) => comment || commands.length > 0);
    const whole = [join([hardline, hardline], filled.map(paragraph)), hardline];
    return printer.printDocToString(whole, { printWidth: WIDTH, tabWidth: 2, useTabs: false })
      .formatted;
  };
}

function isElseIf(expr: readonly SExpr[]): boolean {
  return expr[0] === "ite" && typeof expr[3] !== "string" && expr[3][0] === "ite";
}
