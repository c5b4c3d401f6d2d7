/** An atom is kept as it is written, so a string has its quotes. */
export type SExpr = string | readonly SExpr[];

/** The solver failed, or said something that cannot be trusted. It voids the answer. */
export class SolverFault extends Error {}

const MAX_DEPTH = 20_000;
const TOKEN = /\s+|;[^\n]*|([()]|"[^"]*"(?:"[^"]*")*|\|[^|]*\||[^\s()";|]+)/y;

export function parseReplies(text: string): SExpr[] {
  const open: SExpr[][] = [];
  let items: SExpr[] = [];
  for (let offset = 0; offset < text.length; offset = TOKEN.lastIndex) {
    TOKEN.lastIndex = offset;
    const match = TOKEN.exec(text);
    if (!match) throw new SolverFault("its reply has an unclosed quote");
    const token: string | undefined = match[1];
    if (token === "(") {
      if (open.push(items) > MAX_DEPTH) throw new SolverFault("its reply is nested too deeply");
      items = [];
    } else if (token === ")") {
      const outer = open.pop();
      if (!outer) throw new SolverFault("its reply has a stray bracket");
      outer.push(items);
      items = outer;
    } else if (token !== undefined) items.push(token);
  }
  if (open.length > 0) throw new SolverFault("its reply breaks off");
  return items;
}

export function showSExpr(expr: SExpr): string {
  return typeof expr === "string" ? expr : `(${expr.map(showSExpr).join(" ")})`;
}

/** Each 16-bit unit is one character. */
export function encodeString(text: string): string {
  const escape = (unit: string): string => `\\u{${unit.charCodeAt(0).toString(16)}}`;
  return `"${text.replace(/[^ -~]|["\\]/g, escape)}"`;
}

/** A character too wide for a unit is cut down to one; replaying the model shows if that matters. */
export function decodeString(atom: string): string {
  return atom
    .slice(1, -1)
    .replace(/""|\\u\{([0-9a-fA-F]{1,5})\}/g, (_, hex?: string) =>
      hex === undefined ? '"' : String.fromCharCode(parseInt(hex, 16)),
    );
}
