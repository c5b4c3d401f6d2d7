/** Random source texts, laid out in the usual styles and then disturbed. They need not type-check. */
import { Random } from "@proofbridge/core";

const words = (list: string): string[] => list.split(" ");
const names = words("a b c x y f g X end open infix using_ `b` a_+ é");
const operators = words("+ - * / % :: +: :+ && || == != <= < >> | ^ & += max `min` ==> ! ~ +_ ∘");
const literals = [
  ...words(String.raw`0 1 -1 2L -0x1F 1_000 true () 'a' '\n' '\'' '\u0041' "a\tb" "\uu0041" ""`),
  ...words(
    String.raw`"""a\nb""" """"a"""" """\u0041""" s"$a.b$$" s"\t$x$y\\" s"""\n$a"b""" s"$"\""`,
  ),
];
const patterns = [
  ...words("_ x X `x` 1 -1 C(x,_) (x,y) X.Y"),
  ...["x :: y :: X", "x @ C(_)", "1 | 2", "x: T", "x @ y :: _", "_: T | _: U", "x +: y `in` _"],
];
const lineBreaks = ["\n", "\n  ", "\n\n  ", " /*\n\n*/\n  ", "\n// c\n  "];

function indented(text: string, by = "  "): string {
  return `\n${text}`.replaceAll("\n", `\n${by}`);
}

class Writer {
  constructor(private readonly random: Random) {}

  private oneOf(...forms: (() => string)[]): string {
    return this.random.pick(forms)();
  }

  private some(write: () => string, separator: string): string {
    return Array.from({ length: 1 + this.random.below(2) }, write).join(separator);
  }

  private gap(): string {
    return this.random.pick([" ", " ", "\n"]);
  }

  private operand(depth: number): string {
    const { random } = this;
    if (depth <= 0) return random.pick(random.below(4) === 0 ? literals : names);
    const [inner, callee] = [() => this.expression(depth - 1), () => this.operand(depth - 2)];
    const argument = (): string => this.oneOf(inner, inner, () => random.pick(["_", "_ + 1"]));
    return this.oneOf(
      callee,
      callee,
      () => `${random.pick(words("- ! ~ +"))}${random.pick(["", " "])}${callee()}`,
      () => `( ${this.some(argument, ", ")} )`,
      () => `${callee()} ( ${this.some(argument, ", ")} )`,
      () => `${callee()}(${indented(this.some(argument, ",\n"))}${random.pick(["", ","])}\n)`,
      () => `${this.operand(depth - 1)}${random.pick(["", " ", "\n", "\n  "])}.f`,
      () => `${callee()} [T]`,
      () => callee() + random.pick(lineBreaks) + random.pick(["(a)", "{ a }", "- a", "-a"]),
      () => `${callee()} {${indented(this.statements(depth - 1))}\n}`,
      () => `${callee()}:${indented(this.statements(depth - 1))}`,
      () => `${callee()}: x =>${indented(this.statements(depth - 1))}`,
      () => `${callee()} { x =>${indented(this.statements(depth - 1))}\n}`,
      () => `${callee()}${this.cases(depth - 1, ":")}`,
      () => `{ ${this.statements(depth - 1)} }`,
      () => `s"a\${${inner()}}b"`,
    );
  }

  private infix(depth: number): string {
    const rest = (): string =>
      `${this.random.pick([" ", " ", "\n", "\n  "])}${this.random.pick(operators)} ${this.operand(depth - 1)}`;
    return this.oneOf(
      () => this.operand(depth),
      () => this.operand(depth - 1) + this.some(rest, ""),
    );
  }

  /** What follows a keyword, an arrow or an equals sign. */
  private body(depth: number): string {
    return this.oneOf(
      () => ` ${this.expression(depth - 1)}`,
      () => indented(this.statements(depth - 1)),
      () => indented(this.statements(depth - 1)),
      () => ` {${indented(this.statements(depth - 1))}\n}`,
    );
  }

  private cases(depth: number, opener = ""): string {
    const guard = (): string => (this.random.below(4) === 0 ? ` if ${this.infix(1)}` : "");
    const clause = (): string =>
      `case ${this.random.pick(patterns)}${guard()} =>${this.body(depth)}`;
    const clauses = this.some(clause, "\n");
    return this.random.pick([
      ` {${indented(clauses)}\n}`,
      opener + indented(clauses),
      opener + indented(clauses, opener ? "  " : ""),
    ]);
  }

  private condition(depth: number, keyword: string): string {
    return this.oneOf(
      () => ` ( ${this.expression(depth - 2)} )`,
      () => ` (a)`,
      () => ` ${this.infix(depth - 2)} ${keyword}`,
      () => ` (a) ${this.random.pick(operators)} b ${keyword}`,
      () => `${indented(this.statements(depth - 2))}\n${keyword}`,
    );
  }

