import { Malformed, Unreadable } from "./errors.js";
import { type HolType, parseType } from "./hol-type.js";
import { type Infix, infixOperators, prefixOperators } from "./notation.js";
import { tokenize, TokenStream } from "./tokens.js";

/** All notation is spelled out as constants. Patterns are terms too, with `_` as a name. */
export type Term =
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "number"; readonly value: bigint }
  | { readonly kind: "application"; readonly head: Term; readonly argument: Term }
  | { readonly kind: "lambda"; readonly pattern: Term; readonly body: Term }
  | { readonly kind: "case"; readonly scrutinee: Term; readonly rules: readonly Rule[] }
  | { readonly kind: "constraint"; readonly term: Term; readonly type: HolType };

export interface Rule {
  readonly pattern: Term;
  readonly body: Term;
}

export function named(name: string, ...operands: readonly Term[]): Term {
  return operands.reduce((head, argument) => ({ kind: "application", head, argument }), {
    kind: "name",
    name,
  } as Term);
}

/** A term as its head and the arguments that it is applied to. */
export function spine(term: Term): [head: Term, ...operands: Term[]] {
  return term.kind === "application" ? [...spine(term.head), term.argument] : [term];
}

const binderPriority = 10;
const lambdaPriority = 3;
const atomPriority = 1000;
const longestChain = 500;

type Prioritised = readonly [term: Term, priority: number];

class TermParser {
  /** Whether a `|` may end the current term, as in the rules of a `case`. */
  private inRule = false;

  constructor(private readonly tokens: TokenStream) {}

  /** A term of at least this priority. */
  term(least = 0): Term {
    const { tokens } = this;
    const start = tokens.peek().text;
    let [left, priority] = tokens.nested(() => this.opening());
    if (priority < least)
      throw new Malformed(`the term that starts with \`${start}\` needs brackets`);
    for (let length = 0; length < longestChain; length++) {
      if (least <= lambdaPriority && tokens.accept("::")) {
        [left, priority] = [
          { kind: "constraint", term: left, type: parseType(tokens) },
          lambdaPriority,
        ];
        continue;
      }
      const operator = this.infixAhead();
      if (!operator || operator.priority < least) return left;
      const { text } = tokens.next();
      const tighter = (side: Infix["groups"]): number =>
        operator.priority + Number(operator.groups !== side);
      if (priority < tighter("left"))
        throw new Malformed(`the term before \`${text}\` needs brackets`);
      const right = tokens.nested(() => this.term(tighter("right")));
      [left, priority] = [named(operator.constant, left, right), operator.priority];
    }
    throw new Malformed("it has too many operators in a row");
  }

  private infixAhead(ahead = 0): Infix | undefined {
    const { kind, text } = this.tokens.peek(ahead);
    if (kind !== "symbol" || (text === "|" && this.inRule && this.startsRule())) return undefined;
    return infixOperators.get(text);
  }

  /** Whether the `|` ahead is followed by a pattern and `=>`. */
  private startsRule(): boolean {
    for (let ahead = 1, depth = 0; depth >= 0; ahead++) {
      const { kind, text } = this.tokens.peek(ahead);
      if (kind === "end" || (depth === 0 && ["|", "::", "case"].includes(text))) return false;
      if (depth === 0 && text === "=>") return true;
      depth += Number("([{".includes(text)) - Number(")]}".includes(text));
    }
    return false;
  }

  private opening(): Prioritised {
    const { tokens } = this;
    const prefix = tokens.peek().kind === "symbol" && prefixOperators.get(tokens.peek().text);
    if (prefix) {
      tokens.next();
      return [named(prefix.constant, this.term(prefix.operand)), prefix.priority];
    }
    if (tokens.accept("%"))
      return [this.binder((lambda) => lambda, lambdaPriority), lambdaPriority];
    if (tokens.accept("ALL")) return [this.quantifier("HOL.All", "Set.Ball"), binderPriority];
    if (tokens.accept("EX")) return [this.quantifier("HOL.Ex", "Set.Bex"), binderPriority];
    if (tokens.accept("if")) {
      const [condition, whenTrue] = [this.before("then"), this.before("else")];
      return [named("HOL.If", condition, whenTrue, this.term(binderPriority)), binderPriority];
    }
    if (tokens.accept("let")) return [this.bindings(), binderPriority];
    if (tokens.accept("case")) return [this.cases(), binderPriority];
    return [this.application(), atomPriority];
  }

  /** A term up to a closing symbol, which is consumed. */
  private before(closer: string): Term {
    const term = this.enclosed(() => this.term());
    this.tokens.expect(closer);
    return term;
  }

  private enclosed<T>(parse: () => T, inRule = false): T {
    const outer = this.inRule;
    this.inRule = inRule;
    const result = this.tokens.nested(parse);
    this.inRule = outer;
    return result;
  }

  private parameter(): Term {
    const term = this.atom();
    return this.tokens.accept("::")
      ? { kind: "constraint", term, type: parseType(this.tokens) }
      : term;
  }

  private binder(wrap: (lambda: Term) => Term, least: number): Term {
    const pattern = this.parameter();
    const body = this.tokens.accept(".")
      ? this.term(least)
      : this.tokens.nested(() => this.binder(wrap, least));
    return wrap({ kind: "lambda", pattern, body });
  }

  private quantifier(unbounded: string, bounded: string): Term {
    const { tokens } = this;
    if (["<", "<=", ">", ">="].some((symbol) => tokens.at(symbol, 1))) {
      throw new Unreadable("a quantifier with an order as its bound is not in the catalogue");
    }
    if (!tokens.at(":", 1))
      return this.binder((lambda) => named(unbounded, lambda), binderPriority);
    const pattern = this.atom();
    tokens.expect(":");
    const set = this.before(".");
    return named(bounded, set, { kind: "lambda", pattern, body: this.term(binderPriority) });
  }

