/** A token of a theory. The text of a string or a cartouche is its content. */
export interface Word {
  readonly quoted: boolean;
  readonly text: string;
  /** Where it starts and ends in the source. */
  readonly start: number;
  readonly end: number;
}

const closers = new Map([
  ["(*", "*)"],
  ["\\<open>", "\\<close>"],
  ['"', '"'],
]);

/** The tokens of a theory's text, without what stands between `(*` and `*)`. */
export function wordsOf(source: string): Word[] {
  const words: Word[] = [];
  const pieces = /\(\*|\*\)|\\<\^?\w+>|\\[\\"]|::|'?[A-Za-z][\w']*(?:\.[A-Za-z][\w']*)*|\S/g;
  let open: { bracket: string; depth: number; start: number } | undefined;
  for (const { 0: piece, index } of source.matchAll(pieces)) {
    const end = index + piece.length;
    if (!open) {
      if (closers.has(piece)) open = { bracket: piece, depth: 1, start: index };
      else words.push({ quoted: false, text: piece, start: index, end });
    } else if (piece === closers.get(open.bracket)) {
      if (--open.depth > 0) continue;
      const { bracket, start } = open;
      if (bracket !== "(*")
        words.push({ quoted: true, text: source.slice(start + bracket.length, index), start, end });
      open = undefined;
    } else if (piece === open.bracket) open.depth++;
  }
  return words;
}