  private enumerators(depth: number): string {
    const generator = (): string => `x <-${this.body(depth - 1)}`;
    const more = (separator: string): string =>
      this.oneOf(
        () => "",
        () => separator + generator(),
        () => `${this.gap()}if ${this.infix(1)}`,
      );
    const keyword = this.random.pick(["yield", "do"]);
    return this.oneOf(
      () => ` ( ${generator()}${more("; ")} )${this.random.pick(["", ` ${keyword}`])}`,
      () => ` {${indented(generator() + more("\n"))}\n}${this.random.pick(["", ` ${keyword}`])}`,
      () => `${indented(generator() + more("\n"))}\n${keyword}`,
      () => ` ${generator()}${more("; ")}${this.gap()}${keyword}`,
    );
  }

  private expression(depth: number): string {
    if (depth <= 0) return this.operand(0);
    const body = (): string => this.body(depth);
    const after = (text: string, keyword: string): string =>
      `${text}${text.includes("\n") ? "\n" : this.gap()}${keyword}`;
    const conditional = (): string => `if${this.condition(depth, "then")}${body()}`;
    return this.oneOf(
      () => this.infix(depth),
      () => this.infix(depth),
      () => this.infix(depth),
      conditional,
      () => after(conditional(), "else") + body(),
      () => after(conditional(), "else") + body(),
      () => `while${this.condition(depth, "do")}${body()}`,
      () => `for${this.enumerators(depth)}${body()}`,
      () => `${this.infix(depth - 2)}${this.random.pick([" ", " ", "."])}match${this.cases(depth)}`,
      () => `${this.random.pick(["x", "(x, y)", "(x: T)", "_", "()", "implicit x"])} =>${body()}`,
      () => `${this.random.pick(["x", "f(a)", "a.b"])} =${body()}`,
      () => `${this.infix(depth - 2)} : ${this.random.pick(["T", "T[U]", "T | U", "(T => U)"])}`,
      () => `${this.random.pick(["return", "throw"])}${body()}`,
      () =>
        this.oneOf(
          () => after(`try${body()}`, "catch") + this.cases(depth - 1),
          () => after(`try${body()}`, "finally") + body(),
          () => `new T${this.members(depth - 1)}`,
        ),
    );
  }

  private members(depth: number): string {
    // A first statement such as `x: T` or `x => y` would be taken for a self type.
    const statements = indented(
      `${this.random.pick(["a", "a", "a", "self =>", "self: O.type =>"])}\n${this.statements(depth)}`,
    );
    return this.random.pick([`:${statements}`, ` {${statements}\n}`]);
  }

  private statement(depth: number): string {
    const method = (): string =>
      `def m (p: T) ${this.random.pick(["", ": T "])}=${this.body(depth)}`;
    if (depth <= 0 || this.random.below(3) > 0) return this.expression(depth);
    return this.oneOf(
      () => `${this.random.pick(["val v", "var v : T", "val (x, y)"])} =${this.body(depth)}`,
      () => `val v =${this.body(depth)}`,
      method,
      () => `${method()}\nend m`,
      () => `${this.random.pick(["object O", "class C (p: T)"])}${this.members(depth - 1)}`,
      () => `extension (e: T)${indented(this.some(method, "\n"))}`,
    );
  }

  private statements(depth: number): string {
    return this.some(() => this.statement(depth), this.random.pick(["\n", "\n", "\n", "; "]));
  }

  /** Moves a line sideways, joins it to the one before, breaks it, or puts something before it. */
  private disturb(text: string): string {
    const { random } = this;
    const places = [...text.matchAll(random.below(4) === 0 ? /(?<=\S) /g : /\n */g)];
    if (places.length === 0) return text;
    const { index, 0: space } = random.pick(places);
    const margin = /^ */.exec(text.slice(text.lastIndexOf("\n", index) + 1))?.[0] ?? "";
    const shifted = " ".repeat(Math.max(0, margin.length + random.pick([-4, -2, -1, 0, 1, 2, 4])));
    const filler = random.pick([
      "",
      "",
      "",
      "",
      "\n",
      " // c",
      "\n// c",
      " /* c\n\n */",
      "\r",
      ";",
    ]);
    const replacement = random.below(8) === 0 ? " " : `${filler}\n${shifted}`;
    return text.slice(0, index) + replacement + text.slice(index + space.length);
  }

  file(): string {
    let text = this.members(1 + this.random.below(3));
    for (let count = this.random.below(3); count > 0; count--) text = this.disturb(text);
    return `object Test${text}\n`;
  }
}

export function randomTexts(seed: number, count: number): string[] {
  const writer = new Writer(new Random(seed));
  return Array.from({ length: count }, () => writer.file());
}