  private bindings(): Term {
    const pattern = this.parameter();
    this.tokens.expect("=");
    const scrutinee = this.enclosed(() => this.term());
    const isLast = !this.tokens.accept(";");
    if (isLast) this.tokens.expect("in");
    const body = isLast ? this.term(binderPriority) : this.tokens.nested(() => this.bindings());
    return { kind: "case", scrutinee, rules: [{ pattern, body }] };
  }

  private cases(): Term {
    const scrutinee = this.before("of");
    const rule = (): Rule => ({
      pattern: this.before("=>"),
      body: this.enclosed(() => this.term(), true),
    });
    return { kind: "case", scrutinee, rules: this.tokens.separated("|", rule) };
  }

  private startsAtom(): boolean {
    const { kind, text } = this.tokens.peek();
    return (
      kind === "name" ||
      kind === "number" ||
      (kind === "symbol" && ["(", "[", "{", "_", "op"].includes(text))
    );
  }

  private application(): Term {
    let head = this.atom();
    for (let length = 0; this.startsAtom(); length++) {
      if (length > longestChain) throw new Malformed("it has too many arguments");
      head = this.updateOf(head) ?? { kind: "application", head, argument: this.atom() };
    }
    return head;
  }

  /** `f(x := y)`, `m(k |-> v)` and `xs[i := x]`. */
  private updateOf(target: Term): Term | undefined {
    const { tokens } = this;
    if (!tokens.at("(") && !tokens.at("[")) return undefined;
    let arrow: string | undefined;
    for (let ahead = 1, depth = 1; depth > 0 && !arrow; ahead++) {
      const { kind, text } = tokens.peek(ahead);
      if (depth === 1 && (text === ":=" || text === "|->")) arrow = text;
      depth +=
        kind === "end" ? -depth : Number("([{".includes(text)) - Number(")]}".includes(text));
    }
    if (!arrow) return undefined;
    if (target.kind === "application")
      throw new Unreadable("an update of an application needs brackets");
    const isList = tokens.next().text === "[";
    const key = this.before(arrow);
    const value = this.before(isList ? "]" : ")");
    const stored = arrow === "|->" ? named("Option.option.Some", value) : value;
    return named(isList ? "List.list_update" : "Fun.fun_upd", target, key, stored);
  }

  private atom(): Term {
    const { tokens } = this;
    const { kind, text } = tokens.peek();
    if (kind === "name" || tokens.at("_")) return named(tokens.next().text);
    if (kind === "number") return { kind: "number", value: BigInt(tokens.next().text) };
    const section = kind === "symbol" && infixOperators.get(tokens.peek(1).text);
    if (section && (text === "op" || (text === "(" && tokens.at(")", 2)))) {
      for (let count = text === "op" ? 2 : 3; count > 0; count--) tokens.next();
      return named(section.constant);
    }
    if (tokens.accept("||")) return named("Groups.abs_class.abs", this.before("||"));
    if (tokens.accept("(")) return this.enclosed(() => this.tuple());
    if (tokens.accept("[")) return this.enclosed(() => this.list());
    if (tokens.accept("{")) return this.enclosed(() => this.set());
    throw tokens.unexpected("a term");
  }

  private elements(closer: string, first?: Term): Term[] {
    const { tokens } = this;
    const elements = first ? [first] : [];
    while (!tokens.accept(closer)) {
      const isComprehension =
        closer !== ")" && [".", "..", "..<"].some((symbol) => tokens.at(symbol));
      if (isComprehension)
        throw new Unreadable("this form of comprehension is not in the catalogue");
      if (elements.length > longestChain) throw new Malformed("it has too many elements");
      if (elements.length > 0 && !tokens.accept(",")) throw tokens.unexpected(`\`${closer}\``);
      elements.push(this.term());
    }
    return elements;
  }

  private tuple(): Term {
    const elements = this.elements(")");
    if (elements.length === 0) return named("Product_Type.Unity");
    return elements.reduceRight((rest, first) => named("Product_Type.Pair", first, rest));
  }

  private list(): Term {
    const { tokens } = this;
    const first = tokens.at("]") ? undefined : this.term();
    if (first && tokens.accept("..<")) return named("List.upt", first, this.before("]"));
    if (first && tokens.accept("..")) return named("List.upto", first, this.before("]"));
    const cons = (rest: Term, element: Term): Term => named("List.list.Cons", element, rest);
    return this.elements("]", first).reduceRight(cons, named("List.list.Nil"));
  }

  private set(): Term {
    const { tokens } = this;
    const first = tokens.at("}") ? undefined : this.term();
    if (first && tokens.accept(".")) {
      const body = this.before("}");
      const [head, member, set] = spine(first);
      if (head.kind !== "name" || head.name !== "Set.member") {
        return named("Set.Collect", { kind: "lambda", pattern: first, body });
      }
      return named("Set.filter", { kind: "lambda", pattern: member, body }, set);
    }
    const insert = (rest: Term, element: Term): Term => named("Set.insert", element, rest);
    return this.elements("}", first).reduceRight(insert, named("Set.empty"));
  }
}

function whole<T>(text: string, parse: (tokens: TokenStream) => T): T {
  const tokens = new TokenStream(tokenize(text));
  const result = parse(tokens);
  tokens.expectEnd();
  return result;
}

export function parseTerm(text: string): Term {
  return whole(text, (tokens) => new TermParser(tokens).term());
}

export function parseTypeText(text: string): HolType {
  return whole(text, parseType);
}
