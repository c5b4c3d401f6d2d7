/** HOL's inner syntax, for terms and types alike. Brackets are the printer's business. */
export type Term =
  | { readonly kind: "atom"; readonly text: string }
  /** Code from an annotation, whose priority is unknown. */
  | { readonly kind: "verbatim"; readonly text: string }
  | { readonly kind: "application"; readonly head: Term; readonly operands: readonly Term[] }
  | { readonly kind: "infix"; readonly symbol: Infix; readonly operands: readonly Term[] }
  | { readonly kind: "prefix"; readonly symbol: Prefix; readonly operand: Term }
  | {
      readonly kind: "binder";
      readonly symbol: Binder;
      readonly variables: readonly Term[];
      readonly body: Term;
    }
  | { readonly kind: "if"; readonly branches: readonly Clause[]; readonly otherwise: Term }
  | { readonly kind: "let"; readonly bindings: readonly Clause[]; readonly body: Term }
  | { readonly kind: "case"; readonly scrutinee: Term; readonly branches: readonly Clause[] }
  | {
      readonly kind: "enumeration";
      readonly brackets: Brackets;
      readonly elements: readonly Term[];
    }
  | { readonly kind: "update"; readonly target: Term; readonly entry: Term }
  | { readonly kind: "typed"; readonly term: Term; readonly type: Term }
  | { readonly kind: "type"; readonly name: string; readonly operands: readonly Term[] };

export type Clause = readonly [Term, Term];
export type Brackets = "()" | "[]" | "{}" | "{##}";
export type Prefix = "\\<not>" | "-";
export type Binder = "\\<lambda>" | "\\<forall>" | "\\<exists>" | "\\<And>";
export type Infix = keyof typeof infixes;

export const infixes = {
  "\\<Rightarrow>": [0, "right"],
  "\\<Longrightarrow>": [1, "right"],
  "\\<rightharpoonup>": [0, "right"],
  "\\<mapsto>": [10, "none"],
  ":=": [10, "none"],
  "\\<times>": [20, "right"],
  "\\<longleftrightarrow>": [25, "none"],
  "\\<longrightarrow>": [25, "right"],
  "\\<or>": [30, "right"],
  "\\<and>": [35, "right"],
  "=": [50, "none"],
  "\\<noteq>": [50, "none"],
  "<": [50, "none"],
  "\\<le>": [50, "none"],
  ">": [50, "none"],
  "\\<ge>": [50, "none"],
  "<s": [50, "none"],
  "\\<le>s": [50, "none"],
  "\\<in>": [50, "none"],
  "\\<notin>": [50, "none"],
  "\\<subseteq>": [50, "none"],
  OR: [59, "right"],
  XOR: [59, "right"],
  AND: [64, "right"],
  "#": [65, "right"],
  "@": [65, "right"],
  "+": [65, "left"],
  "-": [65, "left"],
  "\\<union>": [65, "left"],
  "*": [70, "left"],
  "/": [70, "left"],
  div: [70, "left"],
  mod: [70, "left"],
  sdiv: [70, "left"],
  smod: [70, "left"],
  "\\<inter>": [70, "left"],
  "\\<inter>#": [70, "left"],
  "++": [100, "left"],
} as const;

export function atom(text: string): Term {
  return { kind: "atom", text };
}

export function application(head: Term, ...operands: readonly Term[]): Term {
  if (operands.length === 0) return head;
  if (head.kind !== "application") return { kind: "application", head, operands };
  return { ...head, operands: [...head.operands, ...operands] };
}

/** A chain of one operator, associated as HOL reads it. */
export function chain(symbol: Infix, operands: readonly Term[]): Term {
  return operands.length === 1 ? operands[0] : { kind: "infix", symbol, operands };
}

export function infix(left: Term, symbol: Infix, right: Term): Term {
  return chain(symbol, [left, right]);
}

const opposites: Partial<Record<Infix, Infix>> = {
  "=": "\\<noteq>",
  "\\<noteq>": "=",
  "\\<in>": "\\<notin>",
};

export function negation(operand: Term): Term {
  if (operand.kind === "infix") {
    const symbol = opposites[operand.symbol];
    if (symbol) return { ...operand, symbol };
  }
  return { kind: "prefix", symbol: "\\<not>", operand };
}

export function minus(operand: Term): Term {
  return { kind: "prefix", symbol: "-", operand };
}

export function numeral(value: bigint): Term {
  return value < 0n ? minus(atom(`${-value}`)) : atom(`${value}`);
}

export function binder(symbol: Binder, variables: readonly Term[], body: Term): Term {
  return variables.length === 0 ? body : { kind: "binder", symbol, variables, body };
}

export function enumeration(brackets: Brackets, elements: readonly Term[]): Term {
  return { kind: "enumeration", brackets, elements };
}

export function tupleOf(elements: readonly Term[]): Term {
  return elements.length === 1 ? elements[0] : enumeration("()", elements);
}

export function typed(term: Term, type: Term): Term {
  return { kind: "typed", term, type };
}

export function typeApplication(name: string, ...operands: readonly Term[]): Term {
  return operands.length === 0 ? atom(name) : { kind: "type", name, operands };
}
