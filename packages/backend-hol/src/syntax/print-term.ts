import { builders, printer } from "prettier/doc";
import { isSyntaxWord } from "../reserved.js";
import { type Infix, infixes, type Term } from "./term.js";

export type Doc = builders.Doc;
type TermOf<Kind> = Extract<Term, { kind: Kind }>;

const { align, fill, group, indent, join, line } = builders;

export const lineWidth = 100;
const atomic = 1000;
/** The priority of `if`, `let`, `case` and the quantifiers, which reach as far right as they can. */
const open = 10;

/** Deeper terms are not indented further, or no room would be left on their lines. */
const deepestMargin = 48;

function withinMargin(doc: Doc, margin: number): Doc {
  if (typeof doc === "string") return doc;
  if (Array.isArray(doc)) return doc.map((part) => withinMargin(part, margin));
  switch (doc.type) {
    case "indent":
    case "align": {
      const next = margin + (doc.type === "align" ? Number(doc.n) : 2);
      if (next > deepestMargin) return withinMargin(doc.contents, margin);
      return { ...doc, contents: withinMargin(doc.contents, next) };
    }
    case "group":
      return { ...doc, contents: withinMargin(doc.contents, margin) };
    case "fill":
      return { ...doc, parts: doc.parts.map((part) => withinMargin(part, margin)) };
    default:
      return doc;
  }
}

export function layOut(doc: Doc, width = lineWidth): string {
  return printer.printDocToString(withinMargin(doc, 0), { printWidth: width, tabWidth: 2 })
    .formatted;
}

export function termText(term: Term): string {
  return layOut(printTerm(term), Infinity);
}

function priorityOf(term: Term): number {
  switch (term.kind) {
    case "atom":
    case "enumeration":
    case "typed":
      return atomic;
    case "application":
    case "type":
      return atomic - 1;
    case "update":
      return 900;
    case "infix":
      return infixes[term.symbol][0];
    case "prefix":
      return term.symbol === "-" ? 80 : 40;
    case "binder":
      return term.symbol === "\\<And>" ? 0 : term.symbol === "\\<lambda>" ? 3 : open;
    case "verbatim":
      return priorityOfCode(term.text);
    default:
      return open;
  }
}

