const simpleEscapes: Readonly<Record<string, string>> = {
  b: "\b",
  t: "\t",
  n: "\n",
  f: "\f",
  r: "\r",
  '"': '"',
  "'": "'",
  "\\": "\\",
};

export function resolveEscapes(text: string, onInvalid: (message: string) => void): string {
  return text.replace(
    /\\(?:[uU]+([0-9a-fA-F]{4})|([^]?))/g,
    (escape, hex?: string, letter = "") => {
      if (hex !== undefined) return String.fromCharCode(parseInt(hex, 16));
      if (letter in simpleEscapes) return simpleEscapes[letter];
      if (letter === "s") onInvalid("the escape '\\s' is not supported: write a space");
      else
        onInvalid(
          `invalid escape '${escape}': use one of \\b \\t \\n \\f \\r \\" \\' \\\\ \\uXXXX`,
        );
      return escape;
    },
  );
}

export function resolveUnicodeEscapes(text: string): string {
  return text.replace(/\\(?:\\|u+([0-9a-fA-F]{4}))/g, (escape, hex?: string) =>
    hex === undefined ? escape : String.fromCharCode(parseInt(hex, 16)),
  );
}

/** What word processors and web pages put in place of plain characters. */
const lookalikes: readonly (readonly [RegExp, string, string])[] = [
  [/[\u201C-\u201F\u00AB\u00BB\u2033]/, "typographic quote", 'a plain double quote (")'],
  [/[\u2018-\u201B\u00B4\u2032]/, "typographic quote", "a plain single quote (')"],
  [/[\u2010-\u2015\u2212]/, "typographic dash", "a plain minus sign (-)"],
  [/\u2026/, "typographic ellipsis", "dots"],
  [/\p{Zs}|\p{Zl}|\p{Zp}/u, "non-breaking or special space", "a plain space"],
];

export function describeIllegalCharacter(character: string): string {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = /[\p{C}\p{Z}]/u.test(character) ? code : `${character} (${code})`;
  for (const [pattern, name, replacement] of lookalikes) {
    if (pattern.test(character)) return `${name} ${shown}: replace it with ${replacement}`;
  }
  if (/\p{Cf}/u.test(character)) return `invisible character ${shown}: delete it`;
  return `illegal character ${shown}`;
}

export function docText(comment: string): string {
  return comment
    .slice(3, -2)
    .split("\n")
    .map((line) => line.replace(/^\s*(?:\*+ ?)?/, "").trimEnd())
    .join("\n")
    .trim();
}
