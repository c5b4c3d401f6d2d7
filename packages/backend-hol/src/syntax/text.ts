/** Unicode that people paste from Isabelle's editor, with the name of each symbol. */
export const symbolNames: Readonly<Record<string, string>> = {
  λ: "lambda",
  "⇒": "Rightarrow",
  "⟹": "Longrightarrow",
  "⟶": "longrightarrow",
  "⟷": "longleftrightarrow",
  "→": "rightarrow",
  "←": "leftarrow",
  "⇀": "rightharpoonup",
  "↦": "mapsto",
  "≡": "equiv",
  "∧": "and",
  "∨": "or",
  "¬": "not",
  "∀": "forall",
  "∃": "exists",
  "∄": "nexists",
  "⋀": "And",
  "≠": "noteq",
  "≤": "le",
  "≥": "ge",
  "∈": "in",
  "∉": "notin",
  "⊂": "subset",
  "⊆": "subseteq",
  "⊇": "supseteq",
  "∪": "union",
  "∩": "inter",
  "⋃": "Union",
  "⋂": "Inter",
  "×": "times",
  "∘": "circ",
  "∑": "Sum",
  "∏": "Prod",
  "¦": "bar",
  "⟦": "lbrakk",
  "⟧": "rbrakk",
  "‹": "open",
  "›": "close",
  "―": "comment",
  "⇩": "^sub",
  "⇧": "^sup",
  α: "alpha",
  β: "beta",
  γ: "gamma",
  δ: "delta",
  σ: "sigma",
  τ: "tau",
  φ: "phi",
  ψ: "psi",
};

/** Code of the user's, in the spelling that Isabelle's loader reads. */
export function asciiSymbols(code: string): string {
  return code.replace(/\P{ASCII}/gu, (c) => (c in symbolNames ? `\\<${symbolNames[c]}>` : c));
}

/** Whether the code stays inside a cartouche that is put around it. */
export function fitsCartouche(code: string): boolean {
  let depth = 0;
  for (const [symbol] of code.matchAll(/\\<(?:\^?[A-Za-z][\w']*>)?/g)) {
    if (symbol === "\\<") return false;
    if (symbol === "\\<open>") depth++;
    if (symbol === "\\<close>" && --depth < 0) return false;
  }
  return depth === 0;
}

export function hexadecimal(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
}

/** Any text, as prose that holds no symbol, cartouche, comment bracket or antiquotation. */
export function inertProse(text: string): string {
  return text
    .replace(/[\u2018\u2019]/g, "'")
    .replace(/[\u201c\u201d]/g, '"')
    .replace(/[\u2013\u2014]/g, "-")
    .replace(/[^\p{L}\p{N}\p{M}\n\t\r -~]/gu, (c) => symbolNames[c] ?? `U+${hexadecimal(c)}`)
    .replace(/\\(?=<)|@(?=\{)|\((?=\*)|\*(?=\))/g, "$& ");
}

const operatorWords: Readonly<Record<string, string>> = {
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "slash",
  "%": "percent",
  "<": "less",
  ">": "greater",
  "=": "eq",
  "!": "bang",
  "&": "amp",
  "|": "bar",
  "^": "up",
  "~": "tilde",
  ":": "colon",
  "?": "qmark",
  "#": "hash",
  "@": "at",
  "\\": "bslash",
};

/** The nearest thing to a name that HOL takes as an identifier. */
export function identifierFor(name: string, fallback: string): string {
  const spelled = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replaceAll("ß", "ss")
    .replace(/\W/gu, (c) => {
      const word = operatorWords[c] ?? symbolNames[c]?.replace("^", "");
      return word ? `_${word}_` : /\p{ASCII}/u.test(c) ? "_" : `_u${hexadecimal(c)}_`;
    })
    .replace(/_+/g, "_")
    .slice(0, 60)
    .replace(/^_|_$/g, "");
  return /^[A-Za-z]/.test(spelled) ? spelled : fallback + spelled;
}