/** Errs on the low side, which costs only a pair of brackets. */
function priorityOfCode(code: string): number {
  const outline = code.replace(/\([^()]*\)|\[[^[\]]*\]/g, "x");
  if (outline !== code) return priorityOfCode(outline);
  const tokens = code.split(/\s+/);
  const isName = (token: string): boolean => /^[\w.']+$/.test(token) && !isSyntaxWord(token);
  if (tokens.every(isName)) return tokens.length === 1 ? atomic : atomic - 1;
  return tokens.every((token) => isName(token) || /^[-+*@#!]$/.test(token)) ? 65 : 0;
}

/** Whether a `|` after the term could be read as part of it. */
function endsInCase(term: Term): boolean {
  if (term.kind === "if") return endsInCase(term.otherwise);
  if (term.kind === "let" || term.kind === "binder") return endsInCase(term.body);
  return term.kind === "case";
}

function bracketed(doc: Doc): Doc {
  return ["(", align(1, doc), ")"];
}

/** `least` is the lowest priority that may stand here without brackets. */
export function printTerm(term: Term, least = 0): Doc {
  const doc = printBare(term);
  return priorityOf(term) < least ? bracketed(doc) : doc;
}

function printBare(term: Term): Doc {
  switch (term.kind) {
    case "atom":
      return term.text;
    case "verbatim":
      return words(term.text);
    case "application": {
      const operands = term.operands.map((operand) => printTerm(operand, atomic));
      return group([printTerm(term.head, atomic - 1), indent([line, fill(join(line, operands))])]);
    }
    case "infix":
      return printInfix(term);
    case "prefix":
      return [term.symbol, " ", printTerm(term.operand, term.symbol === "-" ? 81 : 40)];
    case "binder": {
      const [first] = term.variables;
      const variables =
        term.variables.length === 1 && first.kind === "typed"
          ? printConstraint(first)
          : indent(
              fill(
                join(
                  line,
                  term.variables.map((variable) => printTerm(variable, atomic)),
                ),
              ),
            );
      const body = printTerm(term.body, priorityOf(term));
      return group([term.symbol, variables, ".", indent([line, body])]);
    }
    case "if":
      return printIf(term);
    case "let": {
      const bindings = term.bindings.map(([left, right]) =>
        group([printTerm(left), " =", indent([line, printTerm(right, open + 1)])]),
      );
      const body = align(3, printTerm(term.body, open));
      return group(["let ", align(4, join([";", line], bindings)), line, "in ", body]);
    }
    case "case": {
      const branches = term.branches.map(([pattern, result]) => {
        const body = printTerm(result, endsInCase(result) ? atomic : open);
        return align(2, group([printTerm(pattern), " \\<Rightarrow>", indent([line, body])]));
      });
      const head = ["case ", align(5, printTerm(term.scrutinee, open + 1)), " of"];
      return group([head, indent(line), join([line, "| "], branches)]);
    }
    case "enumeration": {
      const half = term.brackets.length / 2;
      const elements = fill(
        join(
          [",", line],
          term.elements.map((e) => printTerm(e)),
        ),
      );
      return [term.brackets.slice(0, half), align(half, elements), term.brackets.slice(half)];
    }
    case "update":
      return [printTerm(term.target, atomic), bracketed(printTerm(term.entry))];
    case "typed":
      return bracketed(printConstraint(term));
    case "type": {
      const { name, operands } = term;
      return operands.length === 1
        ? [printTerm(operands[0], atomic - 1), " ", name]
        : [printBare({ kind: "enumeration", brackets: "()", elements: operands }), " ", name];
    }
  }
}

export function printConstraint({ term, type }: TermOf<"typed">): Doc {
  return group([printTerm(term, open + 1), " ::", indent([line, printTerm(type)])]);
}

function printIf({ branches, otherwise }: TermOf<"if">): Doc {
  const tests = branches.map(([condition, result]) => {
    const test = align(3, printTerm(condition, open + 1));
    return [group(["if ", test, " then", indent([line, printTerm(result, open + 1)])]), line];
  });
  const last = group(["else", indent([line, printTerm(otherwise, open)])]);
  return group([join("else ", tests), last]);
}

/** The operands of nested uses of one operator, as far as they need no brackets. */
function operandsOf(symbol: Infix, operands: readonly Term[]): Term[] {
  const side = infixes[symbol][1];
  if (side === "none") return [...operands];
  const outwards = (terms: readonly Term[]): Term[] =>
    side === "right" ? [...terms] : terms.toReversed();
  const all = outwards(operands);
  for (let last = all.at(-1); last?.kind === "infix" && last.symbol === symbol; last = all.at(-1)) {
    all.splice(-1, 1, ...outwards(last.operands));
  }
  return outwards(all);
}

function printInfix(term: TermOf<"infix">): Doc {
  const [priority, side] = infixes[term.symbol];
  const operands = operandsOf(term.symbol, term.operands);
  const loose = side === "left" ? 0 : side === "right" ? operands.length - 1 : -1;
  const docs = operands.map((operand, index) => {
    const doc = printTerm(operand, index === loose ? priority : priority + 1);
    return index < operands.length - 1 ? [doc, " ", term.symbol] : doc;
  });
  if (side === "none") return group([docs[0], indent([line, docs[1]])]);
  return priority < 40 && priority > 20 ? group(join(line, docs)) : fill(join(line, docs));
}

/** Text that may break at its spaces, other than inside a HOL string. */
export function words(text: string): Doc {
  return text.includes("''") ? text : fill(join(line, text.trim().split(/\s+/)));
}
