import type { Status } from "../api/report.js";

const codes = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Tone = keyof typeof codes;
export type Paint = (tone: Tone, text: string) => string;

export const statusTones: Readonly<Record<Status, Tone>> = {
  valid: "green",
  invalid: "red",
  unknown: "yellow",
};

/** Colour suits a terminal, unless the flag, `FORCE_COLOR` or `NO_COLOR` says otherwise. */
export function wantsColor(
  stream: { readonly isTTY?: boolean },
  flag: boolean | undefined,
  { FORCE_COLOR, NO_COLOR, TERM }: NodeJS.ProcessEnv = process.env,
): boolean {
  if (flag !== undefined) return flag;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return stream.isTTY === true && !NO_COLOR && TERM !== "dumb";
}

export function painter(color: boolean): Paint {
  return (tone, text) => (color ? `\x1b[${codes[tone]}m${plain(text)}\x1b[0m` : plain(text));
}

/** Keeps a program's text from steering the terminal. Each character stays one character. */
export function plain(text: string): string {
  return text.replaceAll("\t", " ").replace(/(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

const wide = /[\p{Script=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/u;

/** In a terminal's columns. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text)
    width += /\p{M}/u.test(character) ? 0 : wide.test(character) ? 2 : 1;
  return width;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function duration(milliseconds: number): string {
  return milliseconds < 1000
    ? `${Math.round(milliseconds)} ms`
    : `${(milliseconds / 1000).toFixed(1)} s`;
}

export function indent(text: string, depth = 2): string {
  return text.replace(/^(?=.)/gm, " ".repeat(depth));
}
